package dev.listsmith.query.filter;

import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.Range;
import dev.listsmith.query.value.Values;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of an operator that compares a value with bounds. The first argument is the low bound
 * and the last is the high one, where the range has such an end.
 */
record Comparison(End low, End high) implements Meaning {
  /** One end of a range. */
  enum End {
    NONE,
    EXCLUDED,
    INCLUDED
  }

  @Override
  public Binder binder(TypeRef property, boolean ignoreCase) {
    Class<?> type = property.boxed();
    if (Numbers.isWhole(type)) {
      return (first, last) ->
          NumberMatchers.isWhole(first) && NumberMatchers.isWhole(last)
              ? wholes(NumberMatchers.whole(first), NumberMatchers.whole(last))
              : null;
    } else if (type == Double.class) {
      return (first, last) ->
          NumberMatchers.isDouble(first) && NumberMatchers.isDouble(last)
              ? doubles(NumberMatchers.fraction(first), NumberMatchers.fraction(last))
              : null;
    } else if (type == BigDecimal.class) {
      return (first, last) -> ordered(NumberMatchers.decimal(first), NumberMatchers.decimal(last));
    } else if (goesByCompareTo(type) && !ignoreCase) {
      return (first, last) ->
          type.isInstance(first) && type.isInstance(last) ? ordered(first, last) : null;
    }
    return Binder.NONE;
  }

  /** A range takes one moment in two offsets for the same, but {@code compareTo} does not. */
  private static boolean goesByCompareTo(Class<?> type) {
    return Values.isOrderedConstant(type)
        && !Number.class.isAssignableFrom(type)
        && type != Enum.class
        && type != OffsetTime.class
        && type != OffsetDateTime.class
        && type != ZonedDateTime.class;
  }

  private Matcher wholes(long from, long to) {
    long least = low == End.NONE ? Long.MIN_VALUE : low == End.INCLUDED ? from : from + 1;
    long greatest = high == End.NONE ? Long.MAX_VALUE : high == End.INCLUDED ? to : to - 1;
    boolean overflowed =
        (low == End.EXCLUDED && least < from) || (high == End.EXCLUDED && greatest > to);
    return overflowed || least > greatest
        ? Matchers.NOTHING
        : new NumberMatchers.Whole(least, greatest);
  }

  private Matcher doubles(double from, double to) {
    double least = low == End.EXCLUDED ? Math.nextUp(from) : from;
    double greatest = high == End.EXCLUDED ? Math.nextDown(to) : to;
    return new NumberMatchers.Doubles(
        low == End.NONE ? Double.NEGATIVE_INFINITY : least,
        high == End.NONE ? Double.POSITIVE_INFINITY : greatest);
  }

  private @Nullable Matcher ordered(@Nullable Object first, @Nullable Object last) {
    if (first == null || last == null) {
      return null;
    } else if (high == End.NONE) {
      return new Above(first, low == End.INCLUDED);
    }
    return low == End.NONE ? new Below(last, high == End.INCLUDED) : new Between(first, last);
  }

  private Range range(Object first, Object last) {
    return new Range(
        low == End.NONE ? null : first,
        low == End.INCLUDED,
        high == End.NONE ? null : last,
        high == End.INCLUDED);
  }

  @Override
  public Matcher matcher(Operands operands) {
    Object first = operands.bound(0);
    Object last = low == End.NONE || high == End.NONE ? first : operands.bound(1);
    Range range = range(first, last);
    Class<?> type = operands.type();
    // Where the type is not yet known, text bounds are not yet converted, and cannot be compared.
    if (type == Object.class || range.hasNaN()) {
      return Matchers.NOTHING;
    } else if (!isInIndexOrder(first, type) || !isInIndexOrder(last, type)) {
      return value -> value != null && range.contains(value);
    } else if (range.isEmpty()) {
      return Matchers.NOTHING;
    }
    Matcher direct = operands.bindConverted(first, last);
    return direct != null ? direct : new Within(range, operands.ignoreCase());
  }

  /**
   * Whether a bound compares with the values as a sorted index orders them. The index goes by
   * equality keys, except for a number class with a {@code compareTo} of its own.
   */
  private static boolean isInIndexOrder(Object bound, Class<?> type) {
    if (!(bound instanceof Number)) {
      return true;
    }
    return Values.isSelfOrderedNumber(type)
        ? type.isInstance(bound)
        : Values.goesByKey(bound, type);
  }

  // The next three are for values and bounds of one class, whose compareTo says all. Each is as
  // short as it can be, so that the JIT inlines it where it knows that class.

  private record Above(Object bound, boolean included) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && compare(value, bound) > (included ? -1 : 0);
    }

    @Override
    public Range range() {
      return new Range(bound, included, null, false);
    }
  }

  private record Below(Object bound, boolean included) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && compare(value, bound) < (included ? 1 : 0);
    }

    @Override
    public Range range() {
      return new Range(null, false, bound, included);
    }
  }

  private record Between(Object low, Object high) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null && compare(value, low) >= 0 && compare(value, high) <= 0;
    }

    @Override
    public Range range() {
      return new Range(low, true, high, true);
    }
  }

  @SuppressWarnings("unchecked") // the bound is of the property's class
  private static int compare(Object value, Object bound) {
    return ((Comparable<Object>) value).compareTo(bound);
  }

  private record Within(Range range, boolean ignoreCase) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null
          && range.contains(value instanceof Number ? value : Values.key(value, ignoreCase));
    }
  }
}
