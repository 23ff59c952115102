package dev.listsmith.changes;

import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.factory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.listsmith.Change;
import dev.listsmith.bridge.GuardedCollection;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A view reads its own range, in its own direction, whatever holds the elements. */
class ViewReadsTest {
  static Stream<Named<Books>> shelves() {
    return Stream.of(
        named("owned", factory().copyOf(ABCD)),
        named("array", factory().wrap(new ArrayList<>(ABCD))),
        named("linked", factory().wrap(Shelf.linked(ABCD))));
  }

  @ParameterizedTest
  @MethodSource("shelves")
  void aSearchStartsWhereTheViewDoes(Books books) {
    assertThat(books.readOnly().find(book -> true)).contains(A);
    assertThat(books.subList(1, 3).find(book -> true)).contains(B);
    assertThat(books.subList(1, 3).reversed().find(book -> true)).contains(C);
    assertThat(books.reversed().find(book -> true)).contains(D);
  }

  @ParameterizedTest
  @MethodSource("shelves")
  void aStaleSubListIsNotRead(Books books) {
    Books middle = books.subList(1, 3);
    books.add(0, E);

    List<Supplier<?>> reads =
        List.of(middle::toArray, middle::hashCode, middle::toString, () -> middle.indexOf(A));
    for (Supplier<?> read : reads) {
      assertThatThrownBy(read::get).isInstanceOf(ConcurrentModificationException.class);
    }
  }

  @ParameterizedTest
  @MethodSource("shelves")
  void aQueryOfAViewSeesAReplacementBehindItsBack(Books books) {
    assertThatThrownBy(
            () ->
                books
                    .subList(1, 3)
                    .sorted(Comparator.comparing(book -> books.set(1, B).id() + book.id())))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThatThrownBy(() -> books.subList(1, 3).filter(book -> books.set(1, E) != null))
        .isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void anIteratorOfAViewTellsWhatItRemoved() {
    List<Change<Book>> heard = new ArrayList<>();
    Iterator<Book> cursor = factory().afterChange(heard::add).copyOf(ABCD).subList(1, 3).iterator();

    cursor.next();
    cursor.remove();

    assertThat(heard).map(Change::removed).containsExactly(List.of(B));
  }

  @Test
  void aViewIsWrappedIfItsListIs() {
    Books wrapped = factory().wrap(new ArrayList<>(ABCD));

    assertThat(GuardedCollection.of(wrapped.reversed()).isWrapped()).isTrue();
    assertThat(GuardedCollection.of(wrapped.copy().reversed()).isWrapped()).isFalse();
  }
}
