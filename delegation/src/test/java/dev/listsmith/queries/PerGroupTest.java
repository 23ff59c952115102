package dev.listsmith.queries;

import static dev.listsmith.DelegatingCollection.factory;
import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertFaults;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.QueryException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PerGroupTest {
  record Sale(@Nullable String genre, String unit, @Nullable Integer price, int pricePerUnit) {}

  static final List<Sale> SALES =
      List.of(
          new Sale("sf", "kg", 10, 1),
          new Sale(null, "kg", 5, 2),
          new Sale("sf", "box", 21, 3),
          new Sale("crime", "box", null, 4));

  interface Sales extends DelegatingCollection<Sale, Sales> {
    Map<String, Integer> sumOfPricePerGenre();

    Map<String, Optional<Integer>> minOfPricePerGenre();

    Map<String, Integer> maxOfPricePerGenreByUnit(String unit);

    Map<String, Double> averageOfPricePerGenre();

    Map<String, Long> sumOfPricePerUnit();

    Map<String, Long> sumOfPricePerUnitPerUnit();

    int maxOfPricePerUnit();
  }

  @Test
  void eachGroupGetsItsAggregateInOrderOfFirstAppearance() {
    Busy.coldAndThenBusy(
        () -> {
          for (Sales sales :
              List.of(
                  DelegatingCollection.copyOf(Sales.class, SALES),
                  factory(Sales.class).threadSafe().copyOf(SALES),
                  factory(Sales.class).wrap(SALES),
                  DelegatingCollection.copyOf(Sales.class, SALES).subList(0, 4))) {
            assertThat(sales.sumOfPricePerGenre())
                .hasToString("{sf=31, null=5, crime=0}")
                .containsEntry("sf", 31);
            assertThat(sales.minOfPricePerGenre())
                .hasToString("{sf=Optional[10], null=Optional[5], crime=Optional.empty}");
            assertThat(sales.maxOfPricePerGenreByUnit("box")).hasToString("{sf=21, crime=null}");
            assertThat(sales.maxOfPricePerGenreByUnit("none")).isEmpty();
            assertThat(sales.averageOfPricePerGenre())
                .hasToString("{sf=15.5, null=5.0, crime=null}");
            assertThat(sales.call("sum_of_price_per_genre_by_price_greater_than", 9))
                .isEqualTo(Map.of("sf", 31L));
            assertThat(sales.call("minOfUnitPerGenreByGenre", "sf")).isEqualTo(Map.of("sf", "box"));
          }
        });
  }

  @Test
  void aPropertyWithPerKeepsItsMeaningUnlessAMapIsDeclared() {
    Sales sales = DelegatingCollection.copyOf(Sales.class, SALES);

    assertThat(sales.maxOfPricePerUnit()).isEqualTo(4);
    assertThat(QueryableList.copyOf(Sale.class, SALES).call("sumOfPricePerUnit")).isEqualTo(10L);
    assertThat(sales.sumOfPricePerUnit()).containsExactly(entry("kg", 15L), entry("box", 21L));
    assertThat(sales.sumOfPricePerUnitPerUnit()).containsExactly(entry("kg", 3L), entry("box", 7L));
  }

  interface Rows extends DelegatingCollection<Map<String, Object>, Rows> {
    long sumOfPricePerUnit();

    Map<String, Integer> maxOfPricePerUnit();
  }

  @Test
  void onMapsAndUnderLenientOnlyADeclaredMapSelectsGroups() {
    Rows rows =
        DelegatingCollection.copyOf(
            Rows.class, List.of(Map.of("price", 3, "unit", "kg", "pricePerUnit", 7)));

    assertThat(rows.sumOfPricePerUnit()).isEqualTo(7);
    assertThat(rows.call("minOfPricePerUnit")).isEqualTo(Optional.of(7));
    assertThat(rows.maxOfPricePerUnit()).isEqualTo(Map.of("kg", 3));
    assertThat(rows.call("maxOfPricePerUnit")).isEqualTo(Map.of("kg", 3));

    Sales lenient = factory(Sales.class).lenient().copyOf(SALES);
    assertThat(lenient.call("maxOfPricePerGenre")).isEqualTo(Optional.empty());
    assertThat(lenient.sumOfPricePerGenre()).containsEntry("sf", 31);
  }

  @Test
  void anAllowListBindsBothPaths() {
    CollectionFactory<Sale, Sales> factory = factory(Sales.class);

    assertThat(factory.queryable("price", "genre").copyOf(SALES).call("sumOfPricePerGenre"))
        .hasToString("{sf=31, null=5, crime=0}");
    for (String only : List.of("price", "genre")) {
      assertThatThrownBy(() -> factory.queryable(only).copyOf(SALES).call("sumOfPricePerGenre"))
          .isInstanceOf(QueryException.class);
    }
  }

  interface Faulty extends Iterable<Sale> {
    long sumOfPricePerGenre();

    Map<Integer, Integer> minOfPricePerGenre();

    Map<String, String> averageOfPricePerGenre();

    Map<String, Long> sumOfUnitPerGenre();

    Map<String, Long> sumOfPricePerGenr();

    Map<String, Long> sumOfPricePerGenreOrderByUnit();
  }

  record Plain(String genre, int price) {}

  @Test
  void faultsSayWhatToDo() {
    assertFaults(
        Faulty.class,
        "averageOfPricePerGenre(): cannot return Map<String, String>. Declare Map<String, Double>.",
        "minOfPricePerGenre(): cannot return Map<Integer, Integer>. Declare Map<String, Integer>.",
        "sumOfPricePerGenr(): Sale has no property \"genr\". Did you mean \"genre\"?",
        "sumOfPricePerGenre(): cannot return long. Declare Map<String, Long>.",
        "sumOfPricePerGenreOrderByUnit(): OrderBy has no effect on an aggregate. Remove it.",
        "sumOfUnitPerGenre(): unit is of type String, which is not a number.");
    assertCallRefused(
        QueryableList.copyOf(Plain.class, List.of()),
        "sumOfPricePerGenr",
        "Plain has no property \"genr\". Did you mean \"genre\"?");
  }
}
