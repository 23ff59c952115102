package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertFaults;
import static dev.listsmith.queries.Shelf.A;
import static dev.listsmith.queries.Shelf.B;
import static dev.listsmith.queries.Shelf.C;
import static dev.listsmith.queries.Shelf.D;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.queries.Shelf.Book;
import dev.listsmith.query.Sort;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries that other libraries are known to get wrong. */
class KnownTrapsTest {
  interface Books extends DelegatingCollection<Book, Books> {
    Books findByGenre(String genre);

    Books findByYear(int year);

    Books findByGenreOrYearLessThan(String genre, int year);

    Books findByGenreStartingWith(String prefix);

    Books findByGenreNot(String genre);

    Books findByIdIn(List<Integer> ids);

    Books findByIdNotIn(List<Integer> ids);

    Books findByTitleContaining(String part);

    Books findByTitleLike(String pattern);

    Books findAllOrderByYearAsc();

    Books findAllByOrderByYearAsc();
  }

  private final Books books = shelf(Books.class);

  @Test
  void twoInstancesEachFindOnlyTheirOwn() {
    CollectionFactory<Book, Books> indexed =
        DelegatingCollection.factory(Books.class).index("genre");
    Books first = indexed.copyOf(List.of(A));
    Books second = indexed.copyOf(List.of(C));

    assertThat(first.findByGenre("sf")).containsExactly(A);
    assertThat(second.findByGenre("sf")).containsExactly(C);
  }

  @Test
  void anOrderedFinderNeedsNoConditionAndLeavesTheListAsItWas() {
    assertThat(books.findAllOrderByYearAsc()).containsExactly(B, D, C, A);
    assertThat(books.findAllByOrderByYearAsc()).containsExactly(B, D, C, A);
    assertThat(books.get(0)).isEqualTo(A);
  }

  @Test
  void aResultCanBeQueriedTwice() {
    Books sf = books.findByGenre("sf");

    assertThat(sf.findByYear(2005)).isInstanceOf(Books.class).containsExactly(A);
    assertThat(sf.findByYear(2003)).isInstanceOf(Books.class).containsExactly(C);
  }

  @Test
  void anElementThatMatchesBothSidesOfOrComesOnce() {
    Books indexed =
        DelegatingCollection.factory(Books.class).index("genre").index("year").copyOf(books);

    assertThat(books.findByGenreOrYearLessThan("sf", 2004)).containsExactly(A, B, C, D);
    assertThat(indexed.findByGenreOrYearLessThan("sf", 2004)).containsExactly(A, B, C, D);
  }

  @Test
  void aNullPropertyFailsTextTestsEqualsNullAndSortsFirst() {
    assertThat(books.findByGenreStartingWith("s")).containsExactly(A, C);
    assertThat(books.findByGenre(null)).containsExactly(D);
    assertThat(books.findByGenreNot("sf")).containsExactly(B, D);
    assertThat(books.orderBy(Sort.asc("genre"))).containsExactly(D, B, A, C);
    assertThat(books.orderBy(Sort.desc("genre"))).containsExactly(A, C, B, D);
  }

  @Test
  void inTakesNoValuesAndRepeatedOnes() {
    assertThat(books.findByIdIn(List.of())).isEmpty();
    assertThat(books.findByIdNotIn(List.of())).containsExactly(A, B, C, D);
    assertThat(books.findByIdIn(List.of(3, 1, 1))).containsExactly(A, C);
  }

  @ParameterizedTest
  @ValueSource(strings = {"_", "%", "."})
  void onlyLikeReadsTextAsAPattern(String symbol) {
    assertThat(books.findByTitleContaining(symbol)).isEmpty();
    assertThat(books.findByTitleLike("_e%")).containsExactly(C);
  }

  record Deal(String origin, int order, String rightsAndRoyalties) {}

  interface Deals extends List<Deal> {
    int countByOriginAndOrder(String origin, int order);

    List<Deal> findByOriginAndOrder(String origin, int order);

    List<Deal> findByRightsAndRoyalties(String terms);

    List<Deal> findByOrderGreaterThanOrderByOrderDesc(int least);
  }

  @Test
  void keywordsInsideAPropertyDoNoHarm() {
    Deal one = new Deal("uk", 1, "all");
    Deal two = new Deal("uk", 2, "none");
    Deals deals = DelegatingCollection.copyOf(Deals.class, List.of(one, two));

    assertThat(deals.findByOriginAndOrder("uk", 2)).containsExactly(two);
    assertThat(deals.countByOriginAndOrder("us", 2)).isZero();
    assertThat(deals.findByRightsAndRoyalties("all")).containsExactly(one);
    assertThat(deals.findByOrderGreaterThanOrderByOrderDesc(0)).containsExactly(two, one);
  }

  record Edition(String ISBN, int eBookId, boolean autographed) {
    public boolean isSigned() {
      return autographed;
    }
  }

  interface Editions extends List<Edition> {
    List<Edition> findByISBNOrderByEBookIdAsc(String isbn);

    List<Edition> findBySignedTrue();

    List<Edition> findByIsSignedTrue();
  }

  @Test
  void oddCapitalsResolveAndABooleanAnswersToBothNames() {
    Edition late = new Edition("x", 2, true);
    Edition early = new Edition("x", 1, false);
    Editions editions =
        DelegatingCollection.copyOf(
            Editions.class, List.of(late, early, new Edition("y", 0, false)));

    assertThat(editions.findByISBNOrderByEBookIdAsc("x")).containsExactly(early, late);
    assertThat(editions.findBySignedTrue()).containsExactly(late);
    assertThat(editions.findByIsSignedTrue()).containsExactly(late);
  }

  interface Late extends List<Book> {
    List<Book> findByYearBetween(int year);

    List<Book> findByYear(List<Integer> years);
  }

  @Test
  void wrongParametersFailAtOnceAndTogether() {
    assertFaults(
        Late.class,
        "findByYear(List): Equals needs int for year, found List<Integer>. To match any of several values, put In after the property.",
        "findByYearBetween(int): Between needs 2 arguments for year, found 1.");
  }
}
