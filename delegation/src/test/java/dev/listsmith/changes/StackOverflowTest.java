package dev.listsmith.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.Cached;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One change at each depth near the end of the stack, so that every call in it overflows in turn.
 */
@Tag("slow")
class StackOverflowTest {
  record Row(int id, int group, int price) {}

  @Unique("id")
  @Indexed("group")
  interface Rows extends DelegatingCollection<Row, Rows> {
    @Invariant("the total is at most 1000")
    default boolean isWithinLimit() {
      return sumOfPrice() <= 1000;
    }

    long sumOfPrice();

    @Cached
    default int cachedSize() {
      return size();
    }
  }

  @Indexed("group")
  interface Free extends DelegatingCollection<Row, Free> {
    @Cached
    default int cachedSize() {
      return size();
    }
  }

  private static final List<Row> START =
      IntStream.range(0, 40).mapToObj(id -> new Row(id, id % 4, 1)).toList();
  private static final Row CHEAP = new Row(100, 1, 5);
  private static final Row DEAR = new Row(101, 1, 5000);
  private static final Row TWIN = new Row(7, 1, 5);

  private static final Map<String, Consumer<DelegatingCollection<Row, ?>>> CHANGES =
      Map.of(
          "add", rows -> rows.add(CHEAP),
          "refused add", rows -> rows.add(3, DEAR),
          "duplicate", rows -> rows.add(TWIN),
          "set", rows -> rows.set(5, CHEAP),
          "remove", rows -> rows.remove(5),
          "refused addAll", rows -> rows.addAll(2, List.of(CHEAP, DEAR)),
          "removeIf", rows -> rows.removeIf(row -> row.group() == 2),
          "sort", rows -> rows.sort(Comparator.comparingInt(Row::group)),
          "edit",
              rows ->
                  rows.edit(
                      draft -> {
                        draft.remove(0);
                        draft.add(20, CHEAP);
                      }),
          "revalidate", DelegatingCollection::revalidate);

  static Set<String> changes() {
    return new TreeSet<>(CHANGES.keySet());
  }

  @ParameterizedTest
  @MethodSource("changes")
  void underRules(String change) throws InterruptedException {
    sweep(change, () -> DelegatingCollection.copyOf(Rows.class, START));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void withNoRule(String change) throws InterruptedException {
    sweep(change, () -> DelegatingCollection.copyOf(Free.class, START));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void onAWrappedList(String change) throws InterruptedException {
    sweep(change, () -> DelegatingCollection.wrap(Rows.class, new ArrayList<>(START)));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void underLiveViews(String change) throws InterruptedException {
    Comparator<Row> byGroup = Comparator.comparingInt(Row::group);
    IdentityHashMap<Free, Free> views = new IdentityHashMap<>();
    sweep(
        change,
        () -> {
          Free rows = DelegatingCollection.copyOf(Free.class, START);
          Free odd = DelegatingCollection.live(rows, row -> row.id() % 2 == 1 || row.id() > 99);
          views.put(rows, DelegatingCollection.live(odd, row -> true, byGroup));
          return rows;
        });
    views.forEach(
        (rows, view) ->
            assertThat(view)
                .isEqualTo(rows.filter(row -> row.id() % 2 == 1 || row.id() > 99).sorted(byGroup)));
  }

  private static void sweep(String name, Supplier<DelegatingCollection<Row, ?>> maker)
      throws InterruptedException {
    Consumer<DelegatingCollection<Row, ?>> change = CHANGES.get(name);
    DelegatingCollection<Row, ?> unhurried = warmed(maker.get());
    Throwable refusal = catchThrowable(() -> change.accept(unhurried));
    List<Row> changed = List.copyOf(unhurried);
    assertThat(refusal == null || changed.equals(START)).isTrue();
    assertConsistent(unhurried);

    Descent descent = new Descent(change, maker);
    Thread thread = new Thread(null, descent, "small stack", 256 * 1024);
    thread.start();
    thread.join();

    assertThat(descent.overflows).isPositive();
    for (DelegatingCollection<Row, ?> rows : descent.lists.subList(0, descent.used)) {
      assertThat(List.copyOf(rows)).isIn(START, changed);
      assertConsistent(rows);
    }
  }

  private static DelegatingCollection<Row, ?> warmed(DelegatingCollection<Row, ?> rows) {
    for (int call = 0; call < 12; call++) {
      rows.call("sumOfPrice");
      rows.call("findAllByGroup", 1);
      int unused = cachedSizeOf(rows);
    }
    return rows;
  }

  private static int cachedSizeOf(Object rows) {
    return rows instanceof Rows ruled ? ruled.cachedSize() : ((Free) rows).cachedSize();
  }

  private static void assertConsistent(DelegatingCollection<Row, ?> rows) {
    assertThat(rows.call("sumOfPrice")).isEqualTo(rows.stream().mapToLong(Row::price).sum());
    assertThat(rows.call("findAllByGroup", 1))
        .isEqualTo(rows.stream().filter(row -> row.group() == 1).toList());
    assertThat(cachedSizeOf(rows)).isEqualTo(rows.size());
    if (rows instanceof Rows) {
      assertThatThrownBy(() -> rows.add(rows.get(8)))
          .isInstanceOf(InvariantViolationException.class);
    }
    assertThat(rows.add(new Row(200, 0, 1))).isTrue();
  }

  /** Goes to the end of the stack, and makes the change on a new list at each step back. */
  private static final class Descent implements Runnable {
    final Consumer<DelegatingCollection<Row, ?>> change;
    final List<DelegatingCollection<Row, ?>> lists = new ArrayList<>();
    int used;
    int overflows;
    int completed;

    Descent(
        Consumer<DelegatingCollection<Row, ?>> change,
        Supplier<DelegatingCollection<Row, ?>> maker) {
      this.change = change;
      for (int i = 0; i < 250; i++) {
        lists.add(warmed(maker.get()));
      }
    }

    @Override
    @SuppressWarnings("InfiniteRecursion")
    public void run() {
      try {
        run();
      } catch (StackOverflowError end) {
        // From here on, each return leaves a little more stack.
      }
      if (completed < 5 && used < lists.size()) {
        DelegatingCollection<Row, ?> rows = lists.get(used);
        used++;
        try {
          change.accept(rows);
          completed++;
        } catch (StackOverflowError overflow) {
          overflows++;
        } catch (InvariantViolationException refused) {
          completed++;
        }
      }
    }
  }
}
