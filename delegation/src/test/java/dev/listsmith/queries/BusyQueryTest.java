package dev.listsmith.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.busy.Busy;
import dev.listsmith.list.Generated;
import dev.listsmith.list.GuardedList;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A query that is called often gets classes of its own, which change no answer or exception. */
class BusyQueryTest {
  record Seat(long number, String row, double width, BigDecimal price) {
    static Seat of(int i) {
      return new Seat(
          i, i % 9 == 8 ? null : "r" + i % 4, i % 5 / 2.0, BigDecimal.valueOf(i % 7, 1));
    }
  }

  private static final List<Object> ARGUMENTS =
      Arrays.asList(
          0,
          1,
          3L,
          -1,
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          0.5,
          -0.0,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          new BigDecimal("0.30"),
          "r1",
          "R1",
          "1",
          "%1",
          "r\\",
          "",
          null,
          Optional.of(1),
          List.of(1, 2L),
          List.of("r1"),
          Pattern.compile("[12]"),
          Sort.desc("number"));

  private static List<Seat> seats(int count) {
    return IntStream.range(0, count).mapToObj(Seat::of).toList();
  }

  private static Object outcome(Supplier<Object> query) {
    try {
      Object answer = query.get();
      return answer instanceof List<?> many ? new ArrayList<>(many) : String.valueOf(answer);
    } catch (RuntimeException refused) {
      return refused.toString();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "findAllByNumber",
        "findFirstByRow",
        "findOneByNumber",
        "findOneByRow",
        "getByRow",
        "findTop3ByRow",
        "countByRow",
        "existsByPrice",
        "findAllByWidth",
        "findAllByRowIgnoreCase",
        "countByNumberLessThan",
        "findAllByNumberGreaterThan",
        "findAllByWidthGreaterThan",
        "findAllByPriceLessThanEqual",
        "findAllByNumberNotIn",
        "findAllByRowLike",
        "findAllByRowAndNumber",
        "findAllByWidthAndRowAndPrice",
        "findAllByNumberOrRow"
      })
  void itGivesWhatItGaveBefore(String name) {
    List<QueryableList<Seat>> lists =
        List.of(
            QueryableList.copyOf(Seat.class, seats(0)),
            QueryableList.copyOf(Seat.class, seats(10)),
            QueryableList.copyOf(Seat.class, seats(200)),
            QueryableList.factory(Seat.class).wrap(new ArrayList<>(seats(40))));
    Object[] usual =
        name.contains("Width") && name.contains("And")
            ? new Object[] {0.5, "r1", BigDecimal.valueOf(1, 1)}
            : name.contains("And")
                ? new Object[] {"r1", 1}
                : new Object[name.contains("Or") ? 2 : 1];
    List<Supplier<Object>> calls = new ArrayList<>();
    for (QueryableList<Seat> list : lists) {
      for (Object argument : ARGUMENTS) {
        for (int place = 0; place < usual.length; place++) {
          Object[] arguments = usual.clone();
          arguments[place] = argument;
          calls.add(() -> list.call(name, arguments));
        }
      }
    }
    List<Object> before = new ArrayList<>();
    Busy.never(() -> calls.forEach(call -> before.add(outcome(call))));

    Busy.make(() -> outcome(calls.get(0)));

    assertThat(calls.stream().map(BusyQueryTest::outcome)).containsExactlyElementsOf(before);
  }

  @Test
  void nothingLiesBeyondTheEndsOfAType() {
    QueryableList<Seat> ends =
        QueryableList.copyOf(
            Seat.class,
            List.of(
                new Seat(Long.MIN_VALUE, "", Double.NEGATIVE_INFINITY, null),
                new Seat(Long.MAX_VALUE, "", Double.POSITIVE_INFINITY, null)));

    assertThat(ends.where(Condition.lt("number", Long.MIN_VALUE))).isEmpty();
    assertThat(ends.where(Condition.gt("number", Long.MAX_VALUE))).isEmpty();
    assertThat(ends.where(Condition.between("number", 1, 0))).isEmpty();
    assertThat(ends.where(Condition.gte("number", Long.MIN_VALUE))).hasSize(2);
    assertThat(ends.where(Condition.gt("width", Double.MAX_VALUE))).containsExactly(ends.get(1));
    assertThat(ends.where(Condition.gt("width", Double.POSITIVE_INFINITY))).isEmpty();
  }

  @Test
  void aWideRangeIsScannedAndANarrowOneIsLookedUp() {
    QueryableList<Seat> list =
        QueryableList.factory(Seat.class).index("number").copyOf(seats(4000));

    assertThat(list.explain("findAllByNumberBetween", 100, 150)).startsWith("sorted index");
    assertThat(list.explain("findAllByNumberBetween", 100, 2000)).startsWith("scan");
    assertThat(list.call("findAllByNumberBetween", 100, 2000)).isEqualTo(list.subList(100, 2001));
  }

  @Test
  void candidatesAreTestedUpToAnEighthOfTheList() {
    QueryableList<Seat> list =
        QueryableList.factory(Seat.class).index("number").copyOf(seats(4000));
    List<Integer> eighth = IntStream.range(0, 500).boxed().toList();
    List<Integer> more = IntStream.range(0, 501).boxed().toList();

    assertThat(list.explain("findAllByNumberInAndRowNot", eighth, "r1")).endsWith("each tested");
    assertThat(list.explain("findAllByNumberInAndRowNot", more, "r1")).startsWith("scan");
  }

  static final class Spy {
    public int getSize() {
      return 1;
    }
  }

  interface Spies extends DelegatingCollection<Spy, Spies> {
    Spies findBySize(Predicate<Integer> test);
  }

  interface Probes extends Iterable<Spy> {
    boolean existsBySize(int size);
  }

  @Test
  void aDeclaredMethodGetsItsOwnWayInOnlyOnceItIsBusy() {
    Probes probes = DelegatingCollection.copyOf(Probes.class, List.of(new Spy()));
    GuardedList list = ((Generated) probes).listsmith$list();

    Busy.never(() -> assertThat(probes.existsBySize(1)).isTrue());
    assertThat(list.handler(0).getClass().isHidden()).isFalse();

    Busy.make(() -> assertThat(probes.existsBySize(1)).isTrue());
    assertThat(probes.existsBySize(2)).isFalse();
    assertThat(list.handler(0).getClass().isHidden()).isTrue();
  }

  @Test
  void aPredicateStillMayNotChangeTheCollection() {
    Spies spies = DelegatingCollection.copyOf(Spies.class, List.of(new Spy()));
    Spies empty = spies.limit(0);
    Busy.make(() -> empty.findBySize(size -> true));

    assertThatThrownBy(() -> spies.findBySize(size -> spies.add(new Spy())))
        .isInstanceOf(ConcurrentModificationException.class);
  }
}
