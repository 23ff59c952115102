package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.BLANK_TITLE;
import static dev.listsmith.changes.Shelf.BY_YEAR;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static dev.listsmith.changes.Shelf.X;
import static dev.listsmith.changes.Shelf.book;
import static dev.listsmith.changes.Shelf.factory;
import static dev.listsmith.changes.Shelf.linked;
import static dev.listsmith.changes.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forwarding;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class IteratorsTest {
  private static final String STALE = "The list was changed, and not through this iterator.";

  interface Narrow extends Iterable<Book> {}

  @Forwarding(except = "remove")
  interface Keeping extends List<Book> {}

  static Stream<Named<Books>> failFast() {
    return Stream.of(
        named("owned", shelf()),
        named("wrapped", factory().wrap(linked(ABCD))),
        named("copy-on-write", factory().wrap(new CopyOnWriteArrayList<>(ABCD))),
        named("owned view", factory().copyOf(List.of(D, C, B, A)).reversed()),
        named(
            "wrapped view",
            factory()
                .wrap(linked(List.of(book(7, "Gum"), D, C, B, A, book(8, "Holly"))))
                .subList(1, 5)
                .reversed()));
  }

  static Stream<Named<Books>> all() {
    return Stream.concat(
        failFast(), Stream.of(named("thread-safe", factory().threadSafe().copyOf(ABCD))));
  }

  @ParameterizedTest
  @MethodSource("all")
  void aRefusedSetLeavesTheIteratorUsable(Books books) {
    ListIterator<Book> iterator = books.listIterator();
    iterator.next();

    assertBreaks(books, () -> iterator.set(X), BLANK_TITLE);
    iterator.set(E);

    assertThat(books).containsExactly(E, B, C, D);
  }

  @ParameterizedTest
  @MethodSource("all")
  void removalThroughTheIteratorFreesTheKey(Books books) {
    Iterator<Book> iterator = books.iterator();
    iterator.next();
    iterator.remove();
    assertThat(iterator.next()).isEqualTo(B);

    books.add(A);

    assertThat(books).containsExactly(B, C, D, A);
  }

  @ParameterizedTest
  @MethodSource("all")
  void itKeepsItsPlaceThroughItsOwnChanges(Books books) {
    ListIterator<Book> iterator = books.listIterator(2);

    iterator.add(E);
    assertThat(List.of(iterator.previousIndex(), iterator.nextIndex())).containsExactly(2, 3);
    assertThat(iterator.next()).isEqualTo(C);
    iterator.set(F);
    iterator.set(C);
    assertThat(List.of(iterator.previous(), iterator.previous())).containsExactly(C, E);
    iterator.remove();
    assertThat(iterator.previous()).isEqualTo(B);
    iterator.set(F);

    assertThat(iterator).toIterable().containsExactly(F, C, D);
    assertThat(books).containsExactly(A, F, C, D);
  }

  @ParameterizedTest
  @MethodSource("all")
  void itStopsAtBothEnds(Books books) {
    Iterator<Book> exhausted = books.iterator();
    exhausted.forEachRemaining(book -> {});

    assertThatThrownBy(exhausted::next).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(books.listIterator(4)::next).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(books.listIterator()::previous).isInstanceOf(NoSuchElementException.class);
  }

  @ParameterizedTest
  @MethodSource("all")
  void itNeedsAnElementToChange(Books books) {
    ListIterator<Book> iterator = books.listIterator();

    assertRefused(
        books,
        iterator::remove,
        IllegalStateException.class,
        "Call next or previous before remove.");
    iterator.next();
    iterator.add(E);
    assertRefused(
        books,
        () -> iterator.set(F),
        IllegalStateException.class,
        "Call next or previous before set.");
  }

  @ParameterizedTest
  @MethodSource("failFast")
  void itFailsFast(Books books) {
    Iterator<Book> plain = books.iterator();
    ListIterator<Book> iterator = books.listIterator(3);
    iterator.next();

    books.sort(BY_YEAR);

    assertThat(iterator.hasNext()).isTrue();
    for (ThrowingCallable use :
        List.<ThrowingCallable>of(
            plain::next, iterator::next, iterator::previous, iterator::remove)) {
      assertRefused(books, use, ConcurrentModificationException.class, STALE);
    }
  }

  @ParameterizedTest
  @MethodSource("failFast")
  void aRemovalAtTheLastStepOfALoopIsNotMissed(Books books) {
    assertThatThrownBy(
            () -> books.forEach(book -> books.removeIf(other -> book.equals(D) && other.equals(A))))
        .hasMessage(STALE);
  }

  @Test
  void itRemovesWhatIsThereNowAndNotWhatItRead() {
    List<Book> removed = new ArrayList<>();
    Books books =
        factory().afterChange(change -> removed.addAll(change.removed())).wrap(linked(ABCD));
    ListIterator<Book> iterator = books.listIterator();

    iterator.next();
    books.set(0, E);
    iterator.remove();
    iterator.next();
    iterator.set(F);
    iterator.remove();

    assertThat(removed).containsExactly(A, E, B, F);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itWillNotWriteToAWrappedListThatChangedSize(boolean threadSafe) {
    List<Book> backing = new CopyOnWriteArrayList<>(ABCD);
    Iterator<Book> iterator =
        (threadSafe ? factory().threadSafe() : factory()).wrap(backing).iterator();
    iterator.next();

    backing.add(0, E);

    assertRefused(
        backing,
        iterator::remove,
        ConcurrentModificationException.class,
        "The wrapped list was changed, and not through this iterator.");
  }

  @Test
  void itGoesOnAfterAWrappedListRefusedOneKindOfChange() {
    List<Book> fixed = Arrays.asList(A, B);
    ListIterator<Book> iterator = factory().wrap(fixed).listIterator();
    iterator.next();

    assertThatThrownBy(iterator::remove).isInstanceOf(UnsupportedOperationException.class);
    iterator.set(E);
    iterator.set(F);

    assertThat(fixed).containsExactly(F, B);
  }

  @Test
  void itChangesOnlyWhatTheTypeShows() {
    Narrow narrow = DelegatingCollection.copyOf(Narrow.class, ABCD);
    Keeping keeping = DelegatingCollection.copyOf(Keeping.class, ABCD);

    assertRefused(
        narrow,
        () -> narrow.iterator().remove(),
        UnsupportedOperationException.class,
        "The iterator of Narrow is read-only, since the type is not a Collection.");
    assertRefused(
        keeping,
        () -> keeping.iterator().remove(),
        UnsupportedOperationException.class,
        "Keeping does not forward remove: see its @Forwarding.");
  }
}
