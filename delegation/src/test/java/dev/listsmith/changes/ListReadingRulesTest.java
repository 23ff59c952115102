package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Cached;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.OnViolation;
import dev.listsmith.busy.Busy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** An element rule that reads the list meets the other elements of its own change too. */
class ListReadingRulesTest {
  private static final AtomicInteger PLAIN_RUNS = new AtomicInteger();

  interface Spaced extends DelegatingCollection<Integer, Spaced> {
    @Invariant("no two are next to each other")
    default boolean isApart(Integer number) {
      return stream().noneMatch(other -> Math.abs(other - number) <= 1);
    }

    @Invariant
    default boolean isPositive(Integer number) {
      PLAIN_RUNS.incrementAndGet();
      return number > 0;
    }
  }

  private static final CollectionFactory<Integer, Spaced> SPACED =
      DelegatingCollection.factory(Spaced.class);

  private static List<Spaced> everyKindHolding(List<Integer> numbers) {
    return List.of(
        SPACED.copyOf(numbers),
        SPACED.threadSafe().copyOf(numbers),
        SPACED.wrap(new ArrayList<>(numbers)));
  }

  private static final List<String> SEEN = new ArrayList<>();

  interface Spied extends DelegatingCollection<String, Spied> {
    @Invariant
    default boolean looks(String word) {
      return SEEN.add(word + " meets " + String.join("", this));
    }
  }

  private static List<String> rereadBy(Consumer<Spied> change, int newcomers) {
    Spied list = DelegatingCollection.copyOf(Spied.class, List.of("a", "b", "c"));
    SEEN.clear();
    change.accept(list);
    return List.copyOf(SEEN.subList(newcomers, SEEN.size()));
  }

  @Test
  void eachNewcomerMeetsTheEarlierOnesWhereTheyWillStand() {
    assertThat(rereadBy(list -> list.addAll(1, List.of("x", "y", "z")), 3))
        .containsExactly("x meets abc", "y meets axbc", "z meets axybc");
    assertThat(rereadBy(list -> list.reversed().addAll(1, List.of("x", "y", "z")), 3))
        .containsExactly("x meets abc", "y meets abxc", "z meets abyxc");
    Consumer<List<String>> scattered =
        draft -> {
          draft.set(2, "x");
          draft.addAll(List.of("y", "z"));
          draft.add(0, "w");
        };
    assertThat(rereadBy(list -> list.edit(scattered), 4))
        .containsExactly("w meets abc", "x meets wabc", "y meets wabx", "z meets wabxy");
  }

  @Test
  void everyChangeOfManyIsRefusedAsTheAddsWouldBe() {
    List<Integer> close = List.of(30, 50, 31);
    List<Consumer<Spaced>> routes =
        List.of(
            list -> list.addAll(close),
            list -> list.addAll(1, close),
            list -> list.reversed().addAll(close),
            list -> list.subList(0, 1).addAll(close),
            list -> list.plus(close),
            list -> list.edit(draft -> draft.addAll(0, close)),
            list -> list.replaceAll(number -> 40 + number / 10),
            list -> SPACED.copyOf(close));
    Busy.coldAndThenBusy(
        () -> {
          for (Spaced list : everyKindHolding(List.of(10, 20))) {
            for (Consumer<Spaced> route : routes) {
              assertThatThrownBy(() -> route.accept(list))
                  .hasMessageContaining("no two are next to each other");
              assertThat(list).containsExactly(10, 20);
            }
            assertThat(list.addAll(List.of(30, 50))).isTrue();
          }
        });
  }

  @Test
  void violationsListsEachAndARefusedOneStandsInNobodysWay() {
    assertThat(SPACED.violations(List.of(10, 11, 12, 13, 20)))
        .extracting(fault -> fault.position().getAsInt())
        .containsExactly(1, 3);
  }

  @Test
  void aRuleThatDidNotReadTheListRunsOnce() {
    for (Spaced list : everyKindHolding(List.of(10))) {
      PLAIN_RUNS.set(0);

      list.addAll(List.of(20, 30, 40));

      assertThat(PLAIN_RUNS).hasValue(3);
    }
  }

  @Test
  void aRecheckAcceptsAnElementThatPassesAgainstAllTheOthers() {
    SPACED.copyOf(List.of(10, 20)).revalidate();

    assertThatThrownBy(() -> SPACED.wrap(List.of(10, 20, 21))).hasMessageContaining("broken by 20");
  }

  interface Twins extends DelegatingCollection<Integer, Twins> {
    @Invariant("the size is even before an element that is negative")
    default boolean fits(Integer number) {
      return number > 0 || size() % 2 == 0;
    }
  }

