package dev.listsmith.changes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.KeepLast;
import dev.listsmith.OnClash;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.jit.Warming.Mode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each combination of the three policies, beside a plain list that is merged, stably sorted and
 * cut.
 */
@Tag("slow")
class SettlingModelTest {
  private static final int STEPS = (int) (Long.getLong("listsmith.steps", 60_000) / 200);
  private static final int MOST = 40;

  record Row(int id, Integer rank, int count) {}

  interface Rows extends DelegatingCollection<Row, Rows> {
    @Invariant("a count is small")
    static boolean isSmall(Row row) {
      return row.count() < 25;
    }

    @Invariant("the total is lucky")
    default boolean isLucky() {
      return sumOfCount() % 13 != 12;
    }

    int sumOfCount();

    int updateByRank(int rank, UnaryOperator<Row> change);

    List<Row> findByRankBetween(int low, int high);

    List<Row> findTop3ByOrderByRankDesc();
  }

  @Unique("id")
  interface Merged extends Rows {
    @OnClash
    static Row merge(Row held, Row entering) {
      return entering.count() < 2
          ? held
          : entering.count() < 4
              ? entering
              : new Row(held.id(), held.rank(), held.count() + entering.count());
    }

    void saveAll(List<Row> rows);
  }

  @SortedBy("rank desc")
  interface Sorted extends Rows {}

  @KeepLast(MOST)
  interface Cut extends Rows {}

  interface MergedSorted extends Merged, Sorted {}

  interface MergedCut extends Merged, Cut {}

  interface SortedCut extends Sorted, Cut {}

  interface All extends Merged, Sorted, Cut {}

  private static final Comparator<Row> ORDER =
      Comparator.comparing(Row::rank, Comparator.nullsFirst(Comparator.<Integer>naturalOrder()))
          .reversed();

  private final SplittableRandom random = new SplittableRandom(Long.getLong("listsmith.seed", 1));
  private final List<Change<Row>> heard = new ArrayList<>();
  private List<Row> model = new ArrayList<>();
  private Rows real;
  private boolean listened;
  private Mirrors<Row> mirrors;
  private int accepted;

  @ParameterizedTest
  @ValueSource(
      classes = {
        Merged.class,
        Sorted.class,
        Cut.class,
        MergedSorted.class,
        MergedCut.class,
        SortedCut.class,
        All.class
      })
  @SuppressWarnings("JdkObsolete") // users have linked lists
  void theCollectionAgreesWithTheModel(Class<? extends Rows> type) {
    CollectionFactory<Row, ? extends Rows> plain = DelegatingCollection.factory(type);
    CollectionFactory<Row, ? extends Rows> told = plain.afterChange(heard::add);
    List<Supplier<Rows>> makers =
        List.of(
            plain::create,
            told::create,
            told.threadSafe()::create,
            () -> told.wrap(new ArrayList<>()),
            () -> told.wrap(new LinkedList<>()),
            () -> told.wrap(Collections.synchronizedList(new ArrayList<>())));
    for (Mode mode : List.of(Mode.NEVER, Mode.ALWAYS)) {
      for (int kind = 0; kind < makers.size(); kind++) {
        real = makers.get(kind).get();
        listened = kind > 0;
        mirrors =
            listened
                ? new Mirrors<>(
                    real,
                    kind > 2,
                    Row::count,
                    row -> row.id() % 7,
                    row -> row.id() == 5 && row.count() > 6)
                : null;
        model = new ArrayList<>();
        Busy.in(mode, () -> IntStream.range(0, STEPS).forEach(step -> change(plain)));
      }
    }

    assertThat(accepted).isGreaterThan(4 * STEPS);
  }

  private Row row() {
    return new Row(
        random.nextInt(70),
        random.nextInt(15) == 0 ? null : random.nextInt(12),
        random.nextInt(10));
  }

  private void change(CollectionFactory<Row, ? extends Rows> factory) {
    Row row = row();
    List<Row> some =
        Stream.generate(this::row)
            .limit(random.nextInt(8) == 0 ? 50 : random.nextInt(1, 5))
            .toList();
    int gap = random.nextInt(model.size() + 1);
    int rank = random.nextInt(12);
    switch (random.nextInt(11)) {
      case 0, 1 ->
          attempt(
              settled(plus(model, List.of(row)), model), () -> assertChanges(() -> real.add(row)));
      case 2 ->
          attempt(settled(plus(model, some), model), () -> assertChanges(() -> real.addAll(some)));
      case 3 -> attempt(with(list -> list.add(gap, row)), () -> real.add(gap, row));
      case 4 -> attempt(cut(plus(model, List.of(row))), () -> real.addLast(row));
      case 5 -> {
        Predicate<Row> goes = old -> old.id() % (model.size() > 60 ? 2 : 12) == rank % 2;
        if (model.stream().anyMatch(goes)) {
          attempt(with(list -> list.removeIf(goes)), () -> real.removeIf(goes));
        }
      }
      case 6 -> {
        Consumer<List<Row>> edit =
            list -> {
              Collections.rotate(list, rank % 3);
              list.addAll(gap, some);
            };
        attempt(settled(with(edit), model, true), () -> real.edit(edit));
      }
      case 7 -> {
        UnaryOperator<Row> update =
            old -> new Row(old.id(), old.id() % 2 == 0 ? old.rank() : row.rank(), row.count());
        if (model.stream().anyMatch(old -> Objects.equals(old.rank(), rank))) {
          attempt(
              placed(
                  with(
                      list ->
                          list.replaceAll(
                              old -> Objects.equals(old.rank(), rank) ? update.apply(old) : old))),
              () -> real.updateByRank(rank, update));
        }
      }
      case 8 -> {
        if (real instanceof Merged keyed) {
          attempt(
              placed(with(list -> some.forEach(each -> save(each, list)))),
              () -> keyed.saveAll(some));
        }
      }
      case 9 -> {
        // A result may be out of order, and is put in order by its first change.
        Rows shuffled = real.sorted(Comparator.comparingInt(Row::count));
        List<Row> expected = settled(plus(shuffled, List.of(row)), shuffled, false);
        if (isSound(expected) && !expected.equals(shuffled)) {
          assertThat(shuffled.plus(List.of(row)).equals(expected))
              .as("%s plus %s", shuffled, row)
              .isTrue();
        }
      }
      default -> {
        List<Row> expected = settled(some, List.of());
        assertThat(factory.violations(some).isEmpty()).isEqualTo(isSound(expected));
        if (isSound(expected)) {
          assertThat(factory.copyOf(some).equals(expected)).as("a load of %s", some).isTrue();
        }
      }
    }
    assertThat(real.findByRankBetween(rank, rank + 2))
        .isEqualTo(
            model.stream()
                .filter(old -> old.rank() != null && old.rank() >= rank && old.rank() <= rank + 2)
                .toList());
    assertThat(real.findTop3ByOrderByRankDesc())
        .isEqualTo(model.stream().sorted(ORDER).limit(3).toList());
  }

