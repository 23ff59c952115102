package dev.listsmith.kept;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.QueryableList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is kept is safe from mutation, from accessors that throw, and from races. */
class KeptSafetyTest {
  record Priced(BigDecimal price) {}

  record Ranked(Comparable<?> rank) {}

  static class Fee {
    private final int cents;

    Fee(int cents) {
      this.cents = cents;
    }

    public int getCents() {
      return cents;
    }
  }

  record Tagged(ArrayList<String> tags) {}

  private final AtomicInteger reads = new AtomicInteger();
  private final Lines lines = Lines.of(100, reads);

  @Test
  void aPropertyThatCanChangeIsReadEachTime() {
    lines.askOften("sumOfQuantity");
    lines.askOften("sumOfPriceByQuantity", 2);
    lines.get(7).quantity = 2;
    assertThat(lines.sumOfQuantity()).isEqualTo(101);
    assertThat(lines.call("sumOfPriceByQuantity", 2)).isEqualTo(7L);
    assertThat(lines.explain("sumOfQuantity"))
        .startsWith("scan of 100 elements; quantity is read each time: ");
  }

  @Test
  void aGetterOfAFinalFieldIsKeptExceptWhileASubclassOverridesIt() {
    QueryableList<Fee> fees = QueryableList.copyOf(Fee.class, Collections.nCopies(40, new Fee(1)));
    for (int i = 0; i < 100; i++) {
      fees.call("sumOfCents");
    }
    assertThat(fees.explain("sumOfCents")).isEqualTo("kept sum of cents");
    AtomicInteger rate = new AtomicInteger(2);
    fees.add(
        new Fee(0) {
          @Override
          public int getCents() {
            return rate.get();
          }
        });
    for (int i = 0; i < 20; i++) {
      assertThat(fees.call("sumOfCents")).isEqualTo(40L + rate.get());
      rate.incrementAndGet();
    }
    assertThat(fees.explain("sumOfCents")).contains("cents is read each time");
    fees.remove(40);
    assertThat(fees.explain("sumOfCents")).isEqualTo("kept sum of cents");
    assertThat(fees.call("sumOfCents")).isEqualTo(40L);
  }

  @Test
  void aMutationIsSeenWhenTheElementIsSetAgainOrRemovedOrAllAreRevalidated() {
    lines.askOften("sumOfPrice");
    lines.get(1).price = 1001;
    lines.set(1, lines.get(1));
    assertThat(lines.sumOfPrice()).isEqualTo(5950);
    lines.get(1).price = 5;
    lines.remove(1);
    assertThat(lines.sumOfPrice()).isEqualTo(4949);
    lines.get(0).price = 51;
    lines.revalidate();
    assertThat(lines.sumOfPrice()).isEqualTo(5000);
  }

  @Test
  void aTotalThatIsOutOfDateDoesNotOverflow() {
    lines.askOften("sumOfPrice");
    lines.add(new Line(reads, "g", Integer.MAX_VALUE));
    assertThatThrownBy(lines::sumOfPrice).isInstanceOf(ArithmeticException.class);
    lines.get(100).price = 50;
    assertThat(lines.sumOfPrice()).isEqualTo(5000);
  }

  @Test
  void anElementThatHasLeftMayMutateTheValueThatItWasCountedUnder() {
    QueryableList<Tagged> list =
        QueryableList.factory(Tagged.class)
            .index("tags")
            .copyOf(
                Stream.generate(() -> new Tagged(new ArrayList<>(List.of("a"))))
                    .limit(50)
                    .toList());
    for (int i = 0; i < 15; i++) {
      list.remove(0).tags().clear();
      list.add(new Tagged(new ArrayList<>(List.of("a"))));
      assertThat(list.call("countPerTags")).isEqualTo(Map.of(List.of("a"), 50L));
    }
    assertThat(list.explain("countPerTags")).isEqualTo("scan of 50 elements");
  }

  @Test
  void theCallerMayChangeAReturnedMapOrAnArgument() {
    List<String> genres = new ArrayList<>(List.of("g0"));
    lines.askOften("countPerGenre");
    lines.askOften("sumOfPriceByGenreIn", genres);
    lines.countPerGenre().clear();
    genres.add("g1");
    assertThat(lines.countPerGenre()).hasToString("{g0=34, g1=33, g2=33}");
    assertThat(lines.call("sumOfPriceByGenreIn", genres)).isEqualTo(3300L);
  }

