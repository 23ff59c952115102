package dev.listsmith.query.value;

import dev.listsmith.query.message.Excerpt;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact running total. */
public final class Sum {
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

  public void add(Number number) {
    count++;
    if (Numbers.isWhole(number.getClass())) {
      long term = number.longValue();
      long total = whole + term;
      if (((whole ^ total) & (term ^ total)) >= 0) { // no overflow
        whole = total;
        return;
      }
    }
    anyFloating |= Numbers.isFloating(number);
    if (Numbers.isFinite(number)) {
      rest = rest.add(Numbers.exact(number));
    } else {
      notFinite += number.doubleValue();
    }
  }

  private Number total() {
    return notFinite != 0 ? (Number) notFinite : rest.add(BigDecimal.valueOf(whole));
  }

  /** The total as the boxed class. It is rounded only if a term was a floating-point number. */
  public Number totalAs(Class<?> target) {
    Number total = total();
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
