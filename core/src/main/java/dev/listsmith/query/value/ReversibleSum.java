package dev.listsmith.query.value;

import java.math.BigDecimal;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A total from which terms can be taken away again. A term that has left leaves no trace: not its
 * scale, its rounding, an overflow or a NaN. So this always gives the very {@link Sum} that adding
 * up the present terms would.
 */
public final class ReversibleSum {
  /** Wider than any double. Adding 1E+999999999 to 1 would write out each of the zeros. */
  private static final int WIDEST_SCALE = 2_000;

  private long whole;
  private BigDecimal rest = BigDecimal.ZERO;

  /** How many terms have each positive scale. A sum has the greatest scale of its terms. */
  private final NavigableMap<Integer, Integer> termsByScale = new TreeMap<>();

  private int terms;
  private int floatingTerms;

  // A NaN counts as one of each, since the two infinities add up to NaN.
  private int positiveInfinities;
  private int negativeInfinities;

  /**
   * The form in which a number is added and later removed: one that cannot be mutated meanwhile.
   *
   * @throws ArithmeticException if merely adding it could take very long
   */
  public static Number termOf(Number number) {
    Number term = number;
    if (!Numbers.isStandard(number.getClass())) {
      term = Numbers.isFinite(number) ? Numbers.exact(number) : (Number) number.doubleValue();
    }
    if (term instanceof BigDecimal decimal && Math.abs((long) decimal.scale()) > WIDEST_SCALE) {
      throw new ArithmeticException("a term of scale " + decimal.scale());
    }
    return term;
  }

  public void add(Number term) {
    change(term, 1);
  }

  /** Takes away a term that was added. */
  public void remove(Number term) {
    change(term, -1);
  }

  private void change(Number term, int sign) {
    terms += sign;
    floatingTerms += Numbers.isFloating(term) ? sign : 0;
    if (!Numbers.isFinite(term)) {
      positiveInfinities += term.doubleValue() < 0 ? 0 : sign;
      negativeInfinities += term.doubleValue() > 0 ? 0 : sign;
    } else if (Numbers.isWhole(term.getClass()) && isSmall(term.longValue()) && isSmall(whole)) {
      whole += sign * term.longValue();
    } else {
      changeRest(Numbers.decimal(term), sign);
    }
  }

  /** Whether the number can be added to another small one with no overflow. */
  private static boolean isSmall(long number) {
    return number > Long.MIN_VALUE / 2 && number < Long.MAX_VALUE / 2;
  }

  private void changeRest(BigDecimal term, int sign) {
    rest = sign > 0 ? rest.add(term) : rest.subtract(term);
    if (term.scale() > 0
        && termsByScale.merge(
                term.scale(), sign, (had, more) -> had + more == 0 ? null : had + more)
            == null) {
      rest = rest.setScale(termsByScale.isEmpty() ? 0 : termsByScale.lastKey());
    }
  }

  /** The total of the present terms, as a new object. */
  public Sum toSum() {
    double notFinite =
        (positiveInfinities > 0 ? Double.POSITIVE_INFINITY : 0)
            + (negativeInfinities > 0 ? Double.NEGATIVE_INFINITY : 0);
    return new Sum(whole, rest, notFinite, terms, floatingTerms > 0);
  }
}
