package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.BY_YEAR;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.book;
import static dev.listsmith.changes.Shelf.factory;
import static dev.listsmith.changes.Shelf.numbered;
import static dev.listsmith.changes.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UniqueKeysTest {
  private static final String USE_EDIT =
      " To move elements, as Collections.swap does, do it inside edit(...).";

  @Unique({"genre", "year"})
  @Unique(value = "title", ignoreCase = true)
  interface Catalogue extends List<Book> {}

  record Coin(Number value) {}

  private final Books books = shelf();

  private static String clash(String element, String holder) {
    return "Books: the rule \"unique id\" is broken by "
        + element
        + ". It clashes with "
        + holder
        + ".";
  }

  @Test
  void aClashLeavesNoTraceInAnIndex() {
    Books indexed = factory().index("genre").copyOf(ABCD);
    assertThat(indexed.findByGenre("sf")).containsExactly(A, C);

    assertBreaks(indexed, () -> indexed.add(book(1, "Twin")), clash("1:Twin", "1:Amber"));

    assertThat(indexed.findByGenre("sf")).containsExactly(A, C);
  }

  /** Keys are remembered from sixteen elements on, which must change no answer. */
  @ParameterizedTest
  @ValueSource(ints = {4, 40})
  void theFirstClashInTheInputIsNamed(int size) {
    Books many = factory().copyOf(numbered(size));
    List<Book> input =
        List.of(book(99, "Free"), book(3, "First"), book(1, "Second"), book(98, "Free"));

    assertThat(assertBreaks(many, () -> many.addAll(input), clash("3:First", "3:Old")).position())
        .hasValue(1);
    assertThat(
            assertBreaks(many, () -> many.reversed().addAll(input), clash("3:First", "3:Old"))
                .position())
        .hasValue(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 40})
  void aKeyIsTakenExactlyWhileItsElementIsThere(int size) {
    Books many = factory().copyOf(numbered(size));

    many.add(book(99, "New"));
    assertBreaks(many, () -> many.add(book(99, "Twin")), clash("99:Twin", "99:New"));
    many.set(1, book(1, "Same key"));
    assertBreaks(
        many, () -> many.set(2, book(1, "Twin")), clash("1:Twin", "1:Same key") + USE_EDIT);
    assertBreaks(
        many, () -> many.set(0, book(1, "Twin")), clash("1:Twin", "1:Same key") + USE_EDIT);
    many.remove(0);
    many.add(book(0, "Back"));

    assertThat(many).hasSize(size + 1).endsWith(book(0, "Back"));
  }

  @Test
  void twoNewElementsClashWithEachOther() {
    List<Book> input = List.of(E, book(5, "Twin"));

    assertThat(assertBreaks(books, () -> books.addAll(input), clash("5:Twin", "5:Elm")).position())
        .hasValue(1);
    assertBreaks(books, () -> books.reversed().addAll(input), clash("5:Twin", "5:Elm"));
    assertBreaks(books, () -> factory().wrap(input), clash("5:Twin", "5:Elm"));
  }

  @Test
  void movingIsNoClash() {
    books.sort(BY_YEAR);
    assertThat(books).containsExactly(B, D, C, A);

    books.edit(Collections::reverse);
    assertThat(books).containsExactly(A, C, D, B);
  }

  @Test
  void keysMayBeExchangedInOneChange() {
    books.replaceAll(old -> book(5 - old.id(), old.title()));

    assertThat(books.map(Book::id)).containsExactly(4, 3, 2, 1);
  }

  @Test
  void anEditClashesWithWhatItMovedButNotWithWhatItRemoved() {
    assertBreaks(
        books,
        () ->
            books.edit(
                draft -> {
                  Collections.reverse(draft);
                  draft.addAll(1, List.of(E, book(2, "Twin")));
                }),
        clash("2:Twin", "2:Birch"));

    books.edit(
        draft -> {
          draft.remove(B);
          draft.add(0, book(2, "Heir"));
          draft.add(E);
        });

    assertThat(books).containsExactly(book(2, "Heir"), A, C, D, E);
  }

  @Test
  void anEditMayAddManyAheadOfWhatItMoves() {
    List<Book> newcomers = numbered(18).subList(10, 18);

    books.edit(
        draft -> {
          Collections.reverse(draft);
          draft.addAll(0, newcomers);
        });

    assertThat(books.limit(8)).isEqualTo(newcomers);
    assertThat(books.skip(8)).containsExactly(D, C, B, A);
  }

  @Test
  void swapIsRefusedWithNothingLostAndPointsToEdit() {
    String there = "Books: the rule \"unique id\" is broken by 1:Amber. It is there already.";

    assertBreaks(books, () -> Collections.swap(books, 0, 3), there + USE_EDIT);
    assertBreaks(books, () -> books.add(A), there);

    books.edit(draft -> Collections.swap(draft, 0, 3));
    assertThat(books).containsExactly(D, B, C, A);
  }

  @Test
  void swapPointsToEditEvenIfAHookCopiesTheElement() {
    Books copying = factory().beforeAdd(book -> book(book.id(), book.title())).copyOf(ABCD);

    assertBreaks(
        copying, () -> Collections.swap(copying, 0, 3), clash("1:Amber", "1:Amber") + USE_EDIT);
  }

  @Test
  void aCompositeKeyClashesOnlyInAllItsParts() {
    Catalogue catalogue = DelegatingCollection.copyOf(Catalogue.class, ABCD);

    catalogue.add(new Book(7, "Gum", "sf", 2001, 1));

    assertBreaks(
        catalogue,
        () -> catalogue.add(new Book(8, "Holly", "sf", 2005, 1)),
        "Catalogue: the rule \"unique genre and year\" is broken by 8:Holly. It clashes with 1:Amber.");
  }

  @Test
  void aKeyMayIgnoreCase() {
    Catalogue catalogue = DelegatingCollection.copyOf(Catalogue.class, ABCD);

    assertBreaks(
        catalogue,
        () -> catalogue.add(book(8, "aMBER")),
        "Catalogue: the rule \"unique title, ignoring case\" is broken by 8:aMBER. It clashes with 1:Amber.");
    assertThat(factory().unique("title").copyOf(ABCD).add(book(8, "aMBER"))).isTrue();
  }

  @Test
  void aKeyWithANullPartNeverClashes() {
    Catalogue catalogue = DelegatingCollection.create(Catalogue.class);

    for (int id = 0; id < 20; id++) {
      catalogue.add(new Book(id, "Volume " + id, null, 2000, 1));
    }

    assertThat(catalogue).hasSize(20);
  }

  @Test
  void numbersClashByValue() {
    QueryableList<Coin> coins =
        QueryableList.factory(Coin.class).unique("value").copyOf(List.of(new Coin(1)));

    assertBreaks(
        coins,
        () -> coins.add(new Coin(new BigDecimal("1.00"))),
        "QueryableList: the rule \"unique value\" is broken by Coin[value=1.00]. It clashes with Coin[value=1].");
  }

  @Test
  void aKeyStaysTakenWhileEitherOfTwoUncheckedHoldersIsThere() {
    List<Book> unchecked = new ArrayList<>(numbered(20));
    unchecked.add(book(0, "Twin"));
    Books many = factory().wrapLazily(() -> unchecked).copy();

    many.add(book(99, "New"));
    assertBreaks(many, () -> many.add(book(1, "Twin")), clash("1:Twin", "1:Old"));
    many.remove(20);

    assertBreaks(many, () -> many.add(book(0, "Third")), clash("0:Third", "0:Old"));
  }
}
