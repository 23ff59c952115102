package dev.listsmith.query.filter;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A path to sort by, as it was written, with its direction and options.
 *
 * @param locale the language whose order of text is wanted, if one is
 */
public record SortKey(
    String path, boolean descending, boolean ignoreCase, Nulls nulls, @Nullable Locale locale) {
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

  /** A key with only such options as a name can have. */
  public SortKey(String path, boolean descending, boolean ignoreCase, Nulls nulls) {
    this(path, descending, ignoreCase, nulls, null);
  }

  public SortKey withPath(String other) {
    return new SortKey(other, descending, ignoreCase, nulls, locale);
  }

  public boolean hasOptions() {
    return ignoreCase || nulls != Nulls.LEAST || locale != null;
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
        && nulls == that.nulls
        && Objects.equals(locale, that.locale);
  }

  @Override
  public int hashCode() {
    return path.hashCode() + (descending ? 1 : 0);
  }

  @Override
  public String toString() {
    return path
        + (ignoreCase ? " IgnoreCase" : "")
        + (locale == null ? "" : " Collated(" + locale.toLanguageTag() + ")")
        + (descending ? " Desc" : " Asc")
        + (nulls == Nulls.LEAST ? "" : nulls == Nulls.FIRST ? " NullsFirst" : " NullsLast");
  }
}
