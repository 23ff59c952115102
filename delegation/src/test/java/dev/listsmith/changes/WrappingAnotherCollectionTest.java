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
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forwarding;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class WrappingAnotherCollectionTest {
  @Forwarding(except = {"edit", "removeIf"})
  interface Reserved extends DelegatingCollection<Book, Reserved> {}

  private final List<String> heard = new ArrayList<>();
  private final Books inner =
      factory().afterChange(change -> heard.add(change.toString())).copyOf(ABCD);
  private final QueryableList<Book> outer =
      QueryableList.factory(Book.class).require(book -> book.price() < 60, "cheap").wrap(inner);

  @Test
  void theRulesOfBothHold() {
    assertBreaks(
        inner, () -> outer.add(F), "QueryableList: the rule \"cheap\" is broken by 6:Fir.");
    assertBreaks(inner, () -> outer.addAll(List.of(E, X)), BLANK_TITLE);
    assertThat(heard).isEmpty();
  }

  @Test
  void eachChangeReachesItAsOneChange() {
    outer
        .subList(1, 4)
        .edit(
            draft -> {
              Collections.reverse(draft);
              draft.add(E);
            });
    assertThat(inner).containsExactly(A, D, C, B, E);
    outer.removeAll(List.of(A, C));
    outer.sort(BY_YEAR);

    assertThat(inner).containsExactly(B, D, E);
    assertThat(heard)
        .containsExactly(
            "added [5:Elm], removed []",
            "added [], removed [1:Amber, 3:Cedar]",
            "added [], removed []");
  }

  @Test
  void aSortOfRepeatedObjectsRunsNoneOfItsHooks() {
    QueryableList<String> marking =
        QueryableList.factory(String.class)
            .beforeAdd(word -> word + "!")
            .wrap(new ArrayList<>(List.of("b", "a", "b", "a")));

    QueryableList.factory(String.class).wrap(marking).sort(null);

    assertThat(marking).containsExactly("a", "a", "b", "b");
  }

  @Test
  void aMethodThatItHidesIsNotReachedAnotherWay() {
    Reserved reserved = DelegatingCollection.copyOf(Reserved.class, ABCD);
    Books books = factory().wrap(reserved);

    assertRefused(
        reserved,
        () -> books.removeAll(List.of(A, C)),
        UnsupportedOperationException.class,
        "Reserved does not forward removeIf: see its @Forwarding.");
    books.edit(Collections::reverse);
    assertThat(reserved).containsExactly(D, C, B, A);
  }
}
