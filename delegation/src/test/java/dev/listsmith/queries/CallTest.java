package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertRefused;
import static dev.listsmith.queries.Shelf.A;
import static dev.listsmith.queries.Shelf.B;
import static dev.listsmith.queries.Shelf.C;
import static dev.listsmith.queries.Shelf.D;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.QueryableList;
import dev.listsmith.queries.Shelf.Book;
import dev.listsmith.query.Sort;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallTest {
  private final QueryableList<Book> books = shelf();

  @Test
  void theNameDecidesTheShape() {
    assertThat(books.call("findByGenre", "sf")).isEqualTo(Optional.of(A));
    assertThat(books.call("findBookByGenre", "sf")).isEqualTo(Optional.of(A));
    assertThat(books.call("findFirstByGenre", "none")).isEqualTo(Optional.empty());
    assertThat(books.call("findOneByGenre", "crime")).isEqualTo(Optional.of(B));
    assertThat(books.call("getByGenre", "sf")).isEqualTo(A);
    assertThat(books.call("countByGenre", "sf")).isEqualTo(2L);
    assertThat(books.call("existsByGenre", "sf")).isEqualTo(true);
    assertThat(((Stream<?>) books.call("streamByGenre", "sf")).toList()).isEqualTo(List.of(A, C));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "findAllByGenre", "findTop3ByGenre", "readFirst2ByGenre", "queryBooksByGenre",
        "searchDistinctByGenre", "getAllByGenre", "findQueryableListByGenre", "find_all_by_genre",
        "find_top_3_books_by_genre_order_by_id_asc"
      })
  void aNameThatAsksForManyGivesTheDeclaredType(String name) {
    assertThat(books.call(name, "sf")).isInstanceOf(QueryableList.class).isEqualTo(List.of(A, C));
  }

  @Test
  void andBindsTighterThanOr() {
    assertThat(books.call("findAllByIdOrGenreAndYear", 2, "sf", 2003)).isEqualTo(List.of(B, C));
    assertThat(books.call("findAllByGenreAndYearOrId", "sf", 2003, 2)).isEqualTo(List.of(B, C));
  }

  @Test
  void allIgnoreCaseReachesEachConditionOnText() {
    assertThat(books.call("findAllByGenreAndYearOrTitleAllIgnoreCase", "SF", 2003, "dawn"))
        .isEqualTo(List.of(C, D));
  }

  @Test
  void textIsConvertedAndANullIsAnArgument() {
    assertThat(books.call("findAllByYearBetween", "2002", "2003")).isEqualTo(List.of(C, D));
    assertThat(books.call("findAllByPrice", "20.00")).isEqualTo(List.of(B));
    assertThat(books.call("findAllByIdIn", List.of("1", 4))).isEqualTo(List.of(A, D));
    assertThat(books.call("findAllByGenre", (Object[]) null)).isEqualTo(List.of(D));
    assertCallRefused(
        books,
        "findByYear",
        "expected Integer for year, found \"soon\". Write a whole number in its range.",
        "soon");
    assertCallRefused(books, "findByTitle", "expected String for title, found Integer 5.", 5);
    assertCallRefused(books, "findByTitleLike", "Like needs text for title, found Integer 5.", 5);
  }

  @Test
  void aFinalInTakesAnyNumberOfValues() {
    assertThat(books.call("findAllByIdIn", 3, 1)).isEqualTo(List.of(A, C));
    assertThat(books.call("findAllByIdIn", 3)).isEqualTo(List.of(C));
    assertThat(books.call("findAllByIdIn")).isEqualTo(List.of());
    assertThat(books.call("findAllByIdIn", new int[] {2})).isEqualTo(List.of(B));
    assertThat(books.call("findAllByGenreAndIdInAndTitleNotNull", "sf", 1, 2, 3, Sort.desc("id")))
        .isEqualTo(List.of(C, A));
    assertCallRefused(
        books,
        "findByIdIn",
        "In needs a collection or an array for id, found null.",
        (Object) null);
    assertCallRefused(
        books,
        "findByIdInAndYear",
        "In needs a collection or an array for id, found Integer 1.",
        1,
        2);
  }

  @Test
  void sortsComeLast() {
    assertThat(books.call("findAllByGenre", "sf", Sort.asc("year"))).isEqualTo(List.of(C, A));
    assertThat(books.call("findAllOrderByGenre", new Sort[] {Sort.desc("id")}, Sort.asc("year")))
        .isEqualTo(List.of(D, B, C, A));
  }

  @Test
  void theNumberOfArgumentsIsChecked() {
    assertCallRefused(books, "findByYear", "Equals needs 1 argument for year, found 0.");
    assertCallRefused(
        books, "findByYear", "Equals needs 1 argument for year, found 0.", Sort.asc("id"));
    assertCallRefused(books, "findByYear", "Equals needs 1 argument for year, found 2.", 1, 2);
    assertCallRefused(
        books,
        "findByYearAndIdIn",
        "Equals needs 1 argument for year and In needs 1 argument for id, found 0.");
  }

  @Test
  void respondsToWhatItCanCall() {
    assertThat(
            Stream.of("findByYearBetween", "count_by_genre", "titles", "sumOfPrice", "groupByYear"))
        .allMatch(books::respondsTo);
    assertThat(Stream.of("findByAuthor", "deleteByYear", "size", "", "Amber?"))
        .noneMatch(books::respondsTo);
  }

  @Test
  void explainChecksWhatCallChecks() {
    assertThat(books.explain("findAllByGenre", "sf")).isEqualTo("scan of 4 elements");
    assertRefused(
        () -> books.explain("findAllByGenre"),
        "findAllByGenre: Equals needs 1 argument for genre, found 0.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          findByTitel               | Book has no property "titel". Did you mean "title"?
          findByIdAndAuthorLike     | Book has no property "author". Choose from id, title, genre, year, price.
          findAllOrderByYeerDesc    | Book has no property "yeer". Did you mean "year"?
          findByYearGreaterThen     | after year, "GreaterThen" is no operator or property. Did you mean "GreaterThan"?
          findByYearIsNotBetwen     | after year, "IsNotBetwen" is no operator or property. Did you mean "IsNotBetween"?
          findAllOrderByYearTitle   | in OrderByYearTitle, each key but the last needs Asc or Desc.
          findBoksByYear            | "Boks" has no meaning after "find". Did you mean "Books"?
          findAllBy                 | expected a property after "findAllBy", found nothing.
          findAllOrderBy            | expected a property after "findAllOrderBy", found nothing.
          findByYear;               | expected a property after "findBy", found "Year;". Use only letters, digits and _.
          sumOf                     | expected a property after "sumOf", found nothing.
          sumOfYearByGener          | Book has no property "gener". Did you mean "genre"?
          fnidByYear                | this is no finder, aggregate, projection or type of element. Did you mean "findByYear"?
          titels                    | this is no finder, aggregate, projection or type of element. Did you mean "titles"?
          shuffle                   | this is no finder, aggregate, projection or type of element.
          """)
  void aRefusalNamesTheTextWhatWasFoundAndTheNearestValidThing(String name, String reason) {
    assertCallRefused(books, name, reason);
  }

  record Twins(int xAa, int xBB) {}

  @Test
  void namesWithOneHashCodeAreToldApart() {
    QueryableList<Twins> twins = QueryableList.copyOf(Twins.class, List.of(new Twins(1, 2)));

    assertThat(twins.call("sumOfXAa")).isEqualTo(1L);
    assertThat(twins.call("sumOfXBB")).isEqualTo(2L);
  }

  record Seat(int row) {}

  @Test
  void methodMissingIsACallWithItsArgumentsInAnArrayOrAlone() throws ReflectiveOperationException {
    QueryableList<Seat> seats = QueryableList.copyOf(Seat.class, List.of(new Seat(1), new Seat(2)));
    Method methodMissing = seats.getClass().getMethod("methodMissing", String.class, Object.class);
    assertThat(methodMissing.invoke(seats, "countByRowBetween", new Object[] {1, 2})).isEqualTo(2L);
    assertThat(methodMissing.invoke(seats, "countByRow", 2)).isEqualTo(1L);
  }
}
