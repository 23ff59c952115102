package dev.listsmith.query.filter;

import dev.listsmith.query.value.Range;
import dev.listsmith.query.value.Values;
import org.jspecify.annotations.Nullable;

/** The matchers of the operators that compare a value with bounds. */
final class RangeMatchers {
  private RangeMatchers() {}

  static Matcher within(Operands operands, Range range) {
    Class<?> type = operands.type();
    // Where the type is not yet known, text bounds are not yet converted, and cannot be compared.
    if (type == Object.class || range.hasNaN()) {
      return Matchers.NOTHING;
    } else if (!isInIndexOrder(range.low(), type) || !isInIndexOrder(range.high(), type)) {
      return value -> value != null && range.contains(value);
    } else if (range.isEmpty()) {
      return Matchers.NOTHING;
    }
    Matcher unboxed = NumberMatchers.within(range, type);
    return unboxed != null ? unboxed : new Within(range, operands.ignoreCase());
  }

  /**
   * Whether a bound compares with the values as a sorted index orders them. The index goes by
   * equality keys, except for a number class with a {@code compareTo} of its own.
   */
  private static boolean isInIndexOrder(@Nullable Object bound, Class<?> type) {
    if (!(bound instanceof Number)) {
      return true;
    }
    return Values.isSelfOrderedNumber(type)
        ? type.isInstance(bound)
        : Values.goesByKey(bound, type);
  }

  record Within(Range range, boolean ignoreCase) implements Matcher {
    @Override
    public boolean test(@Nullable Object value) {
      return value != null
          && range.contains(value instanceof Number ? value : Values.key(value, ignoreCase));
    }
  }
}
