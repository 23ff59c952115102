package dev.listsmith.changes;

import static dev.listsmith.changes.Blames.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.Adjacent;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.NoOverlap;
import dev.listsmith.SortedBy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Counts the comparisons that each rule makes in a load and in one change. */
class RuleCostsTest {
  private static final int SIZE = 4_096;
  private static final int LOG = 12;
  private static final int GROUP = 4;
  private static final AtomicInteger TESTS = new AtomicInteger();

  record Time(int minute) implements Comparable<Time> {
    @Override
    public int compareTo(Time other) {
      TESTS.incrementAndGet();
      return Integer.compare(minute, other.minute);
    }
  }

  record Slot(int group, Time start, Time end) {
    static Slot numbered(int number) {
      return new Slot(number / GROUP, new Time(10 * number), new Time(10 * number + 2));
    }
  }

  interface Slots extends DelegatingCollection<Slot, Slots> {}

  private static List<Slot> shuffled() {
    List<Slot> slots = new ArrayList<>(IntStream.range(0, SIZE).mapToObj(Slot::numbered).toList());
    Collections.shuffle(slots, new Random(1));
    return slots;
  }

  private static int testsOf(Runnable work) {
    TESTS.set(0);
    work.run();
    return TESTS.get();
  }

  private static int testsOfALoad(Class<? extends Slots> type) {
    return testsOf(() -> DelegatingCollection.copyOf(type, shuffled()));
  }

  /** Of an add, once the first has built what it needs. */
  private static int testsOfAnAdd(Slots slots) {
    slots.add(new Slot(7, new Time(303), new Time(304)));
    return testsOf(() -> slots.add(new Slot(500, new Time(20_003), new Time(20_004))));
  }

  private static int testsOfAnAdd(Class<? extends Slots> type) {
    return testsOfAnAdd(DelegatingCollection.copyOf(type, shuffled()));
  }

  @NoOverlap(from = "start", to = "end")
  interface Apart extends Slots {}

  @Test
  void rangesTakeLogarithmicTimeForEachElement() {
    CollectionFactory<Slot, Apart> apart = DelegatingCollection.factory(Apart.class);

    assertThat(testsOfALoad(Apart.class)).isBetween(SIZE, 4 * SIZE * LOG);
    assertThat(testsOf(() -> apart.wrap(shuffled()))).isBetween(SIZE, 4 * SIZE * LOG);
    assertThat(testsOf(() -> apart.violations(shuffled()))).isBetween(SIZE, 4 * SIZE * LOG);
    assertThat(testsOfAnAdd(Apart.class)).isBetween(LOG, 3 * LOG);
  }

  @Test
  void soDoARefusalAReplacementAndAFewAtOnce() {
    Slots slots = DelegatingCollection.copyOf(Apart.class, shuffled());
    slots.set(0, slots.get(0));
    List<Slot> few = IntStream.range(SIZE, SIZE + 3).mapToObj(Slot::numbered).toList();

    assertThat(testsOf(() -> slots.set(1, slots.get(1)))).isLessThan(5 * LOG);
    assertThat(testsOf(() -> refusal(() -> slots.add(Slot.numbered(9))))).isLessThan(5 * LOG);
    assertThat(testsOf(() -> slots.addAll(few))).isLessThan(15 * LOG);
  }

  @Test
  void onAWrappedListARangeTakesOnePass() {
    assertThat(testsOfAnAdd(DelegatingCollection.wrap(Apart.class, shuffled())))
        .isBetween(SIZE, 3 * SIZE);
  }

  @Test
  void aCopyWithOneMoreRangeTakesOnePassAndBuildsNoIndex() {
    Slots slots = DelegatingCollection.copyOf(Apart.class, shuffled());

    assertThat(testsOf(() -> slots.plus(List.of(Slot.numbered(SIZE))))).isBetween(SIZE, 3 * SIZE);
    assertThat(testsOfAnAdd(slots.plus(List.of(Slot.numbered(SIZE))))).isLessThan(3 * LOG);
  }

  @SortedBy("start")
  interface Sorted extends Slots {}

  @Test
  void anOrderTakesOneSortOrOneSearch() {
    assertThat(testsOfALoad(Sorted.class)).isBetween(SIZE, SIZE * (LOG + 2));
    assertThat(testsOfAnAdd(Sorted.class)).isBetween(LOG, LOG + 4);
  }

  interface Neighbours extends Slots {
    @Adjacent
    static boolean connect(Slot slot, Slot next) {
      return TESTS.incrementAndGet() > 0;
    }
  }

  @Test
  void neighboursTakeTwoTestsForAnInsertionAndOneForItsRemoval() {
    Slots slots = DelegatingCollection.copyOf(Neighbours.class, shuffled());

    assertThat(testsOfALoad(Neighbours.class)).isEqualTo(SIZE - 1);
    assertThat(testsOf(() -> slots.add(9, Slot.numbered(0)))).isEqualTo(2);
    assertThat(testsOf(() -> slots.remove(9))).isEqualTo(1);
    assertThat(testsOf(() -> slots.subList(9, 20).clear())).isEqualTo(1);
    assertThat(testsOf(() -> slots.set(9, Slot.numbered(0)))).isEqualTo(2);
    assertThat(testsOf(slots::removeFirst)).isZero();
  }

  interface Pairs extends Slots {
    @Invariant(per = "group")
    static boolean getAlong(Slot a, Slot b) {
      return TESTS.incrementAndGet() > 0;
    }
  }

  @Test
  void aRuleOfTwoTakesEachGroupsSquareInALoadAndOnePassOverAGroupInAnAdd() {
    assertThat(testsOfALoad(Pairs.class)).isEqualTo(SIZE * (GROUP - 1));
    assertThat(testsOfAnAdd(Pairs.class)).isEqualTo(2 * GROUP);
  }

  interface Limited extends Slots {
    @Invariant(per = "group")
    default boolean isFair() {
      return TESTS.addAndGet(size()) > 0;
    }
  }

  @Test
  void aRuleOfGroupsSeesEachGroupThatIsTouchedOnce() {
    assertThat(testsOfALoad(Limited.class)).isEqualTo(SIZE);
    assertThat(testsOfAnAdd(Limited.class)).isEqualTo(GROUP + 1);
  }
}
