package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static dev.listsmith.changes.Shelf.book;
import static dev.listsmith.changes.Shelf.factory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Code of the user's that throws, or changes the collection, while the collection is calling it.
 */
class CallbacksTest {
  private static final String BUSY =
      " may not be changed from a rule, a hook, a predicate, a comparator, an edit or a call by name. In an edit, change the draft.";

  abstract static class Seeding implements DelegatingCollection<Book, Seeding> {
    Seeding() {
      add(A);
    }
  }

  interface SelfTrimming extends List<Book> {
    @Invariant
    default void trim() {
      if (size() > 1) {
        remove(0);
      }
    }
  }

  interface Sly extends DelegatingCollection<Book, Sly> {
    default Optional<Book> findByYear(int year) {
      add(E);
      return first();
    }
  }

  private Runnable interference = () -> {};
  private final Books books =
      factory()
          .beforeAdd(book -> book.equals(E) ? interfering(book) : book)
          .require(book -> !book.equals(F) || interfering(true), "calm")
          .copyOf(ABCD);

  private <T> T interfering(T result) {
    interference.run();
    return result;
  }

  private Stream<Named<ThrowingCallable>> changesWithCallbacks() {
    return Stream.of(
        named("hook", () -> books.addAll(List.of(book(7, "Gum"), E))),
        named("rule", () -> books.set(0, F)),
        named("predicate", () -> books.removeIf(book -> !book.equals(D) || interfering(true))),
        named(
            "operator",
            () ->
                books.replaceAll(
                    book -> book.equals(D) ? interfering(book) : book(book.id(), "New"))),
        named(
            "comparator",
            () ->
                books.sort(
                    Comparator.comparing(book -> book.equals(D) ? interfering(0) : book.year()))),
        named("edit", () -> books.edit(draft -> draft.remove(interfering(A)))));
  }

  @TestFactory
  Stream<DynamicTest> oneThatThrowsLeavesAllAsItWas() {
    interference =
        () -> {
          throw new ArithmeticException("mine");
        };
    return DynamicTest.stream(
        changesWithCallbacks(),
        change -> assertRefused(books, change, ArithmeticException.class, "mine"));
  }

  @TestFactory
  Stream<DynamicTest> oneThatChangesTheCollectionIsRefused() {
    interference = () -> books.reversed().remove(0);
    return DynamicTest.stream(
        changesWithCallbacks(),
        change -> assertRefused(books, change, IllegalStateException.class, "Books" + BUSY));
  }

  @TestFactory
  Stream<DynamicTest> oneThatChangesTheCollectionDuringAReadFailsFast() {
    interference = () -> books.set(0, A);
    return DynamicTest.stream(
        Stream.<Named<ThrowingCallable>>of(
            named("filter", () -> books.filter(book -> interfering(true))),
            named("find", () -> books.find(book -> interfering(true))),
            named("map", () -> books.map(this::interfering)),
            named(
                "sorted",
                () -> books.sorted(Comparator.comparing(book -> interfering(book.year()))))),
        read ->
            assertRefused(
                books,
                read,
                ConcurrentModificationException.class,
                "A function changed the collection that it was reading."));
  }

  @Test
  void aFilterThatEmptiesTheListIsCaughtAtAnyElement() {
    for (Book last : Shelf.numbered(40)) {
      Books many = Shelf.factory().copyOf(Shelf.numbered(40));

      assertThatThrownBy(
              () -> many.filter(book -> !book.equals(last) || many.removeIf(any -> true)))
          .isInstanceOf(ConcurrentModificationException.class);
    }
  }

  @Test
  void revalidateIsRefusedInsideAChange() {
    assertRefused(
        books,
        () -> books.edit(draft -> books.revalidate()),
        IllegalStateException.class,
        "Books" + BUSY);
  }

  @Test
  void aRuleCannotSlipInAQuickAppend() {
    QueryableList<Book> plain =
        QueryableList.factory(Book.class).require(book -> interfering(true), "calm").create();
    interference = () -> plain.add(B);

    assertRefused(plain, () -> plain.add(A), IllegalStateException.class, "QueryableList" + BUSY);
  }

  @Test
  void aWholeRuleCannotChangeWhatItJudges() {
    SelfTrimming one = DelegatingCollection.copyOf(SelfTrimming.class, List.of(A));

    assertRefused(one, () -> one.add(B), IllegalStateException.class, "SelfTrimming" + BUSY);
  }

  @Test
  void aBodyThatIsCalledByNameCannotChangeTheCollection() {
    Sly sly = DelegatingCollection.copyOf(Sly.class, List.of(A));

    assertRefused(
        sly, () -> sly.call("findByYear", 2005), IllegalStateException.class, "Sly" + BUSY);
    assertThat(sly.findByYear(2005)).contains(A);
  }

  @Test
  void aConstructorCannotChangeTheCollection() {
    assertThatThrownBy(() -> DelegatingCollection.create(Seeding.class))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage(
            "The constructor of Seeding may not change it, since it runs again for each result and view. Pass the first elements to copyOf.");
  }
}
