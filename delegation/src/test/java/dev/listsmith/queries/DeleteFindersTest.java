package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertRefused;
import static dev.listsmith.queries.Shelf.A;
import static dev.listsmith.queries.Shelf.B;
import static dev.listsmith.queries.Shelf.C;
import static dev.listsmith.queries.Shelf.D;
import static dev.listsmith.queries.Shelf.E;
import static dev.listsmith.queries.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Allows;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Operation;
import dev.listsmith.queries.Shelf.Book;
import dev.listsmith.query.Sort;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class DeleteFindersTest {
  interface Books extends DelegatingCollection<Book, Books> {
    void deleteByGenre(String genre);

    int removeByGenre(String genre);

    long deleteAllByYearLessThan(int year);

    boolean deleteById(int id);

    Books removeByGenreOrderByYear(String genre);

    List<Book> deleteFirstByGenreOrderByYear(String genre);

    int deleteTop2ByIdGreaterThan(int id, Sort order);

    boolean deleteOneByGenre(String genre);

    int deleteByTitle(Predicate<String> test);

    int deleteAll();
  }

  private final Books books = shelf(Books.class);

  @Test
  void aDeleteMayReturnNothing() {
    books.deleteByGenre("sf");

    assertThat(books).containsExactly(B, D);
  }

  @Test
  void aDeleteMayReturnACountOrWhetherAnythingWent() {
    assertThat(books.deleteById(9)).isFalse();
    assertThat(books.deleteById(2)).isTrue();
    assertThat(books.removeByGenre("none")).isZero();
    assertThat(books.deleteAllByYearLessThan(2004)).isEqualTo(2);
    assertThat(books).containsExactly(A);
  }

  @Test
  void aDeleteMayReturnWhatItRemovedInOrder() {
    assertThat(books.removeByGenreOrderByYear("sf"))
        .isInstanceOf(Books.class)
        .containsExactly(C, A);
    assertThat(books).containsExactly(B, D);
  }

  @Test
  void firstAndTopLimitADelete() {
    assertThat(books.deleteFirstByGenreOrderByYear("sf")).containsExactly(C);
    assertThat(books.deleteTop2ByIdGreaterThan(0, Sort.desc("year"))).isEqualTo(2);
    assertThat(books).containsExactly(B);
  }

  @Test
  void oneRemovesNothingIfTwoMatch() {
    assertRefused(
        () -> books.deleteOneByGenre("sf"),
        "deleteOneByGenre: more than one element matches. To take the first, write First for One.");
    assertThat(books.deleteOneByGenre("crime")).isTrue();
    assertThat(books).containsExactly(A, C, D);
  }

  @Test
  void deleteAllNeedsNoConditionAndOnAViewClearsTheView() {
    assertThat(books.subList(1, 3).deleteAll()).isEqualTo(2);
    assertThat(books).containsExactly(A, D);
  }

  @Test
  void aDeleteIsOneChange() {
    List<List<Book>> heard = new ArrayList<>();
    Books watched =
        DelegatingCollection.factory(Books.class)
            .afterChange(change -> heard.add(List.copyOf(change.removed())))
            .copyOf(books);

    watched.deleteByGenre("sf");

    assertThat(heard).containsExactly(List.of(A, C));
  }

  interface Stocked extends Books {
    @Invariant("three books stay")
    default boolean isStocked() {
      return size() >= 3;
    }
  }

  @Allows(Operation.APPEND)
  interface Log extends List<Book> {
    void deleteByGenre(String genre);
  }

  @Test
  void aDeleteObeysTheRules() {
    Stocked stocked = shelf(Stocked.class);
    Log log = shelf(Log.class);

    assertThatThrownBy(() -> stocked.deleteByGenre("sf"))
        .isInstanceOf(InvariantViolationException.class);
    assertThatThrownBy(() -> log.deleteByGenre("sf"))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> books.readOnly().deleteByGenre("sf"))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(List.of(stocked, log, books)).containsOnly(List.of(A, B, C, D));
  }

  @Test
  void aPredicateCannotChangeTheCollectionDuringADelete() {
    assertThatThrownBy(() -> books.deleteByTitle(title -> books.add(E)))
        .isInstanceOfAny(IllegalStateException.class, ConcurrentModificationException.class);
    assertThat(books).containsExactly(A, B, C, D);
  }
}
