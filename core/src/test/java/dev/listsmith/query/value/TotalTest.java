package dev.listsmith.query.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The short ways to a total give what the exact sum does. */
class TotalTest {
  private static final int TRIES = 20_000;

  private final Random random = new Random(14);

  /** Small and large ones are about as likely. */
  private long anyLong() {
    return random.nextLong() >> random.nextInt(Long.SIZE);
  }

  @Test
  void millionthsAreTheDecimalThatADoubleCountsAs() {
    int accepted = 0;
    for (int i = 0; i < TRIES; i++) {
      double decimal = BigDecimal.valueOf(anyLong(), random.nextInt(9)).doubleValue();
      for (double term : new double[] {decimal, Math.nextUp(decimal), Math.nextDown(decimal)}) {
        if (Sum.isMillionths(term)) {
          accepted++;
          assertThat(BigDecimal.valueOf(Sum.millionths(term), 6))
              .isEqualByComparingTo(Numbers.decimal(term));
        }
      }
    }
    assertThat(accepted).isGreaterThan(TRIES / 3);
  }

  @Test
  void whatIsNotFiniteIsNoNumberOfMillionths() {
    assertThat(
            List.of(
                Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MAX_VALUE))
        .noneMatch(Sum::isMillionths);
  }

  @Test
  void aTotalOfWholesIsAnsweredAsTheirSumIs() {
    List<Class<?>> types =
        List.of(
            Integer.class, Long.class, Double.class, Float.class, BigInteger.class, Number.class);
    for (int i = 0; i < TRIES; i++) {
      Total wanted = new Total(types.get(random.nextInt(types.size())), random.nextBoolean());
      int terms = random.nextInt(Integer.MAX_VALUE) >> random.nextInt(Integer.SIZE);
      long total = terms == 0 ? 0 : anyLong();
      assertThat(outcome(() -> wanted.ofWholes(total, terms)))
          .isEqualTo(outcome(() -> wanted.of(new Sum().addAll(total, terms))));
    }
  }

  @Test
  void aTotalOfMillionthsIsAnsweredAsTheirSumIs() {
    for (int i = 0; i < TRIES; i++) {
      Total wanted = new Total(Double.class, random.nextBoolean());
      int terms = random.nextInt(Integer.MAX_VALUE) >> random.nextInt(Integer.SIZE);
      long total = terms == 0 ? 0 : anyLong();
      assertThat(wanted.ofMillionths(total, terms))
          .isEqualTo(wanted.of(new Sum().addMillionths(total, terms)));
    }
  }

  private static Object outcome(Supplier<Number> total) {
    try {
      return total.get();
    } catch (ArithmeticException doesNotFit) {
      return doesNotFit.getMessage();
    }
  }
}
