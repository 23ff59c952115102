package dev.listsmith.query;

import dev.listsmith.query.filter.SortKey;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sort key: a dotted path and a direction. Sorts are stable. Unless an option says otherwise,
 * nulls come first ascending and last descending, and text is ordered by {@link String#compareTo},
 * so "Z" comes before "a".
 *
 * <pre>{@code
 * books.orderBy(Sort.asc("author.name").ignoringCase(), Sort.desc("year"));
 * }</pre>
 */
public sealed class Sort permits KeyedSort {
  final SortKey key;

  Sort(SortKey key) {
    this.key = key;
  }

  /**
   * Least first.
   *
   * @param path a dotted path, which is checked against the element type when it is used
   * @return the key
   */
  public static Sort asc(String path) {
    return new KeyedSort(new SortKey(ConditionTree.checked(path), false));
  }

  /**
   * Greatest first.
   *
   * @param path a dotted path, which is checked against the element type when it is used
   * @return the key
   */
  public static Sort desc(String path) {
    return new KeyedSort(new SortKey(ConditionTree.checked(path), true));
  }

  /**
   * {@return a new key that orders text without regard to case} Unless it is {@link #collated}, it
   * does so in the same way in every locale. Sorting by anything but text with it is a {@link
   * QueryException}.
   */
  public Sort ignoringCase() {
    return new KeyedSort(
        new SortKey(key.path(), key.descending(), true, key.nulls(), key.locale()));
  }

  /**
   * Orders text as a language's dictionary does, by the locale's {@link java.text.Collator}. With
   * {@link #ignoringCase}, texts that differ only in case tie. No index serves such a sort, and
   * sorting by anything but text with it is a {@link QueryException}.
   *
   * @param locale the language
   * @return a new key
   */
  public Sort collated(Locale locale) {
    Objects.requireNonNull(locale, "locale");
    return new KeyedSort(
        new SortKey(key.path(), key.descending(), key.ignoreCase(), key.nulls(), locale));
  }

  /** {@return a new key that puts nulls before all values, in either direction} */
  public Sort nullsFirst() {
    return with(SortKey.Nulls.FIRST);
  }

  /** {@return a new key that puts nulls after all values, in either direction} */
  public Sort nullsLast() {
    return with(SortKey.Nulls.LAST);
  }

  private Sort with(SortKey.Nulls nulls) {
    return new KeyedSort(
        new SortKey(key.path(), key.descending(), key.ignoreCase(), nulls, key.locale()));
  }

  /** {@return the dotted path} */
  public String path() {
    return key.path();
  }

  /** {@return whether the greatest comes first} */
  public boolean isDescending() {
    return key.descending();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sort sort && key.equals(sort.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return key.toString();
  }
}
