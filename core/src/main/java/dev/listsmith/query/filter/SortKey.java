package dev.listsmith.query.filter;

import org.jspecify.annotations.Nullable;

/** A path to sort by, as it was written, with its direction and options. */
public record SortKey(String path, boolean descending, boolean ignoreCase, Nulls nulls) {
  /** Where the elements whose value is null go. */
  public enum Nulls {
    /** Where the least value would, which depends on the direction. */
    LEAST,
    FIRST,
    LAST
  }

  /** What the query core sees of a {@code Sort}. */
  public interface Holder {
    SortKey key();
  }

  /** A key with no option. */
  public SortKey(String path, boolean descending) {
    this(path, descending, false, Nulls.LEAST);
  }

  public boolean hasOptions() {
    return ignoreCase || nulls != Nulls.LEAST;
  }

  public boolean putsNullsFirst() {
    return nulls == Nulls.LEAST ? !descending : nulls == Nulls.FIRST;
  }

  // Written out for the same reason as those of TypeRef: a quicker first use.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SortKey that
        && path.equals(that.path)
        && descending == that.descending
        && ignoreCase == that.ignoreCase
        && nulls == that.nulls;
  }

  @Override
  public int hashCode() {
    return path.hashCode() + (descending ? 1 : 0);
  }

  @Override
  public String toString() {
    return path
        + (ignoreCase ? " IgnoreCase" : "")
        + (descending ? " Desc" : " Asc")
        + (nulls == Nulls.LEAST ? "" : nulls == Nulls.FIRST ? " NullsFirst" : " NullsLast");
  }
}
