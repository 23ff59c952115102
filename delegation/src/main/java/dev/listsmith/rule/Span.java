package dev.listsmith.rule;

import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.Values;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The range of one element. A null bound is unbounded.
 *
 * @param inclusive whether its end belongs to it
 */
record Span(@Nullable Object from, @Nullable Object to, boolean inclusive) {
  /** By start, with an unbounded one first. */
  static final Comparator<Span> BY_START =
      Comparator.comparing(Span::from, Comparator.nullsFirst(Values::compareToBound));

  boolean isBackwards() {
    return from != null && to != null && !hasNaN() && Values.compareToBound(from, to) > 0;
  }

  /** Nothing is less than NaN, or greater, so a range with such a bound has no point. */
  private boolean hasNaN() {
    return (from != null && Numbers.isNaN(from)) || (to != null && Numbers.isNaN(to));
  }

  boolean isEmpty() {
    return hasNaN() || !startsBeforeEndOf(this);
  }

  /** Whether two ranges that are not empty share a point. */
  boolean overlaps(Span other) {
    return startsBeforeEndOf(other) && other.startsBeforeEndOf(this);
  }

  private boolean startsBeforeEndOf(Span other) {
    return from == null
        || other.to == null
        || Values.compareToBound(from, other.to) < (inclusive ? 1 : 0);
  }
}
