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
import static dev.listsmith.changes.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ViewsTest {
  private static final String STALE =
      "The list was changed, and not through this sub-list. Take a new one.";

  private final Books books = shelf();

  @Test
  void aSubListObeysTheRulesOfTheWholeList() {
    Books head = books.subList(0, 2);

    assertBreaks(books, () -> head.add(X), BLANK_TITLE);
    assertBreaks(
        books,
        () -> head.add(book(4, "Twin")),
        "Books: the rule \"unique id\" is broken by 4:Twin. It clashes with 4:Dawn.");
    head.add(E);

    assertThat(books).containsExactly(A, B, E, C, D);
  }

  @Test
  void theEndOfAReversedViewIsTheStartOfTheList() {
    books.reversed().add(E);

    assertThat(books).containsExactly(E, A, B, C, D);
    assertThat(books.reversed().reversed()).isEqualTo(books);
  }

  @Test
  void viewsOfTheWholeListAreLiveAndNeverStale() {
    Books reversed = books.reversed();
    Books readOnly = books.readOnly();

    books.add(E);

    assertThat(reversed).containsExactly(E, D, C, B, A);
    assertThat(readOnly).containsExactly(A, B, C, D, E);
  }

  @Test
  void findersSeeTheViewEvenIfTheListHasAnIndex() {
    Books indexed = factory().index("genre").copyOf(ABCD);

    assertThat(indexed.readOnly().findByGenre("sf")).containsExactly(A, C);
    assertThat(indexed.readOnly().explain("findByGenre", "sf"))
        .isEqualTo(indexed.explain("findByGenre", "sf"));
    assertThat(indexed.subList(1, 4).findByGenre("sf")).containsExactly(C);
    assertThat(indexed.reversed().findByGenre("sf")).containsExactly(C, A);
  }

  @Test
  void aChangeThroughANestedViewShowsInEveryViewAroundIt() {
    Books outer = books.subList(1, 4);
    Books reversed = outer.reversed();
    Books inner = reversed.subList(1, 3);

    inner.addAll(1, List.of(E, F));
    inner.remove(0);

    assertThat(inner).containsExactly(E, F, B);
    assertThat(reversed).containsExactly(D, E, F, B);
    assertThat(outer).containsExactly(B, F, E, D);
    assertThat(books).containsExactly(A, B, F, E, D);
  }

  @Test
  void bulkChangesKeepToTheRangeAndDirectionOfTheView() {
    books.addAll(List.of(E, F));
    Books view = books.subList(1, 5).reversed();

    view.sort(BY_YEAR);
    assertThat(books).containsExactly(A, E, C, D, B, F);
    assertThat(view.set(0, book(7, "Gum"))).isEqualTo(B);
    view.replaceAll(book -> book.equals(E) ? B : book);
    assertThat(books).containsExactly(A, B, C, D, book(7, "Gum"), F);
    assertThat(view.deleteByGenre("sf")).containsExactly(book(7, "Gum"), C);
    assertThat(books).containsExactly(A, B, D, F);
    view.reversed().removeIf(D::equals);
    assertThat(books).containsExactly(A, B, F);
  }

  @Test
  void aSubListCannotReachOutsideItsRange() {
    Books middle = books.subList(1, 3);

    assertThatThrownBy(() -> middle.get(2)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> middle.set(-1, E)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> middle.subList(0, 3)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> middle.listIterator(3)).hasMessage("Index 3 is not from 0 to 2.");
  }

  static Stream<Named<Consumer<Books>>> structuralChanges() {
    return Stream.of(
        named("add", books -> books.add(E)),
        named("sort", books -> books.sort(BY_YEAR)),
        named("edit", books -> books.edit(Collections::reverse)),
        named("a sibling", books -> books.subList(2, 3).clear()));
  }

  @ParameterizedTest
  @MethodSource("structuralChanges")
  void aSubListFailsFastAfterAStructuralChangeElsewhere(Consumer<Books> change) {
    Books head = books.subList(0, 2);

    change.accept(books);

    for (ThrowingCallable use :
        List.<ThrowingCallable>of(
            head::size, head::toArray, () -> head.add(F), () -> head.replaceAll(book -> F))) {
      assertRefused(books, use, ConcurrentModificationException.class, STALE);
    }
  }

  @Test
  void aSubListSurvivesAReplacementElsewhere() {
    Books head = books.subList(0, 2);

    books.set(0, E);
    books.replaceAll(book -> book.equals(B) ? F : book);

    assertThat(head).containsExactly(E, F);
  }

  @Test
  void aSubListNoticesThatAWrappedListChangedSize() {
    List<Book> backing = new ArrayList<>(ABCD);
    Books head = factory().wrap(backing).subList(0, 2);

    backing.remove(0);

    assertRefused(backing, head::clear, ConcurrentModificationException.class, STALE);
  }
}
