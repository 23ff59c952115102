package dev.listsmith.promises;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.Condition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a collection does to get faster, an index or a compiled scan, changes no answer. */
class SameAnswerTest {

  record Reading(int whole, short small, byte tiny) {}

  private final QueryableList<Reading> readings =
      QueryableList.copyOf(
          Reading.class,
          IntStream.range(0, 3000).mapToObj(i -> new Reading(i, (short) i, (byte) i)).toList());

  @Test
  void aPredicateGetsThePropertysOwnClassHoweverBusyTheScan() {
    Predicate<Integer> early = whole -> whole < 10;
    Predicate<Short> even = small -> small % 2 == 0;
    Busy.coldAndThenBusy(
        () -> {
          assertThat(readings.where(Condition.eq("whole", early), Condition.eq("small", even)))
              .hasSize(5);
        });
  }

  @Test
  void aClassTestsThePropertysOwnClassHoweverBusyTheScan() {
    Busy.coldAndThenBusy(
        () -> {
          assertThat(readings.call("countByTiny", Byte.class)).isEqualTo(3000L);
          assertThat(readings.call("countByTiny", Long.class)).isEqualTo(0L);
        });
  }

  record Code(String text) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  record Coded(Code code) {}

  @Test
  void textOfTheUsersOwnClassIsFoundWithAndWithoutAnIndex() {
    Coded coded = new Coded(new Code("a"));
    for (QueryableList<Coded> list :
        List.of(
            QueryableList.copyOf(Coded.class, List.of(coded)),
            QueryableList.factory(Coded.class).index("code").copyOf(List.of(coded)))) {
      for (int run = 0; run < 2; run++) {
        assertThat(list.call("findByCode", new Code("a"))).isEqualTo(Optional.of(coded));
        assertThat(list.call("findByCode", "a")).isEqualTo(Optional.of(coded));
      }
    }
  }

  /** A mutable value, as a {@code Date} is. */
  record Day(BitSet number) implements Comparable<Day> {
    static Day of(int number) {
      Day day = new Day(new BitSet());
      day.moveTo(number);
      return day;
    }

    void moveTo(int other) {
      number.clear();
      number.set(other);
    }

    @Override
    public int compareTo(Day other) {
      return Integer.compare(number.length(), other.number.length());
    }
  }

  record Visit(String name, Day day) {}

  static Stream<Consumer<List<Visit>>> waysToLoseTheFirstVisit() {
    return Stream.of(
        visits -> visits.remove(0),
        visits -> visits.subList(0, 2).clear(),
        visits -> visits.removeIf(visit -> visit.name().equals("first")),
        visits -> visits.set(0, new Visit("other", Day.of(2))),
        visits -> visits.replaceAll(visit -> new Visit("new " + visit.name(), Day.of(1))));
  }

  @ParameterizedTest
  @MethodSource("waysToLoseTheFirstVisit")
  void anElementThatHasLeftMayBeMutatedFreely(Consumer<List<Visit>> change) {
    List<Visit> all =
        Stream.of("first", "second", "third").map(name -> new Visit(name, Day.of(1))).toList();
    QueryableList<Visit> visits = QueryableList.factory(Visit.class).index("day").copyOf(all);
    assertThat(hashedAndSorted(visits)).containsExactly(all, all);

    change.accept(visits);
    List<String> staying = visits.map(Visit::name);
    all.stream()
        .filter(visit -> !staying.contains(visit.name()))
        .forEach(visit -> visit.day().moveTo(9));

    List<Visit> expected = visits.filter(visit -> visit.day().equals(Day.of(1)));
    assertThat(expected).isNotEmpty();
    assertThat(hashedAndSorted(visits)).containsExactly(expected, expected);
  }

  @Test
  void anIndexIsNotHandedToAKeyThatWasMutatedInside() {
    List<Visit> all =
        Stream.of("first", "second", "third").map(name -> new Visit(name, Day.of(1))).toList();
    QueryableList<Visit> visits = QueryableList.factory(Visit.class).index("day").copyOf(all);
    assertThat(hashedAndSorted(visits)).containsExactly(all, all);

    all.get(1).day().moveTo(9);
    visits.remove(0);

    assertThat(hashedAndSorted(visits)).containsExactly(all.subList(2, 3), all.subList(2, 3));
  }

  private static List<Object> hashedAndSorted(QueryableList<Visit> visits) {
    return Arrays.asList(
        visits.call("findAllByDay", Day.of(1)), visits.call("findAllByDayBefore", Day.of(2)));
  }
}
