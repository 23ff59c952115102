package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.BLANK_TITLE;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static dev.listsmith.changes.Shelf.X;
import static dev.listsmith.changes.Shelf.book;
import static dev.listsmith.changes.Shelf.factory;
import static dev.listsmith.changes.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Named.named;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.AbstractCollection;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ElementRulesTest {
  private final Books books = shelf();

  static Stream<Named<BiConsumer<Books, Book>>> routesIn() {
    return Stream.of(
        named("add", (books, book) -> books.add(book)),
        named("add at", (books, book) -> books.add(1, book)),
        named("addFirst", Books::addFirst),
        named("addLast", Books::addLast),
        named("addAll", (books, book) -> books.addAll(Arrays.asList(E, book))),
        named("addAll at", (books, book) -> books.addAll(1, Arrays.asList(E, book))),
        named("set", (books, book) -> books.set(0, book)),
        named(
            "replaceAll",
            (books, book) -> books.replaceAll(old -> old.equals(D) ? book : book(old.id(), "New"))),
        named("edit", (books, book) -> books.edit(draft -> draft.add(2, book))),
        named("iterator add", (books, book) -> books.listIterator(2).add(book)),
        named(
            "iterator set",
            (books, book) -> {
              ListIterator<Book> iterator = books.listIterator(2);
              iterator.previous();
              iterator.set(book);
            }),
        named("nested sub-list", (books, book) -> books.subList(0, 3).subList(1, 2).add(book)),
        named("reversed", (books, book) -> books.reversed().add(book)),
        named(
            "iterator of a view",
            (books, book) -> books.reversed().subList(1, 3).listIterator().add(book)));
  }

  @ParameterizedTest
  @MethodSource("routesIn")
  void aRuleHoldsOnEveryRoute(BiConsumer<Books, Book> route) {
    InvariantViolationException broken =
        assertBreaks(books, () -> route.accept(books, X), BLANK_TITLE);

    assertThat(broken.rule()).isEqualTo("a book has a title");
    assertThat(broken.element()).isSameAs(X);
  }

  @ParameterizedTest
  @MethodSource("routesIn")
  void aKeyHoldsOnEveryRoute(BiConsumer<Books, Book> route) {
    Book twin = book(3, "Twin");

    assertThat(
            catchThrowableOfType(InvariantViolationException.class, () -> route.accept(books, twin))
                .rule())
        .isEqualTo("unique id");
    assertThat(books).isEqualTo(ABCD);
  }

  @ParameterizedTest
  @MethodSource("routesIn")
  void nullIsRefusedOnEveryRoute(BiConsumer<Books, Book> route) {
    assertRefused(
        books,
        () -> route.accept(books, null),
        NullPointerException.class,
        "Books holds no nulls.");
  }

  @ParameterizedTest
  @MethodSource("routesIn")
  void aHookRunsOnEveryRouteBeforeTheRules(BiConsumer<Books, Book> route) {
    Books mending = factory().beforeAdd(book -> book.equals(X) ? F : book).copyOf(ABCD);

    route.accept(mending, X);

    assertThat(mending).contains(F).doesNotContain(X);
  }

  @Test
  void aListWithOnlyElementRulesGuardsItsQuickAppend() {
    QueryableList<String> words =
        QueryableList.factory(String.class).require(word -> !word.isEmpty(), "not empty").create();

    assertThat(words.add("a")).isTrue();
    assertThat(
            assertBreaks(
                    words,
                    () -> words.add(""),
                    "QueryableList: the rule \"not empty\" is broken by .")
                .position())
        .isEmpty();
    assertThat(words.add("b")).isTrue();
    assertThat(words).containsExactly("a", "b");
  }

  @Test
  void aViolationInABulkGivesItsPlaceInTheInput() {
    List<Book> input = List.of(E, F, X, book(7, "Gum"));

    assertThat(assertBreaks(books, () -> books.addAll(input), BLANK_TITLE).position()).hasValue(2);
    assertThat(assertBreaks(books, () -> books.reversed().addAll(input), BLANK_TITLE).position())
        .hasValue(2);
    assertThat(assertBreaks(books, () -> books.addAll(List.of(X)), BLANK_TITLE).position())
        .hasValue(0);
    assertThat(
            assertBreaks(
                    books,
                    () -> books.reversed().replaceAll(old -> old.equals(C) ? X : old),
                    BLANK_TITLE)
                .position())
        .hasValue(1);
    assertThat(assertBreaks(books, () -> factory().copyOf(input), BLANK_TITLE).position())
        .hasValue(2);
    assertThat(assertBreaks(books, () -> books.add(X), BLANK_TITLE).position()).isEmpty();
    assertThat(assertBreaks(books, () -> books.edit(draft -> draft.add(X)), BLANK_TITLE).position())
        .isEmpty();
  }

  @Test
  void aSourceThatDiffersOnASecondPassIsReadOnce() {
    AtomicInteger passes = new AtomicInteger();
    Collection<Book> fickle =
        new AbstractCollection<>() {
          @Override
          public Iterator<Book> iterator() {
            return List.of(passes.incrementAndGet() == 1 ? E : X).iterator();
          }

          @Override
          public int size() {
            return 1;
          }
        };

    books.addAll(fickle);

    assertThat(books).containsExactly(A, B, C, D, E);
    assertThat(passes).hasValue(1);
  }

  @Test
  @SuppressWarnings("unchecked") // heap pollution is the point
  void anElementOfAnotherClassIsRefused() {
    List<Object> polluted = (List<Object>) (List<?>) books;

    assertRefused(
        books,
        () -> polluted.add("text"),
        ClassCastException.class,
        "Books holds Book, not \"text\".");
  }

  interface Amounts extends List<Number> {
    @Invariant
    static void isPositive(Number amount) {
      if (amount.intValue() <= 0) {
        throw new ArithmeticException("not positive: " + amount);
      }
    }

    @Invariant
    default boolean rises(Number amount) {
      return isEmpty() || get(size() - 1).intValue() < amount.intValue();
    }
  }

  @Test
  void aVoidRuleThrowsItsOwnException() {
    Amounts amounts = DelegatingCollection.copyOf(Amounts.class, List.of(1, 2L));

    assertRefused(
        amounts,
        () -> amounts.replaceAll(old -> null),
        NullPointerException.class,
        "Amounts holds no nulls.");
    assertRefused(
        amounts,
        () -> DelegatingCollection.create(Amounts.class).add(0),
        ArithmeticException.class,
        "not positive: 0");
  }

  @Test
  void anInstanceRuleSeesTheListBeforeTheChangeAndIsNamedAfterItsMethod() {
    Amounts amounts = DelegatingCollection.copyOf(Amounts.class, List.of(5));

    assertBreaks(amounts, () -> amounts.add(5), "Amounts: the rule \"rises\" is broken by 5.");
    amounts.add(6);
    assertThat(amounts).containsExactly(5, 6);
  }

  @Test
  void aFactoryAddsToTheRulesOfTheType() {
    Books cheap = factory().require(book -> book.price() < 50, "cheap").copyOf(ABCD);

    assertBreaks(cheap, () -> cheap.add(E), "Books: the rule \"cheap\" is broken by 5:Elm.");
    assertBreaks(cheap, () -> cheap.add(X), BLANK_TITLE);
    assertThat(books.add(E)).isTrue();
  }
}
