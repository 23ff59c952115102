package dev.listsmith.query.filter;

import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.Range;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Equality and ranges restated as closed intervals of primitives, so that a scan boxes nothing. */
final class NumberMatchers {
  private NumberMatchers() {}

  /** The binder of {@code Equals} on a class, which takes nothing unless that is a usual number. */
  static Meaning.Binder equalityOn(Class<?> type) {
    if (Numbers.isWhole(type)) {
      return (first, last) -> isWhole(first) ? new SameWhole(whole(first)) : null;
    } else if (type == Double.class) {
      return (first, last) -> isDouble(first) ? new SameDouble(fraction(first)) : null;
    } else if (type == BigDecimal.class) {
      return (first, last) -> {
        BigDecimal expected = decimal(first);
        return expected == null ? null : new SameDecimal(expected);
      };
    }
    return Meaning.Binder.NONE;
  }

  static boolean isWhole(@Nullable Object argument) {
    return argument instanceof Integer || argument instanceof Long;
  }

  /** The value of an argument that {@link #isWhole}. */
  static long whole(@Nullable Object argument) {
    return argument instanceof Integer small ? small : (Long) Objects.requireNonNull(argument);
  }

  /** Whether the argument has the value of some finite {@code double}. */
  static boolean isDouble(@Nullable Object argument) {
    if (argument instanceof Double fraction) {
      return Double.isFinite(fraction);
    }
    return argument instanceof Integer
        || (argument instanceof Number number
            && Numbers.isStandard(number.getClass())
            && Double.isFinite(number.doubleValue())
            && Numbers.compare(number, number.doubleValue()) == 0);
  }

  /** The value of an argument that {@link #isDouble}. */
  static double fraction(@Nullable Object argument) {
    return ((Number) Objects.requireNonNull(argument)).doubleValue();
  }

  /** A decimal or whole argument as a decimal, or null. An extreme one may have no equality key. */
  static @Nullable BigDecimal decimal(@Nullable Object argument) {
    if (argument instanceof BigDecimal decimal) {
      return decimal.scale() > Integer.MIN_VALUE / 2 ? decimal : null;
    }
    return isWhole(argument) ? BigDecimal.valueOf(whole(argument)) : null;
  }

  private static Object keyOf(long whole) {
    return whole == (int) whole ? (Object) (int) whole : (Object) whole;
  }

  /** Apart from {@link Whole}, so that the JIT does not take a range's matches to be as rare. */
  record SameWhole(long expected) implements Matchers.OneKey, Matcher.OfWhole {
    @Override
    public boolean test(@Nullable Object value) {
      return value instanceof Integer small
          ? testWhole(small)
          : value != null && testWhole(((Number) value).longValue());
    }

    @Override
    public boolean testWhole(long value) {
      return value == expected;
    }

    @Override
    public Object key() {
      return keyOf(expected);
    }
  }

  /** The least is never above the greatest. */
  record Whole(long least, long greatest) implements Matcher.OfWhole {
    @Override
    public boolean test(@Nullable Object value) {
      return value instanceof Integer small
          ? testWhole(small)
          : value != null && testWhole(((Number) value).longValue());
    }

    @Override
    public boolean testWhole(long value) {
      // One unsigned comparison tests both ends, and so a loop needs one branch or none.
      return value + (Long.MIN_VALUE - least) <= greatest + (Long.MIN_VALUE - least);
    }

    @Override
    public @Nullable Object key() {
      return least == greatest ? keyOf(least) : null;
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

  record Doubles(double least, double greatest) implements Matcher.OfDouble {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && testDouble((Double) value);
    }

    @Override
    public boolean testDouble(double value) {
      return value >= least && value <= greatest;
    }

    @Override
    public Range range() {
      return new Range(boundAt(least, -1), true, boundAt(greatest, 1), true);
    }

    private static @Nullable Object boundAt(double end, int direction) {
      return end * direction == Double.POSITIVE_INFINITY ? null : Numbers.canonical(end);
    }
  }

  record SameDecimal(BigDecimal expected) implements Matchers.OneKey {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && ((BigDecimal) value).compareTo(expected) == 0;
    }

    @Override
    public Object key() {
      return Numbers.canonical(expected);
    }
  }

  record SameDouble(double expected) implements Matchers.OneKey, Matcher.OfDouble {
    @Override
    public Object key() {
      return Numbers.canonical(expected);
    }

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