  @Test
  void aPredicateIsAskedEachTime() {
    AtomicInteger limit = new AtomicInteger(3);
    Predicate<Integer> cheap = price -> price < limit.get();
    lines.askOften("sumOfPriceByPrice", cheap);
    lines.askOften("sumOfPriceByPriceNot", cheap);
    limit.set(5);
    assertThat(lines.call("sumOfPriceByPrice", cheap)).isEqualTo(10L);
    assertThat(lines.call("sumOfPriceByPriceNot", cheap)).isEqualTo(4940L);
  }

  @Test
  void anAccessorThatThrowsFailsTheQueryAndNotTheChange() {
    for (Throwable failure : List.of(new IllegalStateException("no"), new AssertionError("no"))) {
      lines.askOften("sumOfPrice");
      assertThat(lines.explain("sumOfPrice")).startsWith("kept");
      Line broken = new Line(reads, "g", 1);
      broken.failure = failure;
      lines.add(50, broken);
      assertThat(lines).hasSize(101);
      assertThatThrownBy(lines::sumOfPrice).isSameAs(failure);
      lines.remove(50);
      reads.set(0);
      assertThat(lines.sumOfPrice()).isEqualTo(4950);
      assertThat(reads).as("it is kept again as soon as that element has left").hasValue(0);
    }
  }

  @Test
  void aComparisonThatThrowsFailsTheQueryAndNotTheChange() {
    QueryableList<Ranked> list =
        QueryableList.factory(Ranked.class)
            .index("rank")
            .copyOf(Collections.nCopies(40, new Ranked(1)));
    for (int i = 0; i < 100; i++) {
      list.call("maxOfRank");
    }
    assertThat(list.explain("maxOfRank")).startsWith("kept");
    list.add(new Ranked("first"));
    assertThatThrownBy(() -> list.call("maxOfRank")).hasMessageContaining("cannot compare");
    list.set(40, new Ranked(2));
    assertThat(list.call("maxOfRank")).hasToString("Optional[2]");
  }

  @Test
  void aTallyThatCannotBeBuiltIsTriedEverMoreSeldom() {
    lines.get(99).failure = new IllegalStateException("no");
    reads.set(0);
    for (int i = 0; i < 500; i++) {
      assertThatThrownBy(lines::sumOfPrice).hasMessage("no");
    }
    assertThat(reads).hasValueLessThan(510 * 100);
  }

  @Test
  void aNumberWithAHugeExponentDoesNotHoldUpTheChange() {
    QueryableList<Priced> list =
        QueryableList.copyOf(Priced.class, Collections.nCopies(40, new Priced(BigDecimal.ONE)));
    for (int i = 0; i < 100; i++) {
      list.call("sumOfPrice");
    }
    list.add(new Priced(new BigDecimal("1E+99999999")));
    list.remove(40);
    assertThat(list.call("sumOfPrice")).isEqualTo(new BigDecimal(40));
  }

  @Test
  void readersMayRaceWhileItIsBuiltAndDropped() throws Exception {
    Callable<Void> reader =
        () -> {
          for (int i = 1; i <= 2000; i++) {
            assertThat(lines.sumOfPrice()).isEqualTo(4950);
            assertThat(lines.call("maxOfPriceByGenre", "g1")).hasToString("Optional[97]");
            assertThat(lines.countPerGenre()).hasToString("{g0=34, g1=33, g2=33}");
            if (i % 37 == 0) {
              lines.revalidate();
            }
          }
          return null;
        };
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<Void> done : threads.invokeAll(Collections.nCopies(4, reader))) {
        done.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aGroupThatHasEmptiedIsNoLongerCounted() {
    Lines few = Lines.of(50, new AtomicInteger());
    few.add(new Line(new AtomicInteger(), "rare", 1));
    few.askOften("countPerGenre");

    few.removeLast();

    assertThat(few.explain("countPerGenre")).startsWith("kept");
    assertThat(few.countPerGenre()).containsOnlyKeys("g0", "g1", "g2");
  }
}
