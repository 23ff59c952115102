package dev.listsmith.queries;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.Sort;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Aggregates, projections and sorts answer as a plain stream does, before and once they are busy.
 */
class BusyColumnsTest {
  private static final int CALLS = 1_200;

  private static final int UNREADABLE = 13;

  enum Grade {
    LOW,
    MIDDLE {},
    HIGH
  }

  record Box(int depth) {}

  record Lot(
      int id,
      long units,
      Integer rank,
      double weight,
      BigDecimal price,
      String name,
      Grade grade,
      LocalDate due,
      Box box) {
    public int getChecked() {
      if (id == UNREADABLE) {
        throw new IllegalStateException("unreadable");
      }
      return id;
    }
  }

  interface Lots extends DelegatingCollection<Lot, Lots> {
    long sumOfUnits();

    int sumOfRank();

    long sumOfBoxDepth();

    long sumOfChecked();

    long sumOfUnitsByGrade(Grade grade);

    double sumOfWeight();

    BigDecimal sumOfPrice();

    OptionalDouble averageOfUnits();

    long maxOfUnits();

    OptionalInt minOfBoxDepth();

    Optional<Double> minOfWeight();

    Optional<BigDecimal> maxOfPrice();

    Map<Grade, Long> countPerGrade();

    Map<Long, Lots> groupByUnits();

    Map<BigDecimal, List<Lot>> groupByPrice();

    List<String> names();

    Set<Grade> grades();

    Stream<LocalDate> dues();

    int[] ranks();

    double[] weights();

    Lots findAllByOrderByName();

    List<Lot> findByRankNotNullOrderByGradeDescDueAsc();

    Lots findTop3ByOrderByUnitsDesc();

    Optional<Lot> findFirstByOrderByRank();

    Lots findTop1ByOrderByPriceDesc();

    Lots findByGrade(Grade grade, Sort... sorts);

    Lots findTop2ByOrderByGrade(Sort sort);
  }

