package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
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
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Change;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import dev.listsmith.list.Generated;
import dev.listsmith.query.jit.Handles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ListenersTest {
  private final List<String> heard = new ArrayList<>();
  private final Books books =
      factory().afterChange(change -> heard.add(change.toString())).copyOf(ABCD);

  @Test
  void eachChangeIsAnnouncedOnceInListOrder() {
    books.reversed().addAll(List.of(E, F));
    books.set(0, book(7, "Gum"));
    books.reversed().deleteByGenre("crime");
    books.sort(BY_YEAR);
    books.listIterator().add(B);
    books.reversed().subList(0, 2).clear();

    assertThat(heard)
        .containsExactly(
            "added [6:Fir, 5:Elm], removed []",
            "added [7:Gum], removed [6:Fir]",
            "added [], removed [5:Elm, 2:Birch]",
            "added [], removed []",
            "added [2:Birch], removed []",
            "added [], removed [3:Cedar, 1:Amber]");
  }

  @Test
  void onlyTheNetEffectOfAnEditOrReplaceAllIsAnnounced() {
    books.edit(
        draft -> {
          Collections.reverse(draft);
          draft.set(1, E);
        });
    books.replaceAll(book -> book.equals(B) ? F : book);
    books.edit(Collections::reverse);

    assertThat(heard)
        .containsExactly(
            "added [5:Elm], removed [3:Cedar]",
            "added [6:Fir], removed [2:Birch]",
            "added [], removed []");
  }

  @Test
  void nothingIsAnnouncedUnlessSomethingChanged() {
    books.addAll(List.of());
    books.remove(E);
    books.removeIf(book -> false);
    books.subList(1, 1).clear();
    books.sort(Comparator.comparingInt(Book::id));
    books.set(0, A);
    books.replaceAll(book -> book);
    books.edit(draft -> draft.add(draft.remove(3)));
    books.revalidate();
    assertBreaks(books, () -> books.add(X), BLANK_TITLE);

    assertThat(heard).isEmpty();
  }

  @Test
  void anAppendIsAnnouncedByAListWithNoRules() {
    QueryableList.factory(String.class)
        .afterChange(change -> heard.addAll(change.added()))
        .create()
        .add("a");

    assertThat(heard).containsExactly("a");
  }

  @Test
  void aResultHasNoListeners() {
    books.findByGenre("sf").add(E);
    books.copy().clear();
    books.plus(List.of(E)).remove(0);

    assertThat(heard).isEmpty();
  }

  @Test
  void aViewHasTheListenersOfItsListUnlessItIsReadOnly() {
    assertThat(List.of(books.reversed(), books.readOnly(), books.copy().reversed()))
        .map(view -> ((Generated) view).listsmith$list().hasListeners())
        .containsExactly(true, false, false);
  }

  @Test
  void aListenerGetsWhatTheHooksMadeAndCannotAlterIt() {
    List<Change<String>> changes = new ArrayList<>();
    QueryableList<String> words =
        QueryableList.factory(String.class)
            .beforeAdd(String::strip)
            .afterChange(changes::add)
            .wrap(new ArrayList<>());

    words.add(" a ");
    words.set(0, "b");

    assertThat(changes.get(0).added()).containsExactly("a").isUnmodifiable();
    assertThat(changes.get(1).removed()).containsExactly("a").isUnmodifiable();
  }

  @Test
  void aListenerRunsAfterTheCommitAndMayChangeTheCollection() {
    AtomicReference<Books> lastTwo = new AtomicReference<>();
    lastTwo.set(
        factory()
            .afterChange(
                change -> {
                  if (lastTwo.get().size() > 2) {
                    lastTwo.get().removeFirst();
                  }
                })
            .create());

    ABCD.forEach(lastTwo.get()::add);

    assertThat(lastTwo.get()).containsExactly(C, D);
  }

  @Test
  void aListenerThatThrowsStopsNeitherTheChangeNorTheOthers() {
    RuntimeException first = new ArithmeticException("first");
    Error second = new AssertionError("second");
    Books noisy =
        factory()
            .afterChange(throwing(first))
            .afterChange(throwing(first))
            .afterChange(throwing(second))
            .afterChange(change -> heard.add("last"))
            .create();
    ListIterator<Book> iterator = noisy.listIterator();

    assertThatThrownBy(() -> iterator.add(A)).isSameAs(first);

    assertThat(first.getSuppressed()).containsExactly(second);
    assertThat(heard).containsExactly("last");
    assertThat(iterator.previous()).isEqualTo(A);
  }

  private static Consumer<Change<Book>> throwing(Throwable exception) {
    return change -> {
      throw Handles.rethrow(exception);
    };
  }
}
