package dev.listsmith.query.value;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Numbers by value, whatever their class. A fractional {@code double} or {@code float} counts as
 * the decimal that it prints as, so {@code 0.1} equals {@code new BigDecimal("0.10")}.
 */
public final class Numbers {
  private static final BigDecimal LEAST_LONG = BigDecimal.valueOf(Long.MIN_VALUE);
  private static final BigDecimal GREATEST_LONG = BigDecimal.valueOf(Long.MAX_VALUE);

  private Numbers() {}

  public static boolean isWhole(Class<?> boxed) {
    return boxed == Integer.class
        || boxed == Long.class
        || boxed == Short.class
        || boxed == Byte.class;
  }

  /** Whether the class is a primitive's wrapper, {@code BigInteger} or {@code BigDecimal}. */
  public static boolean isStandard(Class<?> boxed) {
    return isWhole(boxed)
        || boxed == Double.class
        || boxed == Float.class
        || boxed == BigDecimal.class
        || boxed == BigInteger.class;
  }

  public static boolean isNaN(Object value) {
    if (value instanceof Number number && !isStandard(number.getClass())) {
      return !ForeignNumbers.hasOwnOrder(number.getClass()) && Double.isNaN(number.doubleValue());
    }
    return value instanceof Double d ? d.isNaN() : value instanceof Float f && f.isNaN();
  }

  /**
   * The {@code float} that an argument was widened from, or else the argument. Java turns {@code
   * 0.1f} into {@code 0.10000000149011612} on its way into a {@code double} parameter, and that
   * must still find the element that it was read from.
   */
  public static Number narrowed(Number argument) {
    if (argument instanceof Double wide) {
      float narrow = wide.floatValue();
      if ((double) narrow == wide || widened(narrow) == wide) {
        return narrow;
      }
    }
    return argument;
  }

  /** The {@code double} nearest to the decimal that a {@code float} counts as. */
  static double widened(float number) {
    return number == Math.rint(number) ? number : Double.parseDouble(Float.toString(number));
  }

  /** A total order, in which NaN comes last. */
  public static int compare(Number a, Number b) {
    if (isWhole(a.getClass()) && isWhole(b.getClass())) {
      return Long.compare(a.longValue(), b.longValue());
    }
    if (isFloating(a) && a.getClass() == b.getClass()) {
      return Double.compare(a.doubleValue() + 0.0, b.doubleValue() + 0.0); // -0.0 + 0.0 is 0.0
    }
    if (isFinite(a) && isFinite(b)) {
      return decimal(a).compareTo(decimal(b));
    }
    return Double.compare(isFinite(a) ? 0 : a.doubleValue(), isFinite(b) ? 0 : b.doubleValue());
  }

  /** One object for all numbers of one value: an Integer if it can be, else a Long, and so on. */
  public static Number canonical(Number number) {
    if (number instanceof Integer) {
      return number;
    }
    if (isWhole(number.getClass())) {
      long whole = number.longValue();
      return whole == (int) whole ? (Number) (int) whole : (Number) whole;
    }
    if (!isFinite(number)) {
      return number.doubleValue();
    }
    BigDecimal exact = decimal(number).stripTrailingZeros();
    boolean fitsLong =
        exact.scale() <= 0
            && exact.compareTo(LEAST_LONG) >= 0
            && exact.compareTo(GREATEST_LONG) <= 0;
    return fitsLong ? canonical(exact.longValue()) : exact;
  }

  /** The value of a finite number. */
  public static BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    } else if (number instanceof BigInteger whole) {
      return new BigDecimal(whole);
    } else if (isWhole(number.getClass())) {
      return BigDecimal.valueOf(number.longValue());
    }
    double value = number.doubleValue();
    if (value == Math.rint(value)) {
      return isFloating(number) ? new BigDecimal(value) : foreignWhole(number);
    }
    return number instanceof Float ? new BigDecimal(number.toString()) : BigDecimal.valueOf(value);
  }

  /**
   * As {@link #decimal}, but with all the digits of a number that has more than its value shows.
   */
  static BigDecimal exact(Number number) {
    BigDecimal value = decimal(number);
    BigDecimal digits = ForeignNumbers.digits(number);
    return digits == null || digits.compareTo(value) == 0 ? value : digits;
  }

  /** A number in digits that the JDK's classes can parse, with no fraction if it is whole. */
  static String digits(Number number) {
    Number value = canonical(isFinite(number) ? exact(number) : number);
    return value instanceof BigDecimal large
            && large.scale() < 0
            && large.scale() > -Conversion.LONGEST_NUMBER
        ? large.toPlainString()
        : value.toString();
  }

  /** A class such as {@code AtomicLong} may hold more digits than its {@code doubleValue}. */
  private static BigDecimal foreignWhole(Number number) {
    return (double) number.longValue() == number.doubleValue()
        ? BigDecimal.valueOf(number.longValue())
        : new BigDecimal(number.doubleValue());
  }

  public static boolean isFinite(Number number) {
    return number instanceof BigDecimal
        || number instanceof BigInteger
        || Double.isFinite(number.doubleValue());
  }

  static boolean isFloating(Number number) {
    return number instanceof Double || number instanceof Float;
  }
}