  record Case(String name, Function<Lots, Object> query, Function<List<Lot>, Object> byHand) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> cases() {
    return Stream.of(
        new Case("longs", Lots::sumOfUnits, all -> sum(all, Lot::units).longValueExact()),
        new Case("nullable", Lots::sumOfRank, all -> sum(all, Lot::rank).intValueExact()),
        new Case(
            "nested",
            Lots::sumOfBoxDepth,
            all -> sum(all, BusyColumnsTest::depth).longValueExact()),
        new Case("throwing", Lots::sumOfChecked, all -> sum(all, Lot::getChecked).longValueExact()),
        new Case(
            "by key",
            lots -> lots.sumOfUnitsByGrade(Grade.LOW),
            all -> sum(low(all), Lot::units).longValueExact()),
        new Case("doubles", Lots::sumOfWeight, all -> sum(all, Lot::weight).doubleValue()),
        new Case("decimals", Lots::sumOfPrice, all -> sum(all, Lot::price)),
        new Case("mean", Lots::averageOfUnits, BusyColumnsTest::meanOfUnits),
        new Case(
            "max",
            Lots::maxOfUnits,
            all -> present(all, Lot::units).max(naturalOrder()).orElseThrow()),
        new Case(
            "nested min",
            Lots::minOfBoxDepth,
            all -> present(all, BusyColumnsTest::depth).mapToInt(depth -> depth).min()),
        new Case(
            "min of zeros",
            Lots::minOfWeight,
            all -> present(all, Lot::weight).min(comparing(weight -> weight + 0.0))),
        new Case(
            "max of ties", Lots::maxOfPrice, all -> present(all, Lot::price).max(naturalOrder())),
        new Case(
            "countPer",
            Lots::countPerGrade,
            all -> groups(all, Lot::grade, group -> (long) group.size())),
        new Case("groupBy", Lots::groupByUnits, all -> groups(all, Lot::units, group -> group)),
        new Case(
            "groupBy value", Lots::groupByPrice, all -> groups(all, Lot::price, group -> group)),
        new Case("list", Lots::names, all -> all.stream().map(Lot::name).toList()),
        new Case(
            "set", Lots::grades, all -> new LinkedHashSet<>(all.stream().map(Lot::grade).toList())),
        new Case("stream", Lots::dues, all -> all.stream().map(Lot::due)),
        new Case("ints", Lots::ranks, BusyColumnsTest::ranks),
        new Case("array", Lots::weights, all -> all.stream().mapToDouble(Lot::weight).toArray()),
        new Case(
            "by text",
            Lots::findAllByOrderByName,
            all -> all.stream().sorted(by(Lot::name)).toList()),
        new Case(
            "two keys",
            Lots::findByRankNotNullOrderByGradeDescDueAsc,
            all ->
                all.stream()
                    .filter(lot -> lot.rank() != null)
                    .sorted(by(Lot::grade).reversed().thenComparing(by(Lot::due)))
                    .toList()),
        new Case(
            "top",
            Lots::findTop3ByOrderByUnitsDesc,
            all -> all.stream().sorted(by(Lot::units).reversed()).limit(3).toList()),
        new Case("first", Lots::findFirstByOrderByRank, all -> all.stream().min(by(Lot::rank))),
        new Case(
            "top one",
            Lots::findTop1ByOrderByPriceDesc,
            all -> all.stream().sorted(by(Lot::price).reversed()).limit(1).toList()),
        new Case("no sorts", lots -> lots.findByGrade(Grade.LOW), BusyColumnsTest::low),
        new Case(
            "sorts",
            lots -> lots.findByGrade(Grade.LOW, Sort.desc("box.depth"), Sort.asc("name")),
            all ->
                low(all).stream()
                    .sorted(by(BusyColumnsTest::depth).reversed().thenComparing(by(Lot::name)))
                    .toList()),
        new Case(
            "a sort more",
            lots -> lots.findTop2ByOrderByGrade(Sort.desc("due")),
            all ->
                all.stream()
                    .sorted(by(Lot::grade).thenComparing(by(Lot::due).reversed()))
                    .limit(2)
                    .toList()),
        new Case(
            "orderBy",
            lots -> lots.orderBy(Sort.asc("price")),
            all -> all.stream().sorted(by(Lot::price)).toList()));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theAnswerIsThatOfAPlainStream(Case tried) {
    Random random = new Random(14);
    CollectionFactory<Lot, Lots> factory = DelegatingCollection.factory(Lots.class);
    Busy.coldAndThenBusy(
        () -> {
          for (int call = 0; call < CALLS; call++) {
            int size = random.nextInt(random.nextInt(5) == 0 ? 70 : 12);
            List<Lot> all = Stream.generate(() -> lot(random)).limit(size).toList();
            Lots lots = call % 3 == 0 ? factory.wrap(new ArrayList<>(all)) : factory.copyOf(all);
            assertThat(outcome(() -> tried.query().apply(lots)))
                .as("call %d", call)
                .isEqualTo(outcome(() -> tried.byHand().apply(all)));
          }
        });
  }

  sealed interface Pet {}

  record Dog(int age) implements Pet {}

  record Cat(int age) implements Pet {}

  interface Pets extends DelegatingCollection<Pet, Pets> {
    List<Dog> dogs();

    Optional<Cat> cat();
  }

  @Test
  void aBusyQueryByTypeFindsTheSameElements() {
    Pets pets =
        DelegatingCollection.factory(Pets.class)
            .copyOf(List.of(new Dog(1), new Cat(2), new Dog(3)));
    Busy.coldAndThenBusy(
        () -> {
          assertThat(pets.dogs()).containsExactly(new Dog(1), new Dog(3));
          assertThat(pets.cat()).contains(new Cat(2));
        });
  }

