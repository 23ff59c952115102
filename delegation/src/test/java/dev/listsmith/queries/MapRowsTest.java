package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DefinitionException;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.LookupBy;
import dev.listsmith.QueryableList;
import dev.listsmith.query.Condition;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.Sort;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class MapRowsTest {
  @LookupBy("code.value")
  interface Rows extends DelegatingCollection<Map<String, Object>, Rows> {
    Rows findByFirstNameAndAgeGreaterThan(String name, int age);

    Rows findByAddress_City(String city);

    Rows findAllOrderByAgeDesc();

    List<String> firstNames();

    List<String> ages();

    List<String> colours();

    long sumOfAge();

    Map<String, Long> countPerAge();
  }

  private static final Map<String, Object> NORTH =
      Map.of("first_name", "North", "age", 30, "address", Map.of("city", "Oslo"));
  private static final Map<String, Object> EAST = Map.of("firstName", "East", "age", 41.0);
  private static final Map<String, Object> WEST = Map.of("FIRST_NAME", Optional.of("West"));

  private final Rows rows = DelegatingCollection.copyOf(Rows.class, List.of(NORTH, EAST, WEST));

  @Test
  void keysArePropertiesHoweverTheyAreCapitalized() {
    assertThat(rows.firstNames()).containsExactly("North", "East", "West");
    assertThat(rows.findByFirstNameAndAgeGreaterThan("East", 40)).containsExactly(EAST);
    assertThat(rows.call("find_all_by_first_name", "North")).isEqualTo(List.of(NORTH));
    assertThat(rows.call("addresses")).isEqualTo(Arrays.asList(Map.of("city", "Oslo"), null, null));
  }

  @Test
  void anExactKeyBeatsALooseOneEvenIfItHoldsNull() {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("AGE", 1);
    row.put("age", null);

    assertThat(rows.plus(List.of(row)).where(Condition.isNull("age"))).containsExactly(WEST, row);
  }

  @Test
  void keysNeedNotBeStrings() {
    Object row = new TreeMap<>(Map.of(DayOfWeek.MONDAY, "open"));

    assertThat(QueryableList.copyOf(Object.class, List.of(row)).call("countByMonday", "open"))
        .isEqualTo(1L);
  }

  @Test
  void anUnderscoreOrADotStepsIntoAValue() {
    assertThat(rows.findByAddress_City("Oslo")).containsExactly(NORTH);
    assertThat(rows.where(Map.of("address.city", "Oslo"))).containsExactly(NORTH);
  }

  @Test
  void aMissingKeyIsNullButUnderLenientItIsAbsent() {
    Rows lenient = DelegatingCollection.factory(Rows.class).lenient().copyOf(rows);

    assertThat(rows.where(Condition.ne("age", 30))).containsExactly(EAST, WEST);
    assertThat(lenient.where(Condition.ne("age", 30))).containsExactly(EAST);
  }

  @Test
  void namesAreCutAtKeywordsUnlessIsEndsTheKey() {
    Rows stays = DelegatingCollection.copyOf(Rows.class, List.of(Map.of("check", 1, "checkIn", 2)));

    assertThat(stays.call("countByCheckIn", List.of(1))).isEqualTo(1L);
    assertThat(stays.call("countByCheckInIs", 2)).isEqualTo(1L);
  }

  @Test
  void numbersOfAnyClassCompareSortAndAddUp() {
    assertThat(rows.call("findAllByAgeBetween", "9", "40.5")).isEqualTo(List.of(NORTH));
    assertThat(rows.call("findAllByAgeIn", "41", "old")).isEqualTo(List.of(EAST));
    assertThat(rows.findAllOrderByAgeDesc()).containsExactly(EAST, NORTH, WEST);
    assertThat(rows.sumOfAge()).isEqualTo(71);
    assertThat(rows.call("minOfAge")).isEqualTo(Optional.of(30));
  }

  @Test
  void aValueOfAnotherTypeFailsTheTest() {
    assertThat(rows.where(Condition.startingWith("age", "3"))).isEmpty();
    assertThat(rows.where(Condition.lt("firstName", 5))).isEmpty();
    assertThat(rows.where(Condition.containing("firstName", 5))).isEmpty();
    assertThat(rows.where(Condition.ne("age", "old"))).containsExactly(NORTH, EAST, WEST);
  }

  interface Version extends Comparable<Version> {
    int number();

    @Override
    default int compareTo(Version other) {
      return Integer.compare(number(), other.number());
    }
  }

  record Draft(int number) implements Version {}

  record Release(int number) implements Version {}

  @Test
  void anArgumentNeedNotBeOfTheValuesOwnClass() {
    Map<String, Object> row = Map.of("at", new Draft(2), "tags", new ArrayList<>(List.of("a")));
    Rows one = DelegatingCollection.copyOf(Rows.class, List.of(row));

    assertThat(one.where(Condition.after("at", new Release(1)))).containsExactly(row);
    assertThat(one.where(Map.of("tags", List.of("a")))).containsExactly(row);
  }

  @Test
  void whatOnlyTheValuesCanShowIsAQueryException() {
    Rows mixed = rows.plus(List.of(Map.of("age", "old", "code", 7)));

    assertRefused(rows::ages, "ages: age holds Integer 30, but String is declared.");
    assertRefused(rows::countPerAge, "countPerAge: age holds Integer 30, but String is declared.");
    assertRefused(rows::colours, "colours: no element has a property with that plural.");
    assertRefused(mixed::sumOfAge, "sumOfAge: age holds \"old\", which is not a number.");
    assertRefused(
        () -> mixed.call("maxOfAge"), "maxOfAge: cannot compare \"old\" with Double 41.0.");
    assertThat(
            List.<ThrowingCallable>of(
                mixed::findAllOrderByAgeDesc,
                () -> mixed.orderBy(Sort.asc("age")),
                () -> mixed.where(Map.of("age.unit", 1)),
                () -> mixed.filter(Condition.eq("age.unit", 1)),
                () -> mixed.lookup("x"),
                () -> mixed.lookupAll("x"),
                () -> mixed.call("x?"),
                () -> DelegatingCollection.factory(Rows.class).unique("age.unit").copyOf(rows)))
        .allSatisfy(way -> assertThatThrownBy(way).isExactlyInstanceOf(QueryException.class));
  }

  @Test
  void aProjectionOfNoRowsIsEmpty() {
    assertThat(rows.limit(0).colours()).isEmpty();
  }

  interface Unclear extends List<Map<String, Object>> {
    List<String> findThings();

    List<String> colour();

    List<String> colours(int spare);

    List<String> namesByAges();

    List<String> totalOfAges();
  }

  @Test
  void onlyAPlainPluralIsTakenForAProjection() {
    assertThatThrownBy(() -> DelegatingCollection.create(Unclear.class))
        .isExactlyInstanceOf(DefinitionException.class)
        .hasMessageContainingAll(
            "findThings()", "colour()", "colours(int)", "namesByAges()", "totalOfAges()");
  }
}
