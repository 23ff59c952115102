package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.X;
import static dev.listsmith.changes.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class EditTest {
  interface Ledger extends DelegatingCollection<Integer, Ledger> {
    @Invariant("debits equal credits")
    default boolean balances() {
      return stream().mapToInt(amount -> amount).sum() == 0;
    }
  }

  private final Books books = shelf();

  @Test
  void onlyTheOutcomeIsChecked() {
    Ledger ledger = DelegatingCollection.create(Ledger.class);
    assertBreaks(
        ledger, () -> ledger.add(5), "Ledger: the rule \"debits equal credits\" is broken by 5.");

    ledger.edit(
        draft -> {
          draft.add(5);
          draft.add(null);
          draft.set(1, -5);
        });

    assertThat(ledger).containsExactly(5, -5);
  }

  @Test
  void anEditThatThrowsChangesNothing() {
    assertRefused(
        books,
        () ->
            books.edit(
                draft -> {
                  draft.clear();
                  throw new ArithmeticException("half-way");
                }),
        ArithmeticException.class,
        "half-way");
  }

  @Test
  void theCollectionShowsNothingOfTheDraftUntilTheEnd() {
    books.edit(
        draft -> {
          draft.remove(A);
          assertThat(books).isEqualTo(ABCD);
        });

    assertThat(books).containsExactly(B, C, D);
  }

  @Test
  void aDraftThatIsKeptIsNoWayIn() {
    AtomicReference<List<Book>> kept = new AtomicReference<>();
    books.edit(
        draft -> {
          Collections.reverse(draft);
          kept.set(draft);
        });

    kept.get().set(0, X);

    assertThat(books).containsExactly(D, C, B, A);
  }

  @Test
  void anEditOfAViewWorksOnThatView() {
    Books view = books.subList(1, 3).reversed();

    view.edit(
        draft -> {
          assertThat(draft).containsExactly(C, B);
          draft.add(E);
        });

    assertThat(view).containsExactly(C, B, E);
    assertThat(books).containsExactly(A, E, B, C, D);
  }

  @Test
  void aSecondCopyOfAnObjectThatIsThereIsANewcomer() {
    List<String> entered = new ArrayList<>();
    QueryableList<String> words =
        QueryableList.factory(String.class)
            .beforeAdd(
                word -> {
                  entered.add(word);
                  return word;
                })
            .wrap(new ArrayList<>(List.of("a", "b", "a", "c")));

    words.edit(
        draft -> {
          Collections.reverse(draft);
          draft.add("b");
        });

    assertThat(entered).containsExactly("b");
    assertThat(words).containsExactly("c", "a", "b", "a", "b");
  }
}
