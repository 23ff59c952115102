package dev.listsmith.query.filter;

import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.Range;
import java.util.Collection;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Equality and ranges restated as closed intervals of primitives, so that a scan boxes nothing. */
final class NumberMatchers {
  private NumberMatchers() {}

  static Matcher equalTo(Number key, Class<?> type) {
    if (Numbers.isWhole(type) && Numbers.isWhole(key.getClass())) {
      return new Whole(key.longValue(), key.longValue());
    }
    return type == Double.class && isDouble(key)
        ? new SameDouble(key, key.doubleValue())
        : new SameNumber(key);
  }

  /**
   * Restates a range that is not empty, or gives null if the property's type cannot hold both
   * bounds.
   */
  static @Nullable Matcher within(Range range, Class<?> type) {
    if (Numbers.isWhole(type) && isWhole(range.low()) && isWhole(range.high())) {
      long least =
          range.low() instanceof Number low
              ? low.longValue() + (range.lowIncluded() ? 0 : 1)
              : Long.MIN_VALUE;
      long greatest =
          range.high() instanceof Number high
              ? high.longValue() - (range.highIncluded() ? 0 : 1)
              : Long.MAX_VALUE;
      return new Whole(least, greatest);
    }
    return type == Double.class && isDouble(range.low()) && isDouble(range.high())
        ? doubles(range)
        : null;
  }

  private static Matcher doubles(Range range) {
    double least = Double.NEGATIVE_INFINITY;
    double greatest = Double.POSITIVE_INFINITY;
    if (range.low() instanceof Number low) {
      least = range.lowIncluded() ? low.doubleValue() : Math.nextUp(low.doubleValue());
    }
    if (range.high() instanceof Number high) {
      greatest = range.highIncluded() ? high.doubleValue() : Math.nextDown(high.doubleValue());
    }
    return new Doubles(range, least, greatest);
  }

  /** The extremes are left to the general matcher, since stepping past them overflows. */
  private static boolean isWhole(@Nullable Object bound) {
    return bound == null
        || bound instanceof Integer
        || (bound instanceof Long whole && whole != Long.MIN_VALUE && whole != Long.MAX_VALUE);
  }

  private static boolean isDouble(@Nullable Object bound) {
    return bound == null
        || (bound instanceof Number number
            && Double.isFinite(number.doubleValue())
            && Numbers.compare(number, number.doubleValue()) == 0);
  }

  record Whole(long least, long greatest) implements Matcher.OfWhole {
    @Override
    public boolean test(@Nullable Object value) {
      return value instanceof Integer small
          ? testWhole(small)
          : value != null && testWhole(((Number) value).longValue());
    }

    @Override
    public boolean testWhole(long value) {
      return value >= least && value <= greatest;
    }

    @Override
    public @Nullable Object key() {
      if (least != greatest) {
        return null;
      }
      return least == (int) least ? (Object) (int) least : (Object) least;
    }

    @Override
    public @Nullable Collection<@Nullable Object> keys() {
      return least == greatest ? Collections.singletonList(key()) : null;
    }

    @Override
    public Range range() {
      return new Range(Numbers.canonical(least), true, Numbers.canonical(greatest), true);
    }
  }

  record Doubles(Range range, double least, double greatest) implements Matcher.OfDouble {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && testDouble((Double) value);
    }

    @Override
    public boolean testDouble(double value) {
      return value >= least && value <= greatest;
    }
  }

  record SameDouble(Number key, double expected) implements Matchers.OneKey, Matcher.OfDouble {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && testDouble((Double) value);
    }

    @Override
    public boolean testDouble(double value) {
      return value == expected;
    }
  }

  record SameNumber(Number key) implements Matchers.OneKey {
    @Override
    public boolean test(@Nullable Object value) {
      return value instanceof Number number && Numbers.compare(number, key) == 0;
    }
  }
}
