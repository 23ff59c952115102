package dev.listsmith.changes;

import static dev.listsmith.Operation.APPEND;
import static dev.listsmith.Operation.INSERT;
import static dev.listsmith.Operation.REMOVE;
import static dev.listsmith.Operation.REORDER;
import static dev.listsmith.Operation.REPLACE;
import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.BY_YEAR;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Allows;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Operation;
import dev.listsmith.changes.Shelf.Book;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.ListIterator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class AllowsTest {
  @Allows(APPEND)
  interface Log extends DelegatingCollection<Book, Log> {
    void deleteByGenre(String genre);
  }

  @Allows({INSERT, REMOVE, REPLACE, REORDER})
  interface NoAppend extends DelegatingCollection<Book, NoAppend> {}

  @Allows({APPEND, REMOVE})
  interface Queue extends List<Book> {}

  @Allows({APPEND, INSERT})
  interface GrowingQueue extends Queue {}

  private final Log log = DelegatingCollection.copyOf(Log.class, ABCD);

  private static ListIterator<Book> afterFirst(List<Book> list) {
    ListIterator<Book> iterator = list.listIterator();
    iterator.next();
    return iterator;
  }

  private void assertNeeds(Operation operation, ThrowingCallable change) {
    assertRefused(
        log,
        change,
        UnsupportedOperationException.class,
        "Log does not allow " + operation + ": its @Allows has [APPEND].");
  }

  @Test
  void aLogCannotBeInsertedInto() {
    assertNeeds(INSERT, () -> log.add(3, E));
    assertNeeds(INSERT, () -> log.addFirst(E));
    assertNeeds(INSERT, () -> log.addAll(0, List.of(E)));
    assertNeeds(INSERT, () -> log.subList(0, 3).add(E));
    assertNeeds(INSERT, () -> log.reversed().add(E));
    assertNeeds(INSERT, () -> afterFirst(log).add(E));
  }

  @Test
  void aLogCannotBeRemovedFrom() {
    assertNeeds(REMOVE, () -> log.remove(0));
    assertNeeds(REMOVE, () -> log.remove(E));
    assertNeeds(REMOVE, () -> log.retainAll(List.of(A)));
    assertNeeds(REMOVE, () -> log.subList(0, 1).clear());
    assertNeeds(REMOVE, () -> log.deleteByGenre("sf"));
    assertNeeds(REMOVE, () -> afterFirst(log).remove());
    assertNeeds(REMOVE, () -> log.copy().removeLast());
  }

  @Test
  void aLogCannotBeRewritten() {
    assertNeeds(REPLACE, () -> log.set(0, E));
    assertNeeds(REPLACE, () -> log.replaceAll(book -> E));
    assertNeeds(REPLACE, () -> afterFirst(log).set(E));
    assertNeeds(REORDER, () -> log.sort(BY_YEAR));
    assertNeeds(REORDER, () -> log.edit(Collections::reverse));
  }

  @Test
  void aStaleViewSaysSoBeforeAnythingElse() {
    Log head = log.subList(0, 1);
    log.add(E);

    assertThatThrownBy(head::clear).isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void whateverLandsAtTheEndIsAnAppend() {
    log.add(4, E);
    log.subList(2, 5).add(F);
    log.reversed().addFirst(A);
    log.listIterator(7).add(B);
    log.subList(8, 8).edit(draft -> draft.add(C));

    assertThat(log).containsExactly(A, B, C, D, E, F, A, B, C);
  }

  @Test
  void theFirstLoadAndPlusAreExempt() {
    NoAppend books = DelegatingCollection.factory(NoAppend.class).index("id").copyOf(List.of(A));

    assertThat(books.plus(List.of(B))).containsExactly(A, B);
    assertRefused(
        books,
        () -> books.add(B),
        UnsupportedOperationException.class,
        "NoAppend does not allow APPEND: its @Allows has [INSERT, REMOVE, REPLACE, REORDER].");
  }

  @Test
  void aSubtypeCannotLiftWhatItsSupertypeForbids() {
    GrowingQueue queue = DelegatingCollection.copyOf(GrowingQueue.class, ABCD);

    assertRefused(
        queue,
        () -> queue.add(0, E),
        UnsupportedOperationException.class,
        "GrowingQueue does not allow INSERT: its @Allows has [APPEND].");
  }
}
