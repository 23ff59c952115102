package dev.listsmith.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.KeepLast;
import dev.listsmith.Unique;
import dev.listsmith.busy.Busy;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An operation allocates in proportion to its answer or its change, and not to the list. */
class AllocationTest {
  private static final int SIZE = 100_000;

  /** A copy of the list takes forty times as much. */
  private static final int LITTLE = 10_000;

  private static final AtomicInteger READS = new AtomicInteger();

  record Row(int id) {
    @Override
    public int id() {
      READS.incrementAndGet();
      return id;
    }
  }

  @Indexed("id")
  interface Rows extends DelegatingCollection<Row, Rows> {
    Optional<Row> findFirstByIdGreaterThan(int id);

    long sumOfId();
  }

  @Indexed("id")
  @Unique("id")
  @KeepLast(SIZE)
  interface Latest extends DelegatingCollection<Row, Latest> {}

  private static final List<Row> ALL = IntStream.range(0, SIZE).mapToObj(Row::new).toList();

  private static long bytesOf(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  /** The least of a few runs, since one may also load or generate classes. */
  private static long leastBytesOf(Runnable work) {
    return IntStream.range(0, 4).mapToLong(run -> bytesOf(work)).min().orElseThrow();
  }

  private static Rows rows(String kind) {
    CollectionFactory<Row, Rows> factory = DelegatingCollection.factory(Rows.class);
    return switch (kind) {
      case "thread-safe" -> factory.threadSafe().copyOf(ALL);
      case "wrapped" -> factory.wrap(new ArrayList<>(ALL));
      default -> factory.copyOf(ALL);
    };
  }

  private static void assertCheap(Rows rows, Function<Rows, ?> read, Object expected) {
    Busy.coldAndThenBusy(
        () -> {
          assertThat(read.apply(rows)).isEqualTo(expected);
          Runnable reading =
              () -> {
                Object unused = read.apply(rows);
              };
          assertThat(leastBytesOf(reading)).isLessThan(LITTLE);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"owned", "thread-safe", "wrapped"})
  void aReadThatStopsEarlyCopiesNoList(String kind) {
    Rows rows = rows(kind);
    List<Row> lastTwo = List.of(ALL.get(SIZE - 1), ALL.get(SIZE - 2));
    Optional<Row> fifth = Optional.of(ALL.get(5));

    assertCheap(rows, all -> all.stream().skip(5).findFirst(), fifth);
    assertCheap(rows, all -> all.readOnly().stream().skip(5).findFirst(), fifth);
    assertCheap(rows, all -> all.subList(5, SIZE).findFirstByIdGreaterThan(0), fifth);
    assertCheap(rows, all -> all.reversed().limit(2), lastTwo);
    assertCheap(rows, all -> all.subList(5, SIZE).limit(2), ALL.subList(5, 7));
    assertCheap(rows, all -> all.subList(5, SIZE).stream().findFirst(), fifth);
    assertCheap(rows, all -> all.subList(5, SIZE).iterator().next(), ALL.get(5));
    assertCheap(rows, all -> all.reversed().stream().limit(2).toList(), lastTwo);
    assertCheap(rows, all -> all.reversed().iterator().next(), lastTwo.get(0));
    assertCheap(rows, all -> all.reversed().subList(0, 2).stream().toList(), lastTwo);
  }

  @ParameterizedTest
  @ValueSource(strings = {"owned", "thread-safe"})
  void aPageOrAnAggregateOfAPartCopiesNoList(String kind) {
    Rows rows = rows(kind);

    assertCheap(rows, all -> all.skip(100).limit(20), ALL.subList(100, 120));
    assertCheap(rows, all -> all.limit(SIZE / 2).skip(SIZE / 2 - 1), List.of(ALL.get(49_999)));
    assertCheap(rows, all -> all.subList(50, SIZE).skip(50).limit(20), ALL.subList(100, 120));
    assertCheap(rows, all -> all.reversed().skip(SIZE - 2), List.of(ALL.get(1), ALL.get(0)));
    assertCheap(rows, all -> all.reversed().indexOf(ALL.get(SIZE - 3)), 2);
    assertCheap(rows, all -> all.subList(1, SIZE).lastIndexOf(ALL.get(SIZE - 1)), SIZE - 2);
  }

  @Test
  void aPartThatSharesTheArrayChangesApartFromItsSource() {
    Rows rows = rows("owned");
    Rows rest = rows.skip(10);
    Rows start = rows.subList(1, SIZE).limit(SIZE / 2);

    start.add(new Row(-1));
    rows.removeFirst();
    rows.set(20, new Row(-2));

    assertThat(rest.equals(ALL.subList(10, SIZE))).isTrue();
    assertThat(start.limit(SIZE / 2).equals(ALL.subList(1, SIZE / 2 + 1))).isTrue();
    assertThat(rows.get(SIZE / 2)).isSameAs(ALL.get(SIZE / 2 + 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"owned", "thread-safe", "wrapped"})
  void aStreamOfAViewMayBeStartedAndThenSplit(String kind) {
    Rows rows = rows(kind);
    List<Row> expected = new ArrayList<>(ALL.subList(3, 40));
    Collections.reverse(expected);
    Map.of(expected, rows.subList(3, 40).reversed(), ALL.subList(3, 40), rows.subList(3, 40))
        .forEach(
            (elements, view) -> {
              List<Row> seen = new ArrayList<>();
              Spliterator<Row> rest = view.spliterator();
              rest.tryAdvance(seen::add);
              rest.trySplit().forEachRemaining(seen::add);
              rest.tryAdvance(seen::add);
              rest.forEachRemaining(seen::add);
              assertThat(seen).isEqualTo(elements);
            });
  }

  @Test
  void aStreamNoticesThatTheOwnerHasResizedAWrappedList() {
    List<Row> backing = new ArrayList<>(ALL.subList(0, 5));
    Iterator<Row> stream = DelegatingCollection.wrap(Rows.class, backing).stream().iterator();
    stream.next();

    backing.remove(0);

    assertThatThrownBy(stream::next).isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void clearingCopiesNothing() {
    rows("owned").clear();
    Rows rows = rows("owned");
    Rows copy = rows.copy();

    assertThat(bytesOf(rows::clear)).isLessThan(LITTLE);
    assertThat(rows).isEmpty();
    assertThat(copy.equals(ALL)).isTrue();
  }

  @Test
  void aQueueKeepsItsSumWithoutReadingTheElementsThatStay() {
    Rows queue = rows("owned");
    Runnable turn =
        () -> {
          queue.add(queue.removeFirst());
          assertThat(queue.sumOfId()).isEqualTo((long) SIZE * (SIZE - 1) / 2);
        };
    IntStream.range(0, 300).forEach(unused -> turn.run());
    READS.set(0);

    assertThat(leastBytesOf(turn)).isLessThan(LITTLE);
    assertThat(READS).hasValueLessThanOrEqualTo(8);
  }

  @Test
  void evictionUnderAKeyTouchesOnlyWhatComesAndGoes() {
    Latest latest = DelegatingCollection.copyOf(Latest.class, ALL);
    AtomicInteger ids = new AtomicInteger(SIZE);
    Runnable add = () -> latest.add(new Row(ids.getAndIncrement()));
    IntStream.range(0, 300).forEach(unused -> add.run());
    READS.set(0);

    assertThat(leastBytesOf(add)).isLessThan(LITTLE);
    assertThat(READS).hasValueLessThanOrEqualTo(24);
    assertThat(latest.getFirst()).isSameAs(ALL.get(304));
  }
}
