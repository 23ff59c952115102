package dev.listsmith.query;

import dev.listsmith.query.filter.SortKey;
import org.jspecify.annotations.Nullable;

/**
 * A sort key: a dotted path and a direction. Sorts are stable. Nulls come first ascending and last
 * descending, and text is ordered by {@link String#compareTo}, so "Z" comes before "a".
 *
 * <pre>{@code
 * books.orderBy(Sort.asc("author.name"), Sort.desc("year"));
 * }</pre>
 */
public final class Sort {
  private final String path;
  private final boolean descending;

  private Sort(String path, boolean descending) {
    this.path = ConditionTree.checked(path);
    this.descending = descending;
  }

  /**
   * Least first.
   *
   * @param path a dotted path, which is checked against the element type when it is used
   * @return the key
   */
  public static Sort asc(String path) {
    return new Sort(path, false);
  }

  /**
   * Greatest first.
   *
   * @param path a dotted path, which is checked against the element type when it is used
   * @return the key
   */
  public static Sort desc(String path) {
    return new Sort(path, true);
  }

  /** {@return the dotted path} */
  public String path() {
    return path;
  }

  /** {@return whether the greatest comes first} */
  public boolean isDescending() {
    return descending;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sort sort && path.equals(sort.path) && descending == sort.descending;
  }

  @Override
  public int hashCode() {
    return 31 * path.hashCode() + Boolean.hashCode(descending);
  }

  @Override
  public String toString() {
    return new SortKey(path, descending).toString();
  }
}
