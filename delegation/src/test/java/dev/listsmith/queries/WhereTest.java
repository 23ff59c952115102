package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertRefused;
import static dev.listsmith.queries.Shelf.A;
import static dev.listsmith.queries.Shelf.B;
import static dev.listsmith.queries.Shelf.C;
import static dev.listsmith.queries.Shelf.D;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import dev.listsmith.queries.Shelf.Book;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WhereTest {
  private final QueryableList<Book> books = shelf();

  @Test
  void allConditionsMustHold() {
    assertThat(books.where(Condition.eq("genre", "sf"), Condition.lt("year", 2005)))
        .containsExactly(C);
    assertThat(books.where()).containsExactly(A, B, C, D);
    assertThat(books.where(Condition.anyOf())).isEmpty();
  }

  @Test
  void allEntriesOfAMapMustHold() {
    assertThat(books.where(Map.of("genre", "sf", "year", "2003"))).containsExactly(C);
    assertThat(books.where(Collections.singletonMap("genre", null))).containsExactly(D);
    assertThat(books.where(Map.of())).containsExactly(A, B, C, D);
  }

  @Test
  void inAMapAPatternIsSearchedForAPredicateIsAskedAndAClassTestsTheType() {
    Predicate<String> brief = genre -> genre.length() == 2;

    assertThat(books.where(Map.of("title", Pattern.compile("r$")))).containsExactly(A, C);
    assertThat(books.where(Map.of("genre", brief))).containsExactly(A, C);
    assertThat(books.where(Map.of("genre", String.class, "id", int.class)))
        .containsExactly(A, B, C);
  }

  record Handler(Class<?> handles) {}

  @Test
  void aPropertyThatHoldsClassesIsComparedWithOne() {
    QueryableList<Handler> handlers =
        QueryableList.copyOf(
            Handler.class, List.of(new Handler(String.class), new Handler(Long.class)));

    assertThat(handlers.where(Map.of("handles", Long.class)))
        .containsExactly(new Handler(Long.class));
  }

  @Test
  void oneShapeOfConditionTakesEachCallsOwnArguments() {
    assertThat(books.where(Condition.eq("id", 1))).containsExactly(A);
    assertThat(books.where(Condition.eq("id", 2))).containsExactly(B);
  }

  @Test
  void aLongChainOfAlternativesRuns() {
    Condition even =
        Condition.anyOf(IntStream.range(0, 500).mapToObj(i -> Condition.eq("id", 2 * i)).toList());

    assertThat(books.where(even)).containsExactly(B, D);
  }

  @Test
  void orderByIsStableAndLaterKeysBreakTies() {
    assertThat(books.reversed().orderBy(Sort.desc("genre"))).containsExactly(C, A, B, D);
    assertThat(books.orderBy(Sort.desc("genre"), Sort.asc("year"))).containsExactly(C, A, B, D);
    assertThat(books.orderBy()).containsExactly(A, B, C, D);
  }

  @Test
  void aMistakeIsRefusedEvenWithNoElements() {
    QueryableList<Book> none = books.limit(0);

    assertRefused(
        () -> none.where(Map.of("yaer", 1)),
        "where yaer Equals: Book has no property \"yaer\". Did you mean \"year\"?");
    assertRefused(
        () -> none.where(Condition.gt("year", "soon")),
        "where year GreaterThan: expected Integer for year, found \"soon\". Write a whole number in its range.");
    assertRefused(
        () -> none.orderBy(Sort.desc("prize")),
        "orderBy [prize Desc]: Book has no property \"prize\". Did you mean \"price\"?");
  }

  record Reading(double value) {}

  @Test
  void zeroHasNoSignAndNanIsInNoRange() {
    Reading zero = new Reading(-0.0);
    Reading nan = new Reading(Double.NaN);
    Reading half = new Reading(0.5);
    QueryableList<Reading> readings = QueryableList.copyOf(Reading.class, List.of(nan, zero, half));

    assertThat(readings.where(Condition.eq("value", 0))).containsExactly(zero);
    assertThat(readings.where(Condition.in("value", List.of(0.0)))).containsExactly(zero);
    assertThat(readings.where(Condition.lt("value", 0.0))).isEmpty();
    assertThat(readings.where(Condition.gte("value", 0L))).containsExactly(zero, half);
    assertThat(readings.where(Condition.gt("value", Double.NEGATIVE_INFINITY)))
        .containsExactly(zero, half);
    assertThat(readings.where(Condition.lte("value", Double.NaN))).isEmpty();
    assertThat(readings.where(Condition.eq("value", Float.NaN))).containsExactly(nan);
    assertThat(readings.orderBy(Sort.asc("value"))).containsExactly(zero, half, nan);
  }

  @Test
  void numbersCompareByValueAcrossTypesAndScales() {
    assertThat(books.where(Condition.eq("price", new BigDecimal("20.000")))).containsExactly(B);
    assertThat(books.where(Condition.eq("id", 2.0))).containsExactly(B);
    assertThat(books.where(Condition.eq("id", (1L << 32) + 2))).isEmpty();
    assertThat(books.where(Condition.between("id", 1.5, new BigDecimal("3.5"))))
        .containsExactly(B, C);
    assertThat(books.where(Condition.in("price", List.of(10L, 30f, BigInteger.valueOf(40)))))
        .containsExactly(A, C, D);
  }

  @Test
  void aBoundThatNoDoubleHoldsIsNotRounded() {
    QueryableList<Reading> half = QueryableList.copyOf(Reading.class, List.of(new Reading(0.5)));
    BigDecimal justAbove = new BigDecimal("0.5000000000000000000000001");

    assertThat(half.where(Condition.lt("value", justAbove))).hasSize(1);
    assertThat(half.where(Condition.eq("value", justAbove))).isEmpty();
  }
}
