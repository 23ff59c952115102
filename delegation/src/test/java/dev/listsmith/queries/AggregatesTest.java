package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertFaults;
import static dev.listsmith.queries.Shelf.A;
import static dev.listsmith.queries.Shelf.C;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.queries.Shelf.Book;
import dev.listsmith.query.Sort;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class AggregatesTest {
  interface Books extends DelegatingCollection<Book, Books> {
    BigDecimal sumOfPrice();

    BigDecimal sumOfPriceByGenre(String genre);

    int sumOfYear();

    BigInteger sumOfId();

    OptionalInt maxOfYear();

    Optional<Long> minOfYear();

    int maxOfYearByGenre(String genre);

    Optional<String> minOfGenre();

    BigDecimal maxOfPrice();

    OptionalDouble averageOfYear();

    Optional<BigDecimal> averageOfPrice();

    double averageOfId();

    Map<String, Long> countPerGenre();

    Map<String, Integer> countPerGenreByYearLessThan(int year);

    Map<String, Books> groupByGenre();

    Map<Integer, List<Book>> groupByYearByGenre(String genre);
  }

  private final Books books = shelf(Books.class);
  private final Books none = DelegatingCollection.create(Books.class);

  @Test
  void sums() {
    assertThat(books.sumOfPrice()).isEqualTo("100");
    assertThat(books.sumOfPriceByGenre("sf")).isEqualTo("40");
    assertThat(books.sumOfYear()).isEqualTo(8011);
    assertThat(books.sumOfId()).isEqualTo(BigInteger.TEN);
    assertThat(none.sumOfPrice()).isEqualTo("0");
  }

  @Test
  void extremesAndAveragesLeaveNullsOut() {
    assertThat(books.maxOfYear()).hasValue(2005);
    assertThat(books.minOfYear()).contains(2001L);
    assertThat(books.maxOfYearByGenre("crime")).isEqualTo(2001);
    assertThat(books.minOfGenre()).contains("crime");
    assertThat(books.maxOfPrice()).isEqualTo("40");
    assertThat(books.averageOfYear()).hasValue(2002.75);
    assertThat(books.averageOfPrice()).contains(new BigDecimal("25"));
    assertThat(books.averageOfId()).isEqualTo(2.5);
  }

  @Test
  void ofNothingTheyAreEmptyAndAPrimitiveThrows() {
    assertThat(none.maxOfYear()).isEmpty();
    assertThat(none.minOfYear()).isEmpty();
    assertThat(none.averageOfYear()).isEmpty();
    assertThat(none.maxOfPrice()).isNull();
    assertThatThrownBy(none::averageOfId)
        .isExactlyInstanceOf(NoSuchElementException.class)
        .hasMessage("averageOfId: there are no values. Return an Optional to allow that.");
  }

  @Test
  void groupsComeInOrderOfFirstAppearanceAndNullIsAKey() {
    assertThat(books.countPerGenre())
        .containsExactly(entry("sf", 2L), entry("crime", 1L), entry(null, 1L));
    assertThat(books.countPerGenreByYearLessThan(2002)).containsExactly(entry("crime", 1));
    assertThat(books.groupByGenre().keySet()).containsExactly("sf", "crime", null);
    assertThat(books.groupByGenre().get("sf").sumOfYear()).isEqualTo(4008);
    assertThat(books.groupByYearByGenre("sf"))
        .containsExactly(entry(2005, List.of(A)), entry(2003, List.of(C)));
  }

  record Entry(long units, Double weight, BigDecimal amount, BigInteger big) {}

  interface Ledger extends DelegatingCollection<Entry, Ledger> {
    long sumOfUnits();

    int sumOfUnitsByWeightNotNull();

    double sumOfUnitsByAmountNotNull();

    double sumOfWeight();

    OptionalLong maxOfUnits();
  }

  private static Ledger ledger(long... units) {
    return DelegatingCollection.copyOf(
        Ledger.class,
        Arrays.stream(units)
            .mapToObj(n -> new Entry(n, 0.1, BigDecimal.ONE, BigInteger.TWO))
            .toList());
  }

  @Test
  void aSumIsExactEvenIfItOverflowsOnTheWay() {
    assertThat(ledger(Long.MAX_VALUE, 1, -1).sumOfUnits()).isEqualTo(Long.MAX_VALUE);
    assertThat(ledger(Integer.MAX_VALUE).sumOfUnitsByWeightNotNull()).isEqualTo(Integer.MAX_VALUE);
    assertThat(ledger(1L << 53).sumOfUnitsByAmountNotNull()).isEqualTo(0x1p53);
    assertThat(ledger(0, 0, 0).sumOfWeight()).isEqualTo(0.3);
    assertThat(ledger(3, 9).maxOfUnits()).hasValue(9);
    assertThat(ledger().maxOfUnits()).isEmpty();
  }

  @Test
  void aSumThatDoesNotFitThrows() {
    assertThatThrownBy(ledger(Long.MAX_VALUE, 1)::sumOfUnits)
        .isExactlyInstanceOf(ArithmeticException.class)
        .hasMessage("9223372036854775808 does not fit in Long. Declare a wider return type.");
    assertThatThrownBy(ledger(Integer.MAX_VALUE, 1)::sumOfUnitsByWeightNotNull)
        .hasMessage("2147483648 does not fit in Integer. Declare a wider return type.");
    assertThatThrownBy(ledger(1L << 53, 1)::sumOfUnitsByAmountNotNull)
        .hasMessage("9007199254740993 does not fit in Double. Declare a wider return type.");
  }

  @Test
  void undeclaredTheTypeFollowsTheProperty() {
    QueryableList<Entry> entries =
        QueryableList.copyOf(
            Entry.class,
            List.of(
                new Entry(1, 0.5, new BigDecimal("1.0"), BigInteger.ONE),
                new Entry(2, null, new BigDecimal("1.00"), BigInteger.TWO)));

    assertThat(entries.call("sumOfUnits")).isEqualTo(3L);
    assertThat(entries.call("sumOfWeight")).isEqualTo(0.5);
    assertThat(entries.call("sumOfAmount")).isEqualTo(new BigDecimal("2.00"));
    assertThat(entries.call("sumOfBig")).isEqualTo(BigInteger.valueOf(3));
    assertThat(entries.call("averageOfUnits")).isEqualTo(Optional.of(1.5));
    assertThat(entries.call("averageOfWeight")).isEqualTo(Optional.of(0.5));
    assertThat(entries.call("averageOfBig")).isEqualTo(Optional.of(new BigDecimal("1.5")));
    assertThat(entries.call("max_of_units_by_units_less_than", "2")).isEqualTo(Optional.of(1L));
    assertThat(entries.call("countPerAmount")).isEqualTo(Map.of(new BigDecimal("1.0"), 2L));
    assertThat(((Map<?, ?>) entries.call("groupByUnits")).get(1L))
        .isInstanceOf(QueryableList.class);
  }

  interface Wrong extends List<Book> {
    int averageOfYear();

    Map<String, String> countPerGenre();

    List<Book> countPerId();

    Map<Integer, List<Book>> groupByGenre();

    Map<Integer, Book> groupById();

    int maxOfTitle();

    String minOfYear();

    Optional<Long> sumOfId();

    long sumOfPrice();

    long sumOfPrize();

    long sumOfTitle();

    long sumOfYear(Sort order);
  }

  @Test
  void aWrongAggregateIsRefused() {
    assertFaults(
        Wrong.class,
        "averageOfYear(): cannot return int. Declare Optional<Double>.",
        "countPerGenre(): cannot return Map<String, String>. Declare Map<String, Long>.",
        "countPerId(): cannot return List<Book>. Declare Map<Integer, Long>.",
        "groupByGenre(): cannot return Map<Integer, List<Book>>. Declare Map<String, Wrong>.",
        "groupById(): cannot return Map<Integer, Book>. Declare Map<Integer, Wrong>.",
        "maxOfTitle(): cannot return int. Declare Optional<String>.",
        "minOfYear(): cannot return String. Declare Optional<Integer>.",
        "sumOfId(): cannot return Optional<Long>. Declare long.",
        "sumOfPrice(): cannot return long. Declare BigDecimal.",
        "sumOfPrize(): Book has no property \"prize\". Did you mean \"price\"?",
        "sumOfTitle(): title is of type String, which is not a number.",
        "sumOfYear(Sort): the name takes no arguments, found 1.");
  }
}
