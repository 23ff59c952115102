package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertFaults;
import static dev.listsmith.queries.Shelf.D;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.queries.Shelf.Book;
import dev.listsmith.query.Sort;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every word of a finder's name has an effect or is refused. */
class IdleWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          findTop0ByGenreNull             | First and Top need a number from 1 to 2147483646.
          findTop2147483647ByGenreNull    | First and Top need a number from 1 to 2147483646.
          findTop99999999999999999999     | First and Top need a number from 1 to 2147483646.
          findOneFirstByGenreNull         | One refuses a second match, but First and Top ignore it. Keep one of them.
          findOneByGenreNullOrderByYear   | an order has no effect with One. Use First.
          findAllOrderByYearAscYearDesc   | a second sort by the same property has no effect. Remove it.
          countOneByGenreNull             | One, First and Top have no effect on count. Remove the word.
          existsTop3ByGenreNull           | One, First and Top have no effect on exists. Remove the word.
          countByGenreNullOrderByYear     | an order has no effect on count. Remove it.
          existsDistinctByGenreNull       | All and Distinct have no effect on exists. Remove the word.
          existsAllByGenreNull            | All and Distinct have no effect on exists. Remove the word.
          findDistinctFirstByGenreNull    | Distinct has no effect on one result. Remove it.
          streamOneByGenreNull            | One asks for one result, but stream gives many. Remove the word.
          findByYearIgnoreCase            | IgnoreCase has no effect on year Equals, which compares no text. Remove it.
          findByGenreNullIgnoreCase       | IgnoreCase has no effect on genre Null, which compares no text. Remove it.
          findByYearAndIdAllIgnoreCase    | AllIgnoreCase has no effect, since no condition compares text. Remove it.
          sumOfYearOrderByYear            | OrderBy has no effect on an aggregate. Remove it.
          countPerGenreOrderByYear        | OrderBy has no effect on an aggregate. Remove it.
          """)
  void inACall(String name, String reason) {
    assertCallRefused(shelf(), name, reason);
  }

  @Test
  void theLargestLimitIsTaken() {
    assertThat(shelf().call("findTop2147483646ByGenreNull")).isEqualTo(List.of(D));
  }

  @ParameterizedTest
  @ValueSource(strings = {"count", "exists", "findOneByGenreNull", "sumOfYear", "titles"})
  void aSortThatWouldDoNothing(String name) {
    assertCallRefused(
        shelf(), name, "a Sort has no effect on this query. Remove it.", Sort.asc("id"));
  }

  interface Idle extends List<Book> {
    int countByGenre(String genre, Sort order);

    void delete();

    void deleteBooks();

    void deleteByGenreOrderByYear(String genre);

    void deleteDistinctByGenre(String genre);

    Optional<Book> findAllByGenre(String genre);

    List<Book> findOneByGenre(String genre);

    Book findTop2ByGenre(String genre);

    void removeAllBooks();
  }

  @Test
  void inADeclaration() {
    String unconditional = "a delete needs a condition. To remove everything, name it deleteAll.";
    String many = "the name asks for many results, but it returns one. Return a collection.";
    assertFaults(
        Idle.class,
        "countByGenre(String, Sort): an order has no effect on count. Remove it.",
        "delete(): " + unconditional,
        "deleteBooks(): " + unconditional,
        "deleteByGenreOrderByYear(String): an order has no effect on this delete. Remove it, or add First.",
        "deleteDistinctByGenre(String): Distinct has no meaning for a delete. Remove it.",
        "findAllByGenre(String): " + many,
        "findOneByGenre(String): One asks for one result, but it returns many. Return an Optional.",
        "findTop2ByGenre(String): " + many,
        "removeAllBooks(): " + unconditional);
  }
}
