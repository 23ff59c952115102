package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.BY_YEAR;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static dev.listsmith.changes.Shelf.factory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Named.named;

import dev.listsmith.Allows;
import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Operation;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import dev.listsmith.query.jit.Handles;
import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A wrapped list that throws only after it has changed, as an observable list may. */
class TakenThenThrownTest {
  /** Throws after its first write. */
  private static final class Observed extends AbstractList<Book> {
    private final List<Book> elements = new ArrayList<>(ABCD);
    private final Throwable failure;
    private final UnaryOperator<Book> handOut;
    private int writes;

    Observed(Throwable failure, UnaryOperator<Book> handOut) {
      this.failure = failure;
      this.handOut = handOut;
    }

    private Book announce(Book result) {
      if (++writes == 1) {
        throw Handles.rethrow(failure);
      }
      return result;
    }

    @Override
    public Book get(int index) {
      return handOut.apply(elements.get(index));
    }

    @Override
    public int size() {
      return elements.size();
    }

    @Override
    public Book set(int index, Book book) {
      return announce(elements.set(index, book));
    }

    @Override
    public void add(int index, Book book) {
      elements.add(index, book);
      announce(book);
    }

    @Override
    public Book remove(int index) {
      return announce(elements.remove(index));
    }
  }

  private final List<Change<Book>> heard = new ArrayList<>();

  static Stream<Named<Consumer<Books>>> changes() {
    return Stream.of(
        named("append", books -> books.add(E)),
        named("insert", books -> books.add(1, E)),
        named("set", books -> books.set(1, E)),
        named("remove", books -> books.remove(1)),
        named("removeLast", books -> books.removeLast()),
        named("add by iterator", books -> atSecond(books).add(E)),
        named("set by iterator", books -> atSecond(books).set(E)),
        named("remove by iterator", books -> atSecond(books).remove()),
        named("add to a view", books -> books.subList(1, 3).reversed().add(E)),
        named("addAll", books -> books.addAll(1, List.of(E, F))),
        named("removeAll", books -> books.removeAll(List.of(A, C))),
        named("sort", books -> books.sort(BY_YEAR)),
        named("clear", books -> books.clear()));
  }

  private static ListIterator<Book> atSecond(Books books) {
    ListIterator<Book> cursor = books.listIterator(1);
    cursor.next();
    return cursor;
  }

  private static Book copyOf(Book book) {
    return new Book(book.id(), book.title(), book.genre(), book.year(), book.price());
  }

  private Books around(List<Book> backing) {
    return factory().afterChange(heard::add).wrap(backing);
  }

  @ParameterizedTest
  @MethodSource("changes")
  void theChangeIsTakenBackWhateverIsThrown(Consumer<Books> change) {
    for (Throwable failure :
        List.of(new ArithmeticException("no"), new AssertionError("no"), new IOException("no"))) {
      for (UnaryOperator<Book> handOut :
          List.<UnaryOperator<Book>>of(book -> book, TakenThenThrownTest::copyOf)) {
        Books books = around(new Observed(failure, handOut));

        assertThat(assertRefused(books, () -> change.accept(books), failure.getClass(), "no"))
            .hasNoSuppressedExceptions();
      }
    }
    assertThat(heard).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("changes")
  void soItIsFromACollectionWhoseListenerThrows(Consumer<Books> change) {
    RuntimeException failure = new ArithmeticException("no");
    Books books =
        around(
            factory()
                .afterChange(
                    unused -> {
                      throw failure;
                    })
                .copyOf(ABCD));

    assertRefused(books, () -> change.accept(books), ArithmeticException.class, "no");
    assertThat(heard).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("changes")
  void anUnsupportedOperationThatCameTooLateIsNotTriedAnotherWay(Consumer<Books> change) {
    Books books = around(factory().afterChange(made -> made.removed().clear()).copyOf(ABCD));

    assertRefused(books, () -> change.accept(books), UnsupportedOperationException.class, null);
  }

  @Test
  void noElementIsLostFromAListThatRearrangedItselfBeforeItThrew() {
    List<Consumer<List<String>>> changes =
        List.of(
            words -> words.add("a"),
            words -> words.addAll(List.of("a")),
            words -> words.set(2, "a"));
    for (Consumer<List<String>> change : changes) {
      List<String> plain = new ArrayList<>(List.of("b", "c", "d"));
      QueryableList<String> sorting =
          QueryableList.factory(String.class)
              .afterChange(
                  unused -> {
                    plain.sort(null);
                    throw new ArithmeticException("no");
                  })
              .wrap(plain);
      List<String> expected = new ArrayList<>(plain);
      change.accept(expected);

      Throwable thrown =
          catchThrowable(() -> change.accept(QueryableList.factory(String.class).wrap(sorting)));

      assertThat(thrown)
          .hasMessage("no")
          .hasSuppressedException(
              new IllegalStateException(
                  "The change was not taken back, since the wrapped list has made changes of its own."));
      assertThat(plain).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void anEqualElementThatWasSetGivesWayToTheOneBefore() {
    Books books = around(new Observed(new ArithmeticException("no"), book -> book));

    assertRefused(books, () -> books.set(1, copyOf(B)), ArithmeticException.class, "no");
    assertThat(books.get(1)).isSameAs(B);
  }

  @Test
  void aListThatTookNothingIsNotWrittenToAgain() {
    for (Consumer<Books> change : changes().map(Named::getPayload).toList()) {
      Books books = around(Collections.unmodifiableList(ABCD));

      assertThat(
              assertRefused(
                  books, () -> change.accept(books), UnsupportedOperationException.class, null))
          .hasNoSuppressedExceptions();
    }
  }

  @Test
  void aRefusalToTakeItBackIsAttached() {
    @Allows(Operation.APPEND)
    interface Log extends DelegatingCollection<Book, Log> {}
    Log log =
        DelegatingCollection.factory(Log.class)
            .afterChange(
                unused -> {
                  throw new ArithmeticException("no");
                })
            .create();

    Throwable thrown = catchThrowable(() -> around(log).add(A));

    assertThat(thrown).hasMessage("no");
    assertThat(thrown.getSuppressed())
        .singleElement()
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(log).containsExactly(A);
  }
}
