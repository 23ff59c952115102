package dev.listsmith.query.table;

import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.OrderCodes;
import dev.listsmith.query.value.Values;
import org.jspecify.annotations.Nullable;

/** How a sorted index holds its keys: a number as a {@code long} of the same order, in no box. */
enum Coding {
  WHOLE,
  DOUBLE,
  FLOAT,
  /** The keys themselves are held, and their own {@code compareTo} has the order. */
  COMPARABLE,
  /** The keys themselves are held. */
  NONE;

  static Coding of(Class<?> boxed) {
    if (Numbers.isWhole(boxed)) {
      return WHOLE;
    } else if (boxed == Double.class || boxed == Float.class) {
      return boxed == Double.class ? DOUBLE : FLOAT;
    }
    return Values.isOrderedConstant(boxed) && Values.isOrderedByCompareTo(boxed)
        ? COMPARABLE
        : NONE;
  }

  boolean holdsKeys() {
    return this == COMPARABLE || this == NONE;
  }

  /** Of two keys that are held. To ask what each is would take most of the time of a sort. */
  @SuppressWarnings("unchecked") // both have one class, which is comparable with itself
  int compare(@Nullable Object key, @Nullable Object other) {
    return this == COMPARABLE && key != null
        ? ((Comparable<Object>) key).compareTo(other)
        : Values.compare(key, other);
  }

  long codeOf(Object key) {
    if (holdsKeys()) {
      return 0;
    }
    Number number = (Number) key;
    return this == WHOLE ? number.longValue() : OrderCodes.of(number.doubleValue());
  }

  /** A number that compares with any other as the one with this code does. */
  Object keyOf(long code) {
    if (this == WHOLE) {
      return code;
    }
    double value = OrderCodes.doubleOf(code);
    return this == FLOAT ? (Object) (float) value : (Object) value;
  }
}