  @Test
  void passingAgainstAllTheOthersIsEnoughInAChangeToo() {
    assertThat(DelegatingCollection.copyOf(Twins.class, List.of(1, -1, 2))).hasSize(3);
    assertThatThrownBy(() -> DelegatingCollection.copyOf(Twins.class, List.of(1, -1)))
        .isInstanceOf(InvariantViolationException.class);
  }

  interface Budget extends DelegatingCollection<Integer, Budget> {
    @Invariant
    default void fits(Integer cost) {
      if (total() + cost > 10) {
        throw new ArithmeticException("over by " + cost);
      }
    }

    @Cached
    default int total() {
      return stream().mapToInt(Integer::intValue).sum();
    }
  }

  @Test
  void aCachedValueCountsAsAReadAndIsNotLeftStale() {
    Budget budget = DelegatingCollection.copyOf(Budget.class, List.of(2));
    assertThat(budget.total()).isEqualTo(2);

    assertThatThrownBy(() -> budget.addAll(List.of(4, 5))).hasMessage("over by 5");
    assertThat(budget.total()).isEqualTo(2);
  }

  abstract static class Adjustable implements DelegatingCollection<Integer, Adjustable> {
    int most = 100;

    @Invariant
    boolean isSmall(Integer number) {
      return number <= most;
    }
  }

  @Test
  void aRecheckStillGoesByTheInstancesOwnFields() {
    Adjustable numbers = DelegatingCollection.copyOf(Adjustable.class, List.of(50));
    numbers.most = 10;

    assertThatThrownBy(numbers::revalidate).isInstanceOf(InvariantViolationException.class);
  }

  interface Numbers extends DelegatingCollection<Integer, Numbers> {}

  /** An owner whose rule reads its own field. */
  static final class Owner {
    final Numbers numbers;
    int plainRuns;

    Owner(UnaryOperator<CollectionFactory<Integer, Numbers>> settings) {
      numbers =
          settings
              .apply(DelegatingCollection.factory(Numbers.class))
              .require(number -> ++plainRuns > 0, "counted")
              .require(this::isNew, "it is new")
              .create();
    }

    private boolean isNew(Integer number) {
      return !numbers.contains(number);
    }
  }

  @Test
  void aFactorysRuleThatReadsTheListMeetsTheOtherNewcomersToo() {
    Busy.coldAndThenBusy(
        () -> {
          for (Owner owner :
              List.of(new Owner(same -> same), new Owner(CollectionFactory::threadSafe))) {
            owner.numbers.addAll(List.of(1, 2));

            assertThat(owner.plainRuns).isEqualTo(2);
            assertThat(Blames.blamed(() -> owner.numbers.addAll(List.of(3, 4, 3))))
                .isEqualTo("3 at 2");
            assertThat(owner.numbers).containsExactly(1, 2);
          }
        });
  }

  interface Copying extends Numbers {
    @Invariant
    default boolean isNew(Integer number) {
      return !DelegatingCollection.copyOf(Numbers.class, this).contains(number) && number > 0;
    }
  }

  @Test
  void copyingTheListIsAReadAndViolationsListsEachRefusalOnce() {
    assertThat(
            Blames.blamed(
                DelegatingCollection.factory(Copying.class).violations(List.of(1, -1, 2, 1))))
        .containsExactly("-1 at 1", "1 at 3");
  }

  interface Five extends Numbers {
    @Invariant
    default boolean hasRoom(Integer number) {
      return size() < 5;
    }
  }

  @Test
  void aNewcomerDoesNotTakeTheRoomOfAnElementThatOnlyMoves() {
    Numbers numbers = DelegatingCollection.copyOf(Five.class, List.of(1, 2, 3, 4));

    assertThat(
            Blames.blamed(
                () ->
                    numbers.edit(
                        draft -> {
                          Collections.reverse(draft);
                          draft.addAll(0, List.of(5, 6));
                        })))
        .isEqualTo("6");
  }

  private static final AtomicInteger REFUSALS = new AtomicInteger();

  interface Counted extends Spaced {
    @OnViolation
    static RuntimeException count(InvariantViolationException broken) {
      REFUSALS.incrementAndGet();
      return broken;
    }
  }

  @Test
  void aRefusalThatIsExcusedIsNoViolation() {
    REFUSALS.set(0);

    DelegatingCollection.copyOf(Counted.class, List.of(10, 20)).revalidate();
    assertThat(REFUSALS).hasValue(0);

    assertThat(Blames.blamed(() -> DelegatingCollection.wrap(Counted.class, List.of(5, 10, 11))))
        .isEqualTo("10 at 1");
    assertThat(REFUSALS).hasValue(1);
  }

  @Test
  void aVoidRuleIsExcusedInTheSameWay() {
    DelegatingCollection.copyOf(Budget.class, List.of(4, 5)).revalidate();

    assertThatThrownBy(() -> DelegatingCollection.wrap(Budget.class, List.of(6, 5)))
        .hasMessage("over by 6");
  }
}
