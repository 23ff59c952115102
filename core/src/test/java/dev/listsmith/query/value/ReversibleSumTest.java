package dev.listsmith.query.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import org.junit.jupiter.api.Test;

/** Terms that came and went leave the sum that the remaining ones would give alone. */
class ReversibleSumTest {
  private static final List<Number> TERMS =
      List.of(
          1,
          -7L,
          Long.MAX_VALUE,
          Long.MIN_VALUE,
          Long.MAX_VALUE / 2 - 1,
          Long.MIN_VALUE / 2 + 1,
          BigInteger.TEN.pow(30),
          new BigDecimal("0.10"),
          new BigDecimal("1.234567890123456789012"),
          new BigDecimal("5E+3"),
          0.1,
          2.5f,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  /** What a caller can learn: the exact total, the mean, and whether the total may be rounded. */
  private static List<Object> answersOf(Sum sum) {
    List<Object> answers = new ArrayList<>();
    answers.add(sum.totalAs(Number.class));
    answers.add(sum.average());
    try {
      answers.add(sum.totalAs(Double.class));
    } catch (ArithmeticException inexact) {
      answers.add("does not fit");
    }
    return answers;
  }

  @Test
  void afterAnyChangesItIsTheSumOfThePresentTerms() {
    Random random = new Random(18);
    for (int run = 0; run < 400; run++) {
      // A few kinds in each run, so that a NaN does not hide everything else.
      List<Number> kinds = random.ints(3, 0, TERMS.size()).mapToObj(TERMS::get).toList();
      ReversibleSum kept = new ReversibleSum();
      List<Number> present = new ArrayList<>();
      for (int step = 0; step < 20; step++) {
        if (present.isEmpty() || random.nextInt(5) < 3) {
          Number term = kinds.get(random.nextInt(kinds.size()));
          present.add(term);
          kept.add(term);
        } else {
          kept.remove(present.remove(random.nextInt(present.size())));
        }
        Sum anew = new Sum();
        present.forEach(anew::add);
        assertThat(answersOf(kept.toSum())).as("%s", present).isEqualTo(answersOf(anew));
      }
    }
  }

  @Test
  void aNumberThatCanChangeIsCopied() {
    AtomicLong counter = new AtomicLong(Long.MAX_VALUE);
    DoubleAdder endless = new DoubleAdder();
    endless.add(Double.POSITIVE_INFINITY);

    assertThat(ReversibleSum.termOf(counter)).isEqualTo(BigDecimal.valueOf(Long.MAX_VALUE));
    assertThat(ReversibleSum.termOf(endless)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(ReversibleSum.termOf(0.1)).isEqualTo(0.1);
  }

  @Test
  void aTermWithTooWideAScaleIsRefused() {
    BigDecimal widest = BigDecimal.ONE.movePointLeft(2000);

    assertThat(ReversibleSum.termOf(widest)).isSameAs(widest);
    assertThatThrownBy(() -> ReversibleSum.termOf(widest.movePointLeft(1)))
        .isInstanceOf(ArithmeticException.class);
  }
}
