package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertFaults;
import static dev.listsmith.queries.Refusals.assertRefused;
import static dev.listsmith.queries.Shelf.A;
import static dev.listsmith.queries.Shelf.B;
import static dev.listsmith.queries.Shelf.C;
import static dev.listsmith.queries.Shelf.D;
import static dev.listsmith.queries.Shelf.E;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.queries.Shelf.Book;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultShapesTest {
  interface Books extends DelegatingCollection<Book, Books> {
    Books findByGenre(String genre);

    List<Book> readByGenre(String genre);

    Collection<Book> queryByGenre(String genre);

    Iterable<Book> searchByGenre(String genre);

    Set<Book> findAllByGenreOrderByYear(String genre);

    Stream<Book> streamByGenre(String genre);

    Book[] getAllByGenre(String genre);

    Optional<Book> findFirstByGenreOrderByYear(String genre);

    Optional<Book> findBookByGenre(String genre);

    Book readBookByGenre(String genre);

    Book getByGenre(String genre);

    Optional<Book> getByYear(int year);

    Optional<Book> findOneByGenre(String genre);

    int countByGenre(String genre);

    long countAllByGenre(String genre);

    Long countDistinctByGenre(String genre);

    boolean existsByGenre(String genre);

    Books findDistinctBooksByGenre(String genre);

    Books findTop2ByOrderByYearDesc();

    List<Book> findFirstByGenre(String genre);

    Books findDistinctFirst2ByGenre(String genre);

    Optional<Book> findTop1ByOrderByYear();

    Optional<Book> findOneDistinctByGenre(String genre);
  }

  private final Books books = shelf(Books.class);

  @Test
  void manyResultsComeInListOrderInEachShape() {
    assertThat(books.findByGenre("sf")).isInstanceOf(Books.class).containsExactly(A, C);
    assertThat(books.readByGenre("sf")).containsExactly(A, C);
    assertThat(books.queryByGenre("sf")).containsExactly(A, C);
    assertThat(books.searchByGenre("sf")).containsExactly(A, C);
    assertThat(books.streamByGenre("sf")).containsExactly(A, C);
    assertThat(books.getAllByGenre("sf")).containsExactly(A, C);
    assertThat(books.getAllByGenre("none")).isEmpty();
  }

  @Test
  void aSetKeepsTheOrderOfTheSort() {
    assertThat(books.findAllByGenreOrderByYear("sf")).containsExactly(C, A);
  }

  @Test
  void resultsAreIndependentOfTheCollection() {
    List<Book> list = books.readByGenre("sf");
    Stream<Book> stream = books.streamByGenre("sf");
    Books own = books.findByGenre("sf");

    list.add(E);
    own.remove(C);
    books.remove(A);

    assertThat(list).containsExactly(A, C, E);
    assertThat(stream).containsExactly(A, C);
    assertThat(own).containsExactly(A);
    assertThat(books).containsExactly(B, C, D);
  }

  @Test
  void oneResultIsTheFirstMatch() {
    assertThat(books.findBookByGenre("sf")).contains(A);
    assertThat(books.readBookByGenre("sf")).isEqualTo(A);
    assertThat(books.getByGenre("sf")).isEqualTo(A);
    assertThat(books.findFirstByGenreOrderByYear("sf")).contains(C);
  }

  @Test
  void noMatchIsEmptyOrNullButABareGetThrows() {
    assertThat(books.findBookByGenre("none")).isEmpty();
    assertThat(books.readBookByGenre("none")).isNull();
    assertThat(books.getByYear(1)).isEmpty();
    assertThatThrownBy(() -> books.getByGenre("none"))
        .isExactlyInstanceOf(NoSuchElementException.class)
        .hasMessage("getByGenre: no element matches.");
  }

  @Test
  void oneRefusesASecondMatch() {
    assertThat(books.findOneByGenre("crime")).contains(B);
    assertThat(books.findOneByGenre("none")).isEmpty();
    assertRefused(
        () -> books.findOneByGenre("sf"),
        "findOneByGenre: more than one element matches. To take the first, write First for One.");
  }

  @Test
  void countsAndExistence() {
    assertThat(books.countByGenre("sf")).isEqualTo(2);
    assertThat(books.countAllByGenre("crime")).isEqualTo(1L);
    assertThat(books.countByGenre("none")).isZero();
    assertThat(books.existsByGenre("crime")).isTrue();
    assertThat(books.existsByGenre("none")).isFalse();
  }

  @Test
  void eachPositionComesOnceAndDistinctDropsEqualElements() {
    books.addAll(0, List.of(A, B));

    assertThat(books.findByGenre("sf")).containsExactly(A, A, C);
    assertThat(books.findDistinctBooksByGenre("sf")).containsExactly(A, C);
    assertThat(books.findDistinctFirst2ByGenre("sf")).containsExactly(A, C);
    assertThat(books.countDistinctByGenre("sf")).isEqualTo(2);
    assertThat(books.findOneDistinctByGenre("crime")).contains(B);
  }

  @Test
  void firstAndTopLimitAfterTheSort() {
    assertThat(books.findTop2ByOrderByYearDesc()).containsExactly(A, C);
    assertThat(books.findFirstByGenre("sf")).containsExactly(A);
    assertThat(books.findTop1ByOrderByYear()).contains(B);
  }

  @Test
  void findersOfAViewSeeTheView() {
    assertThat(books.subList(1, 4).findByGenre("sf")).containsExactly(C);
    assertThat(books.reversed().findByGenre("sf")).containsExactly(C, A);
    assertThat(books.reversed().getByGenre("sf")).isEqualTo(C);
  }

  interface WrongShapes extends List<Book> {
    String countByGenre(String genre);

    long deleteByTitle(int title);

    Optional<Book> deleteByYear(int year);

    int existsByGenre(String genre);

    List<String> findByGenre(String genre);

    Optional<String> findById(int id);

    int findByYear(int year);

    Book streamByYear(int year);
  }

  @Test
  void aWrongShapeIsRefusedWithTheRightOnes() {
    String shapes =
        "Declare WrongShapes, Book, an Optional, List, Set or Stream of Book, or an array.";
    assertFaults(
        WrongShapes.class,
        "countByGenre(String): cannot return String. Declare int or long.",
        "deleteByTitle(int): Equals needs String for title, found int.",
        "deleteByYear(int): cannot return Optional<Book>. Declare void, int, long, boolean, WrongShapes or List<Book>.",
        "existsByGenre(String): cannot return int. Declare boolean.",
        "findByGenre(String): cannot return List<String>. " + shapes,
        "findById(int): cannot return Optional<String>. " + shapes,
        "findByYear(int): cannot return int. " + shapes,
        "streamByYear(int): cannot return Book. Declare Stream<Book>.");
  }
}