  @Test
  void aNullLeftInAWrappedListHasNullValues() {
    Lot lot = new Lot(1, 5, 2, 0.5, BigDecimal.ONE, "a", Grade.LOW, null, null);
    List<Lot> backing = new ArrayList<>(List.of(lot));
    Lots lots = DelegatingCollection.factory(Lots.class).wrap(backing);
    backing.add(null);
    Busy.coldAndThenBusy(
        () -> {
          assertThat(lots.averageOfUnits()).hasValue(5);
          assertThat(lots.sumOfWeight()).isEqualTo(0.5);
          assertThat(lots.maxOfUnits()).isEqualTo(5);
          assertThat(lots.names()).containsExactly("a", null);
          assertThat(lots.countPerGrade()).containsOnlyKeys(Grade.LOW, null);
        });
  }

  /** The answer in a form whose {@code equals} sees its order, or the class of what was thrown. */
  private static Object outcome(Supplier<Object> query) {
    Object answer;
    try {
      answer = query.get();
    } catch (ArithmeticException
        | NoSuchElementException
        | IllegalStateException
        | QueryException e) {
      return e.getClass();
    }
    if (answer instanceof Map<?, ?> map) {
      return List.copyOf(map.entrySet());
    } else if (answer instanceof Set<?> set) {
      return new ArrayList<>(set);
    }
    return answer instanceof Stream<?> stream ? stream.toList() : answer;
  }

  private static Lot lot(Random r) {
    return new Lot(
        r.nextInt(100),
        r.nextInt(8) == 0 ? any(r, Long.MAX_VALUE, Long.MIN_VALUE, 1L << 53) : r.nextInt(9) - 3,
        r.nextInt(8) == 0 ? any(r, null, Integer.MAX_VALUE) : Integer.valueOf(r.nextInt(5)),
        r.nextInt(8) == 0 ? any(r, -0.0, 0.0, r.nextDouble(), 4e9 + 0.1) : r.nextInt(999) / 100.0,
        r.nextInt(8) == 0 ? null : BigDecimal.valueOf(any(r, 1, 10, 100), r.nextInt(3)),
        any(r, null, "", "a", "B", "long prefix 1", "long prefix 2", "\u0100b", "\u0101a"),
        any(r, null, Grade.LOW, Grade.MIDDLE, Grade.HIGH),
        r.nextInt(8) == 0 ? null : LocalDate.ofEpochDay(r.nextInt(5) * 200L),
        r.nextInt(8) == 0 ? null : new Box(r.nextInt(400)));
  }

  @SafeVarargs
  private static <V> V any(Random random, V... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static Integer depth(Lot lot) {
    return lot.box() == null ? null : lot.box().depth();
  }

  private static List<Lot> low(List<Lot> all) {
    return all.stream().filter(lot -> lot.grade() == Grade.LOW).toList();
  }

  private static <V> Stream<V> present(List<Lot> all, Function<Lot, V> property) {
    return all.stream().map(property).filter(Objects::nonNull);
  }

  private static <V extends Comparable<? super V>> Comparator<Lot> by(Function<Lot, V> property) {
    return comparing(property, nullsFirst(naturalOrder()));
  }

  private static BigDecimal sum(List<Lot> all, Function<Lot, Number> property) {
    return present(all, property)
        .map(term -> new BigDecimal(term.toString()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static OptionalDouble meanOfUnits(List<Lot> all) {
    return all.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            sum(all, Lot::units)
                .divide(BigDecimal.valueOf(all.size()), MathContext.DECIMAL128)
                .doubleValue());
  }

  private static int[] ranks(List<Lot> all) {
    if (all.stream().anyMatch(lot -> lot.rank() == null)) {
      throw new QueryException("a null does not fit");
    }
    return all.stream().mapToInt(Lot::rank).toArray();
  }

  /** Values that compare as equal share the group of the first. */
  private static <V extends Comparable<? super V>> Map<V, Object> groups(
      List<Lot> all, Function<Lot, V> property, Function<List<Lot>, Object> shape) {
    Map<V, Object> groups = new LinkedHashMap<>();
    for (Lot lot : all) {
      List<Lot> same = all.stream().filter(other -> by(property).compare(lot, other) == 0).toList();
      groups.put(property.apply(same.get(0)), shape.apply(same));
    }
    return groups;
  }
}
