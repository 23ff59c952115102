package dev.listsmith.query.value;

import dev.listsmith.query.message.Excerpt;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact running total. */
public final class Sum {
  static final double MILLION = 1e6;

  /** No two decimals of at most 15 digits are the same double. */
  private static final double MOST_MILLIONTHS = 1e15;

  /**
   * Doubles of this size have no fraction. So adding it to a small one rounds that, and leaves the
   * rounded number in the low bits, which is quicker than {@code Math.rint} and a cast.
   */
  private static final double ROUNDER = 0x1.8p52;

  private long whole;
  private BigDecimal rest;
  private double notFinite;
  private int count;
  private boolean anyFloating;

  /** Starts at zero. */
  public Sum() {
    this(0, BigDecimal.ZERO, 0, 0, false);
  }

  Sum(long whole, BigDecimal rest, double notFinite, int count, boolean anyFloating) {
    this.whole = whole;
    this.rest = rest;
    this.notFinite = notFinite;
    this.count = count;
    this.anyFloating = anyFloating;
  }

  /** Whether a double counts as a decimal that is a whole number of millionths. */
  public static boolean isMillionths(double term) {
    double millionths = (term * MILLION + ROUNDER) - ROUNDER;
    return millionths / MILLION == term && Math.abs(millionths) < MOST_MILLIONTHS;
  }

  /** The value of a double for which {@link #isMillionths} holds. */
  public static long millionths(double term) {
    return Double.doubleToRawLongBits(term * MILLION + ROUNDER)
        - Double.doubleToRawLongBits(ROUNDER);
  }

  /** Whether a total of millionths can take one more term without overflow. */
  public static boolean hasRoom(long millionths) {
    return millionths > Long.MIN_VALUE / 2 && millionths < Long.MAX_VALUE / 2;
  }

  /** Adds so many whole numbers, given their total. */
  public Sum addAll(long total, int terms) {
    count += terms;
    long together = whole + total;
    if (((whole ^ together) & (total ^ together)) >= 0) { // no overflow
      whole = together;
    } else {
      rest = rest.add(BigDecimal.valueOf(total));
    }
    return this;
  }

  /**
   * Adds so many doubles, given their total in millionths. That loses their scale, so the sum is
   * then good only for a floating-point result.
   */
  public Sum addMillionths(long total, int terms) {
    count += terms;
    anyFloating |= terms > 0;
    rest = terms > 0 ? rest.add(BigDecimal.valueOf(total, 6)) : rest;
    return this;
  }

  public void add(Number number) {
    if (number instanceof BigDecimal decimal) {
      count++;
      rest = rest.add(decimal);
    } else if (Numbers.isWhole(number.getClass())) {
      addAll(number.longValue(), 1);
    } else {
      addOther(number);
    }
  }

  private void addOther(Number number) {
    count++;
    anyFloating |= Numbers.isFloating(number);
    if (Numbers.isFinite(number)) {
      rest = rest.add(Numbers.exact(number));
    } else {
      notFinite += number.doubleValue();
    }
  }

  private Number total() {
    if (notFinite != 0) {
      return notFinite;
    }
    return whole == 0 ? rest : rest.add(BigDecimal.valueOf(whole));
  }

  /** The total as a caller wants it, by the quickest way that the terms allow. */
  public @Nullable Number as(Total wanted) {
    boolean onlyWholes = !anyFloating && notFinite == 0 && rest.signum() == 0 && rest.scale() == 0;
    return onlyWholes ? wanted.ofWholes(whole, count) : wanted.of(this);
  }

  /** The total as the boxed class. It is rounded only if a term was a floating-point number. */
  Number totalAs(Class<?> target) {
    Number total = total();
    if (target.isInstance(total)) {
      return total;
    }
    Number converted = convert(total, target);
    if (!anyFloating && Numbers.compare(total, converted) != 0) {
      throw doesNotFit(total, target);
    }
    return converted;
  }

  /** The mean to 34 digits, or null if nothing was added. */
  public @Nullable Number average() {
    if (count == 0) {
      return null;
    }
    Number total = total();
    return total instanceof BigDecimal exact
        ? exact.divide(BigDecimal.valueOf(count), MathContext.DECIMAL128)
        : total;
  }

  /** Whether {@link #convert} can give the boxed class for a total of numbers of the other. */
  public static boolean fits(Class<?> target, Class<?> terms) {
    boolean mayBeWhole =
        Numbers.isWhole(terms) || terms == BigInteger.class || terms.isAssignableFrom(Number.class);
    boolean whole = target == Integer.class || target == Long.class || target == BigInteger.class;
    return whole
        ? mayBeWhole
        : target == Double.class
            || target == Float.class
            || target.isAssignableFrom(BigDecimal.class);
  }

  /** The number as the boxed class: exactly, or the nearest for a floating-point class. */
  public static Number convert(Number number, Class<?> target) {
    if (target.isInstance(number)) {
      return number;
    }
    if (target == Double.class && number instanceof Float narrow) {
      return Numbers.widened(narrow); // as in a sum
    } else if (target == Double.class || target == Float.class) {
      Number nearest =
          target == Double.class ? (Number) number.doubleValue() : (Number) number.floatValue();
      if (Numbers.isFinite(nearest) == Numbers.isFinite(number)) {
        return nearest;
      }
    } else if (Numbers.isFinite(number)) {
      BigDecimal exact = Numbers.exact(number);
      Number canonical = Numbers.canonical(exact);
      if (target == BigDecimal.class) {
        return exact;
      } else if (target == BigInteger.class) {
        return exact.toBigIntegerExact();
      } else if (canonical instanceof Integer || target.isInstance(canonical)) {
        return target == Long.class ? (Number) canonical.longValue() : canonical;
      }
    }
    throw doesNotFit(number, target);
  }

  private static ArithmeticException doesNotFit(Number number, Class<?> target) {
    return new ArithmeticException(
        Excerpt.brief(number)
            + " does not fit in "
            + target.getSimpleName()
            + ". Declare a wider return type.");
  }
}
