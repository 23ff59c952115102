package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Shelf.A;
import static dev.listsmith.queries.Shelf.B;
import static dev.listsmith.queries.Shelf.C;
import static dev.listsmith.queries.Shelf.D;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.queries.Shelf.Book;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.Sort;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** If the type declares a finder of the called name, that one runs. */
class CallDeclaredTest {
  interface Books extends DelegatingCollection<Book, Books> {
    List<Book> findByGenre(String genre);

    Set<Book> findByGenre(String genre, Sort order);

    int countByYearLessThan(int year);

    int deleteByGenre(String genre);

    default String findByTitle(String title) {
      return "title " + title;
    }

    default String findByDecade(int decade) {
      return "number " + decade;
    }

    default String findByDecade(DayOfWeek day) {
      return "day " + day;
    }

    default String findByIdIn(String label, int... ids) {
      return label + Arrays.toString(ids);
    }

    default List<String> titles() {
      return List.of("own");
    }

    default Book findByRemoving() {
      return remove(0);
    }

    default boolean removeByWhim() {
      return true;
    }

    default String readFileByName(String name) {
      return name;
    }

    default int deleteAll() {
      return 0;
    }

    default String findByShelfMark(StringBuilder mark) {
      return mark.toString();
    }

    default String describe() {
      return "books";
    }
  }

  private final Books books = shelf(Books.class);

  @Test
  void itGivesWhatItIsDeclaredTo() {
    assertThat(books.call("findByGenre", "sf")).isEqualTo(List.of(A, C));
    assertThat(books.call("findByGenre", "sf", Sort.asc("id"))).isEqualTo(Set.of(A, C));
    assertThat(books.call("count_by_year_less_than", "2003")).isEqualTo(2);
  }

  @Test
  void aBodyRuns() {
    assertThat(books.call("findByTitle", "x")).isEqualTo("title x");
    assertThat(books.call("find_by_title", (Object) null)).isEqualTo("title null");
    assertThat(books.call("titles")).isEqualTo(List.of("own"));
    assertThat(books.explain("findByTitle", "x")).isEqualTo("the method's own body");
    assertThat(books.respondsTo("findByDecade")).isTrue();
  }

  @Test
  void argumentsChooseAmongOverloadsAndAreConverted() {
    assertThat(books.call("findByDecade", 1990)).isEqualTo("number 1990");
    assertThat(books.call("findByDecade", 1990L)).isEqualTo("number 1990");
    assertThat(books.call("findByDecade", "1990")).isEqualTo("number 1990");
    assertThat(books.call("findByDecade", "friday")).isEqualTo("day FRIDAY");
    assertCallRefused(books, "findByTitle", "expected String for argument 1, found Integer 5.", 5);
  }

  @Test
  void aBodyWithVarargsRunsForAnyNumberOfThem() {
    assertThat(books.call("findByIdIn", "ids")).isEqualTo("ids[]");
    assertThat(books.call("findByIdIn", "ids", 1, "2")).isEqualTo("ids[1, 2]");
    assertThat(books.call("findByIdIn", null, new int[] {3})).isEqualTo("null[3]");
    assertCallRefused(books, "findByIdIn", "expected int for argument 2, found null.", "ids", null);
  }

  @Test
  void aBodyCannotChangeTheCollection() {
    assertThatThrownBy(() -> books.call("findByRemoving"))
        .isInstanceOf(IllegalStateException.class);
    assertThat(books).containsExactly(A, B, C, D);
    assertThat(books.findByRemoving()).isEqualTo(A);
  }

  @Test
  void aDeclaredDeleteIsOutOfReach() {
    assertCallRefused(
        books,
        "deleteByGenre",
        "a call by name never changes the collection. Declare the method, and call it directly.",
        "sf");
    assertThat(books).containsExactly(A, B, C, D);
  }

  @ParameterizedTest
  @ValueSource(strings = {"describe", "deleteAll", "removeByWhim", "readFileByName"})
  void aBodyThatIsNoFinderIsOutOfReach(String name) {
    assertThat(books.respondsTo(name)).isFalse();
    assertThatThrownBy(() -> books.call(name)).isInstanceOf(QueryException.class);
    assertThatThrownBy(() -> books.call(name, "x")).isInstanceOf(QueryException.class);
  }

  @Test
  void argumentsThatFitNoDeclarationAreRefused() {
    assertCallRefused(books, "findByGenre", "Equals needs 1 argument for genre, found 0.");
    assertCallRefused(
        books, "findByTitle", "Equals needs 1 argument for title, found 2.", "x", "y");
    assertCallRefused(
        books, "findByShelfMark", "expected StringBuilder for argument 1, found \"x\".", "x");
    assertThatThrownBy(() -> books.call("findByDecade", "never"))
        .isExactlyInstanceOf(QueryException.class)
        .hasMessageContaining(", found \"never\".");
  }
}
