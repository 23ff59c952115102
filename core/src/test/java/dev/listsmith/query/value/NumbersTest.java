package dev.listsmith.query.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class NumbersTest {
  /** Ascending. The numbers of one row are the same. */
  private static final List<List<Number>> LADDER =
      List.of(
          List.of(Double.NEGATIVE_INFINITY, Float.NEGATIVE_INFINITY),
          List.of(new BigDecimal("-1e400")),
          List.of(BigInteger.valueOf(Long.MIN_VALUE).subtract(BigInteger.ONE)),
          List.of(Long.MIN_VALUE, -0x1p63, BigDecimal.valueOf(Long.MIN_VALUE)),
          List.of(0, -0.0, 0.0, -0f, (byte) 0, new BigDecimal("0.00")),
          List.of(0.1, 0.1f, new BigDecimal("0.10")),
          List.of(100, 100L, (short) 100, 100f, new BigDecimal("1E+2"), new AtomicInteger(100)),
          List.of(1L << 31, 0x1p31),
          List.of(1L << 53, 0x1p53),
          List.of((1L << 53) + 1, new AtomicLong((1L << 53) + 1)),
          List.of(Long.MAX_VALUE, BigInteger.valueOf(Long.MAX_VALUE)),
          List.of(0x1p63, 0x1p63f, BigInteger.ONE.shiftLeft(63)),
          List.of(BigInteger.TEN.pow(400), new BigDecimal("1e400")),
          List.of(Double.POSITIVE_INFINITY, Float.POSITIVE_INFINITY),
          List.of(Double.NaN, Float.NaN));

  @Test
  void orderAndKeysGoByValueWhateverTheClass() {
    for (int i = 0; i < LADDER.size(); i++) {
      for (int j = 0; j < LADDER.size(); j++) {
        for (Number a : LADDER.get(i)) {
          for (Number b : LADDER.get(j)) {
            assertThat(Integer.signum(Numbers.compare(a, b)))
                .as("%s, %s", a, b)
                .isEqualTo(Integer.compare(i, j));
            assertThat(Objects.equals(Numbers.canonical(a), Numbers.canonical(b)))
                .as("%s, %s", a, b)
                .isEqualTo(i == j);
          }
        }
      }
    }
  }

  private static Sum sumOf(Number... terms) {
    Sum sum = new Sum();
    List.of(terms).forEach(sum::add);
    return sum;
  }

  @Test
  void aSumIsExactAcrossClassesAndPastTheEndsOfLong() {
    assertThat(sumOf(1, 0.1, new BigDecimal("0.20")).totalAs(BigDecimal.class))
        .isEqualTo(new BigDecimal("1.30"));
    assertThat(sumOf(Long.MIN_VALUE, -1, 1).totalAs(Long.class)).isEqualTo(Long.MIN_VALUE);
    assertThat(sumOf(0.1f, 0.2f).totalAs(Float.class)).isEqualTo(0.3f);
  }

  @Test
  void aSumOfFloatingPointNumbersIsRoundedOnce() {
    assertThat(sumOf(1e20, 1.0).totalAs(Double.class)).isEqualTo(1e20);
    assertThat(sumOf(1e20, 1.0, -1e20).totalAs(Double.class)).isEqualTo(1.0);
  }

  @Test
  void infinityAndNanCarryThrough() {
    assertThat(sumOf(1, Double.POSITIVE_INFINITY).totalAs(Double.class))
        .isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(sumOf(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY).average())
        .isEqualTo(Double.NaN);
  }

  @Test
  void aSumThatItsClassCannotHoldThrows() {
    assertThat(
            List.<ThrowingCallable>of(
                () -> sumOf(Double.MAX_VALUE, Double.MAX_VALUE).totalAs(Double.class),
                () -> sumOf(Double.NaN).totalAs(BigDecimal.class),
                () -> sumOf(0.5).totalAs(Long.class),
                () -> sumOf(0.5).totalAs(BigInteger.class)))
        .allSatisfy(sum -> assertThatThrownBy(sum).isExactlyInstanceOf(ArithmeticException.class));
  }

  @Test
  void anAverageHas34Digits() {
    assertThat(sumOf(0, 0, 1).average()).isEqualTo(new BigDecimal("0." + "3".repeat(34)));
    assertThat(sumOf().average()).isNull();
  }

  @Test
  void nanOfEitherWidthIsInNoRange() {
    Range positive = new Range(0, false, null, false);

    assertThat(Stream.of(Float.NaN, Double.NaN, 1f, 0.0).filter(positive::contains))
        .containsExactly(1f);
    assertThat(new Range(Float.NaN, true, null, false).isEmpty()).isTrue();
    assertThat(new Range(1, true, 1.0, false).isEmpty()).isTrue();
    assertThat(new Range(1, false, 1.0, true).isEmpty()).isTrue();
    assertThat(new Range(1, true, 1.0, true).isEmpty()).isFalse();
  }

  @Test
  void aNumberOfAnotherClassCountsAsItsDoubleValue() {
    DoubleAdder huge = new DoubleAdder();
    huge.add(1e30);

    assertThat(Numbers.compare(huge, 1e30)).isZero();
    assertThat(Sum.convert(huge, BigDecimal.class)).isEqualTo(Numbers.decimal(1e30));
  }
}
