package dev.listsmith.query.table;

import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.OrderCodes;

/** How a sorted index holds its keys: a number as a {@code long} of the same order, in no box. */
enum Coding {
  WHOLE,
  DOUBLE,
  FLOAT,
  /** The keys themselves are held. */
  NONE;

  static Coding of(Class<?> boxed) {
    if (Numbers.isWhole(boxed)) {
      return WHOLE;
    }
    return boxed == Double.class ? DOUBLE : boxed == Float.class ? FLOAT : NONE;
  }

  long codeOf(Object key) {
    if (this == NONE) {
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
