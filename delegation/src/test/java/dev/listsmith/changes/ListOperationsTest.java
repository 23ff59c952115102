package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static dev.listsmith.changes.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListOperationsTest {
  interface Bag extends Collection<Book> {}

  interface Sack extends Collection<Book> {}

  private final Books books = shelf();

  @Test
  void searchesGoByEqualsAndFindNoNull() {
    QueryableList<Book> twice = QueryableList.copyOf(Book.class, List.of(B, A, A, C));

    assertThat(
            List.of(
                twice.indexOf(A),
                twice.lastIndexOf(A),
                twice.indexOf(E),
                twice.indexOf(null),
                twice.lastIndexOf(null)))
        .containsExactly(1, 2, -1, -1, -1);
    assertThat(twice.contains(B)).isTrue();
    assertThat(twice.contains(null)).isFalse();
    assertThat(twice.containsAll(List.of(C, A))).isTrue();
    assertThat(twice.containsAll(Arrays.asList(A, null))).isFalse();
  }

  @Test
  void itEqualsHashesAndPrintsAsAnyList() {
    assertThat(books.equals(ABCD)).isTrue();
    assertThat(books.equals(List.of(A, B, D, C))).isFalse();
    assertThat(books.equals((Object) new ArrayDeque<>(ABCD))).isFalse();
    assertThat(books).hasSameHashCodeAs(ABCD).hasToString(ABCD.toString());
    assertThat(books.toArray(Book[]::new)).containsExactly(A, B, C, D);
  }

  @Test
  void aTypeThatIsNoListEqualsOnlyItsOwnKind() {
    Object bag = DelegatingCollection.copyOf(Bag.class, ABCD);

    assertThat(bag.equals(DelegatingCollection.copyOf(Bag.class, ABCD))).isTrue();
    assertThat(bag.equals(DelegatingCollection.copyOf(Sack.class, ABCD))).isFalse();
    assertThat(bag.equals(ABCD)).isFalse();
  }

  @Test
  void eachChangeTellsWhetherItChangedAnything() {
    assertThat(
            List.of(
                books.addAll(List.of()),
                books.addAll(1, List.of()),
                books.remove(E),
                books.removeAll(List.of(E)),
                books.retainAll(ABCD)))
        .containsOnly(false);
    assertThat(
            List.of(
                books.addAll(List.of(E)),
                books.addAll(1, List.of(F)),
                books.remove(A),
                books.removeAll(List.of(C)),
                books.retainAll(List.of(F, B, E))))
        .containsOnly(true);
    assertThat(books).containsExactly(F, B, E);
  }

  @Test
  void aChangeOfOneElementGivesTheOldOne() {
    assertThat(List.of(books.getFirst(), books.getLast())).containsExactly(A, D);
    assertThat(List.of(books.set(1, E), books.remove(2), books.removeFirst(), books.removeLast()))
        .containsExactly(B, C, A, D);
    books.addFirst(A);
    books.addLast(B);
    assertThat(books).containsExactly(A, E, B);
  }

  @Test
  void anEmptyListHasNoEnds() {
    books.clear();

    for (ThrowingCallable end :
        List.<ThrowingCallable>of(
            books::getFirst, books::getLast, books::removeFirst, books::removeLast)) {
      assertRefused(books, end, NoSuchElementException.class, "Books is empty.");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 5})
  void anIndexOutOfRangeIsRefused(int index) {
    String message = "Index " + index + " is not from 0 to 4.";

    assertRefused(books, () -> books.add(index, E), IndexOutOfBoundsException.class, message);
    assertRefused(books, () -> books.listIterator(index), IndexOutOfBoundsException.class, message);
  }

  @Test
  void aListMayBeItsOwnArgument() {
    QueryableList<Book> plain = QueryableList.copyOf(Book.class, List.of(A, B));

    plain.addAll(1, plain.reversed());
    assertThat(plain).containsExactly(A, B, A, B);

    plain.removeAll(plain.subList(0, 1));
    assertThat(plain).containsExactly(B, B);
  }
}
