package dev.listsmith.kept;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an aggregate costs, in reads of a property. */
class KeptCostTest {
  interface Budget extends Lines {
    @Invariant("within the budget")
    default boolean isAffordable() {
      return sumOfAmount() <= 5000;
    }
  }

  private static final String SUM_OF_OTHERS = "sumOfPriceByGenreNot";

  private final AtomicInteger reads = new AtomicInteger();

  @ParameterizedTest
  @CsvSource({
    "sumOfPrice,",
    "sumOfAmount,",
    "averageOfPrice,",
    "minOfPrice,",
    "maxOfPrice,",
    "countPerGenre,",
    "countPerPrice,",
    "sumOfPriceByGenre,g0",
    "minOfPriceByGenre,g1",
    "countPerPriceByGenre,g1",
    "countByGenre,g0",
    "countByGenreNot,g0",
    "countByPriceGreaterThan,7",
    "sumOfPriceByGenreStartingWith,g"
  })
  void aQueueReadsOnlyItsNewcomers(String name, String argument) {
    Object[] arguments = argument == null ? new Object[0] : new Object[] {argument};
    Lines queue = Lines.of(300, reads);
    queue.askOften(name, arguments);
    reads.set(0);
    for (int i = 300; i < 2300; i++) {
      queue.add(new Line(reads, "g" + i % 3, i));
      queue.remove(0);
      queue.call(name, arguments);
    }
    assertThat(queue.explain(name, arguments)).startsWith("kept");
    assertThat(reads).as("the tally's reads, and an index's").hasValueLessThanOrEqualTo(2000 * 5);
  }

  @Test
  void removingTheMaximumReadsNothing() {
    Lines lines = Lines.of(500, reads);
    lines.askOften("maxOfPrice");
    reads.set(0);
    while (lines.size() > 40) {
      lines.remove(lines.size() - 1);
      assertThat(lines.maxOfPrice()).isEqualTo(lines.size() - 1);
    }
    assertThat(reads).hasValue(0);
  }

  @Test
  void aRuleOnATotalReadsEachNewcomerOnceWhetherItIsRefusedOrNot() {
    Budget budget = DelegatingCollection.create(Budget.class);
    for (int i = 0; i < 5000; i++) {
      budget.add(new Line(reads, "g", 1));
    }
    assertThat(reads).as("and the scans that earned the tally").hasValueLessThan(10 * 5000);
    reads.set(0);
    for (int i = 0; i < 100; i++) {
      assertThatThrownBy(() -> budget.add(new Line(reads, "g", 1)))
          .isInstanceOf(InvariantViolationException.class);
    }
    assertThat(budget.sumOfAmount()).isEqualTo(5000);
    assertThat(reads).hasValue(100);
  }

  @Test
  void oneTallyServesEveryValueOfAnEqualityAndBothSumAndAverage() {
    Lines lines = Lines.of(90, reads);
    lines.askOften("sumOfPriceByGenre", "g0");
    reads.set(0);
    assertThat(lines.call("sum_of_price_by_genre", "g1")).isEqualTo(1335L);
    assertThat(lines.call("averageOfPriceByGenre", "g2")).hasToString("Optional[45.5]");
    assertThat(reads).hasValue(0);
    assertThat(lines.explain("sumOfPriceByGenre", "g2"))
        .isEqualTo("kept sum of price where genre Equals");
  }

  @Test
  void nothingIsKeptOfATinyOrWrappedListOrBeforeItPays() {
    Lines once = Lines.of(100, reads);
    once.sumOfPrice();
    IntStream.range(0, 100).forEach(i -> once.explain("sumOfPrice"));
    assertThat(once.explain("sumOfPrice")).isEqualTo("scan of 100 elements");
    for (Lines lines :
        List.of(Lines.of(31, reads), DelegatingCollection.wrap(Lines.class, List.copyOf(once)))) {
      lines.askOften("sumOfPrice");
      assertThat(lines.explain("sumOfPrice")).startsWith("scan");
    }
  }

  @Test
  void aFewCheapCallsDoNotPayForAPassOverEverything() {
    Lines lines = Lines.of(5000, reads);
    lines.askOften("sumOfPriceByPriceBetween", 10, 40);
    assertThat(lines.explain("sumOfPriceByPriceBetween", 10, 40)).startsWith("sorted index");
  }

  @Test
  void aTallyThatNobodyAsksForStopsFollowing() {
    Lines lines = Lines.of(50, reads);
    lines.askOften("sumOfPrice");
    reads.set(0);
    for (int i = 0; i < 10_000; i++) {
      lines.add(new Line(reads, "g", 1));
    }
    assertThat(reads).hasValueLessThan(1100);
    assertThat(lines.sumOfPrice()).isEqualTo(1225 + 10_000);
  }

  @Test
  void argumentsFromOutsideKeepOnlySoManyTalliesAndABusyOneSurvives() {
    Lines lines = Lines.of(40, reads);
    lines.askOften("sumOfPrice");
    for (int i = 0; i < 300; i++) {
      for (int times = 0; times < 60; times++) {
        lines.call("sumOfPriceByGenreNot", "x" + i);
      }
      assertThat(lines.explain("sumOfPrice")).startsWith("kept");
    }
    assertThat(
            IntStream.range(0, 300)
                .filter(i -> lines.explain("sumOfPriceByGenreNot", "x" + i).startsWith("kept")))
        .hasSizeBetween(8, 31)
        .contains(299);
  }

  @Test
  void moreBusyQueriesThanTalliesDoNotRebuildInTurns() {
    Lines lines = Lines.of(40, reads);
    Runnable round = () -> IntStream.range(0, 40).forEach(i -> lines.call(SUM_OF_OTHERS, "x" + i));
    IntStream.range(0, 100).forEach(unused -> round.run());
    long scanned =
        IntStream.range(0, 40)
            .filter(i -> lines.explain(SUM_OF_OTHERS, "x" + i).startsWith("scan"))
            .count();
    reads.set(0);

    IntStream.range(0, 200).forEach(unused -> round.run());

    assertThat(scanned).isBetween(8L, 32L);
    assertThat(reads).as("their scans of two properties").hasValue((int) scanned * 200 * 40 * 2);
  }

  @Test
  void aLargeArgumentIsNotHeldOnTo() {
    Lines lines = Lines.of(40, reads);
    lines.askOften("sumOfPriceByGenreNot", "x".repeat(1000));
    assertThat(lines.explain("sumOfPriceByGenreNot", "x".repeat(1000))).startsWith("scan");
  }
}