  private void assertChanges(BooleanSupplier change) {
    boolean changed = change.getAsBoolean();
    assertThat(changed).isEqualTo(real.size() != model.size() || !minus(real, model).isEmpty());
  }

  private List<Row> with(Consumer<List<Row>> change) {
    List<Row> next = new ArrayList<>(model);
    change.accept(next);
    return next;
  }

  private static List<Row> plus(List<Row> rows, List<Row> more) {
    return Stream.concat(rows.stream(), more.stream()).toList();
  }

  private static void save(Row row, List<Row> list) {
    int holder = list.stream().map(Row::id).toList().indexOf(row.id());
    list.add(holder < 0 ? list.size() : holder, row);
    if (holder >= 0) {
      list.remove(holder + 1);
    }
  }

  private List<Row> settled(List<Row> proposed, List<Row> before) {
    return settled(proposed, before, false);
  }

  /** Null if a merged element is refused. */
  private List<Row> settled(List<Row> proposed, List<Row> before, boolean edited) {
    List<Row> rows = new ArrayList<>(proposed);
    Map<Integer, Row> holders = new HashMap<>();
    before.forEach(old -> holders.put(old.id(), old));
    for (Row newcomer : real instanceof Merged ? minus(proposed, before) : List.<Row>of()) {
      Row holder = holders.putIfAbsent(newcomer.id(), newcomer);
      if (holder != null) {
        Row merged = Merged.merge(holder, newcomer);
        rows.remove(indexOf(newcomer, rows));
        rows.set(indexOf(holder, rows), merged);
        holders.put(newcomer.id(), merged);
        if (!Rows.isSmall(merged)) {
          return null;
        }
      }
    }
    return edited || before.isEmpty() ? cut(sorted(rows)) : cut(sorted(rerankedLast(rows, before)));
  }

  /** For rows that each stand in the place of an old one, or after them all. */
  private List<Row> placed(List<Row> rows) {
    return cut(sorted(rerankedLast(rows, model)));
  }

  private List<Row> rerankedLast(List<Row> rows, List<Row> before) {
    Predicate<Integer> keepsPlace =
        i ->
            !(real instanceof Sorted)
                || (i < before.size() && ORDER.compare(before.get(i), rows.get(i)) == 0);
    return IntStream.range(0, rows.size())
        .boxed()
        .sorted(Comparator.comparing(i -> !keepsPlace.test(i)))
        .map(rows::get)
        .toList();
  }

  private List<Row> sorted(List<Row> rows) {
    return real instanceof Sorted ? rows.stream().sorted(ORDER).toList() : rows;
  }

  private List<Row> cut(List<Row> rows) {
    return real instanceof Cut ? rows.subList(Math.max(0, rows.size() - MOST), rows.size()) : rows;
  }

  private boolean isSound(List<Row> rows) {
    return rows != null
        && rows.stream().mapToInt(Row::count).sum() % 13 != 12
        && sorted(rows).equals(rows)
        && cut(rows).size() == rows.size()
        && (!(real instanceof Merged)
            || rows.stream().map(Row::id).distinct().count() == rows.size());
  }

  private void attempt(List<Row> expected, Runnable change) {
    Throwable thrown = catchThrowable(change::run);
    if (isSound(expected) ? thrown != null : !(thrown instanceof InvariantViolationException)) {
      throw new AssertionError("from " + model + " to " + expected, thrown);
    }
    List<Row> now = List.copyOf(real);
    assertThat(now).as("from %s", model).isEqualTo(thrown == null ? expected : model);
    if (listened) {
      assertThat(heard.stream().flatMap(told -> told.added().stream()).toList())
          .isEqualTo(minus(now, model));
      assertThat(heard.stream().flatMap(told -> told.removed().stream()).toList())
          .isEqualTo(minus(model, now));
      mirrors.compare(now, thrown != null);
    }
    accepted += thrown == null ? 1 : 0;
    heard.clear();
    model = now;
  }

  private static List<Row> minus(List<Row> rows, List<Row> others) {
    return rows.stream().filter(row -> indexOf(row, others) < 0).toList();
  }

  private static int indexOf(Object row, List<Row> rows) {
    return IntStream.range(0, rows.size()).filter(i -> rows.get(i) == row).findFirst().orElse(-1);
  }
}
