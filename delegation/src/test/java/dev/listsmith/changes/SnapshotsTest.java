package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.factory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The iterators and streams of a thread-safe collection, shown with one thread. */
class SnapshotsTest {
  private final Books books = factory().threadSafe().copyOf(ABCD);

  @Test
  void iteratorsAndStreamsSeeTheElementsAsTheyWere() {
    Iterator<Book> iterator = books.iterator();
    Iterator<Book> ofView = books.subList(1, 3).iterator();
    Stream<Book> stream = books.stream();

    books.set(1, E);
    books.clear();

    assertThat(iterator).toIterable().containsExactly(A, B, C, D);
    assertThat(ofView).toIterable().containsExactly(B, C);
    assertThat(stream.toList()).isEqualTo(ABCD);
  }

  @Test
  void aResultIsThreadSafeToo() {
    Books sf = books.findByGenre("sf");

    sf.forEach(sf::remove);

    assertThat(sf).isEmpty();
  }

  @Test
  void anIteratorCanWriteOnlyWhileNobodyElseHas() {
    Iterator<Book> iterator = books.iterator();
    iterator.next();
    iterator.remove();
    iterator.next();

    books.set(0, E);

    assertRefused(
        books,
        iterator::remove,
        ConcurrentModificationException.class,
        "The list was changed, and not through this iterator.");
  }

  @Test
  void itCanBeCopiedIntoAnother() {
    assertThat(factory().copyOf(books.reversed())).containsExactly(D, C, B, A);
  }
}
