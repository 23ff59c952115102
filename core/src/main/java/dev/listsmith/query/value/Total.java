package dev.listsmith.query.value;

import org.jspecify.annotations.Nullable;

/**
 * What is wanted of a {@link Sum}: its total or its mean, as some class. Where the terms came to a
 * {@code long}, this gives the same answer without making a sum or a {@code BigDecimal}.
 *
 * @param type a boxed class that {@link Sum#fits}
 */
public record Total(Class<?> type, boolean mean) {
  /**
   * Up to this, a {@code long} is exactly a {@code double}, and a quotient of two such is rounded
   * once. Unless that quotient is exact, it is also too far from halfway between two doubles for
   * the 34 digits of {@link Sum#average} to round it the other way.
   */
  private static final long EXACT_IN_DOUBLE = 1L << 53;

  /** The answer for any sum. No terms have no mean. */
  public @Nullable Number of(Sum sum) {
    if (!mean) {
      return sum.totalAs(type);
    }
    Number average = sum.average();
    return average == null ? null : Sum.convert(average, type);
  }

  /** The answer for so many whole numbers with this total. */
  public @Nullable Number ofWholes(long total, int terms) {
    if (!mean && type == Long.class) {
      return total;
    } else if (!mean && type == Integer.class && total == (int) total) {
      return (int) total;
    } else if (type == Double.class && terms > 0 && isExactInDouble(total)) {
      return mean ? (double) total / terms : (double) total;
    }
    return of(new Sum().addAll(total, terms));
  }

  /** The answer, which must be wanted as a Double, for so many doubles with this total. */
  public @Nullable Number ofMillionths(long total, int terms) {
    if (terms > 0 && isExactInDouble(total)) {
      return (double) total / (mean ? Sum.MILLION * terms : Sum.MILLION);
    }
    return of(new Sum().addMillionths(total, terms));
  }

  private static boolean isExactInDouble(long number) {
    return number > -EXACT_IN_DOUBLE && number < EXACT_IN_DOUBLE;
  }
}
