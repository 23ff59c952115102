package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.BY_YEAR;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static dev.listsmith.changes.Shelf.book;
import static dev.listsmith.changes.Shelf.factory;
import static dev.listsmith.changes.Shelf.linked;
import static dev.listsmith.changes.Shelf.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Named.named;

import com.google.common.collect.Lists;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** Wrapped lists that keep to the contract of {@code List} in unusual ways, or fail. */
class AwkwardListsTest {
  /** Has only the methods by position, and can fail at its nth write. */
  static class Basic extends AbstractList<Book> {
    final List<Book> elements = new ArrayList<>();
    Supplier<RuntimeException> failure = () -> new ArithmeticException("full");
    Predicate<Integer> failsAt = write -> false;
    int writes;

    private List<Book> writing() {
      if (failsAt.test(++writes)) {
        throw failure.get();
      }
      return elements;
    }

    @Override
    public Book get(int index) {
      return elements.get(index);
    }

    @Override
    public int size() {
      return elements.size();
    }

    @Override
    public Book set(int index, Book book) {
      return writing().set(index, book);
    }

    @Override
    public void add(int index, Book book) {
      writing().add(index, book);
    }

    @Override
    public Book remove(int index) {
      return writing().remove(index);
    }
  }

  /** As a list on another machine: it hands out copies, and its views and iterators only read. */
  static final class Remote extends Basic {
    @Override
    public Book get(int index) {
      Book book = super.get(index);
      return new Book(book.id(), book.title(), book.genre(), book.year(), book.price());
    }

    @Override
    public ListIterator<Book> listIterator(int index) {
      return List.copyOf(this).listIterator(index);
    }

    @Override
    public List<Book> subList(int from, int to) {
      return List.copyOf(this).subList(from, to);
    }
  }

  /** As the JDK's reversed views, its bulk methods go from the end. */
  static final class Backwards extends Basic {
    @Override
    public boolean removeIf(Predicate<? super Book> test) {
      return Lists.reverse(elements).removeIf(test);
    }

    @Override
    public void replaceAll(UnaryOperator<Book> operator) {
      Lists.reverse(elements).replaceAll(operator);
    }
  }

  /** Its bulk methods refuse, as those of some managed lists do. */
  static final class NoBulk extends Basic {
    @Override
    public boolean removeIf(Predicate<? super Book> test) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void replaceAll(UnaryOperator<Book> operator) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void sort(Comparator<? super Book> order) {
      throw new UnsupportedOperationException();
    }
  }

  private static final List<Named<Consumer<QueryableList<Book>>>> CHANGES =
      List.of(
          named("addAll", books -> books.addAll(1, List.of(E, F))),
          named("removeAll", books -> books.removeAll(List.of(B, D))),
          named("clear a range", books -> books.subList(1, 3).clear()),
          named("replaceAll", books -> books.replaceAll(book -> book(book.id(), "New"))),
          named(
              "remove by turns",
              books -> {
                AtomicInteger turn = new AtomicInteger();
                books.removeIf(book -> turn.getAndIncrement() % 2 == 1);
              }),
          named(
              "replace by turns",
              books -> {
                Iterator<Book> next = numbered(9).iterator();
                books.subList(1, books.size()).replaceAll(book -> next.next());
              }),
          named("sort", books -> books.sort(BY_YEAR)),
          named("sort a range", books -> books.subList(2, 4).sort(BY_YEAR)),
          named(
              "edit that grows",
              books ->
                  books
                      .subList(1, 3)
                      .edit(
                          draft -> {
                            Collections.reverse(draft);
                            draft.add(E);
                          })),
          named(
              "edit that shrinks",
              books ->
                  books
                      .subList(1, 4)
                      .edit(
                          draft -> {
                            draft.clear();
                            draft.add(E);
                          })));

  private static QueryableList<Book> over(Basic backing, List<Book> elements) {
    backing.elements.addAll(elements);
    return QueryableList.factory(Book.class).wrap(backing);
  }

  @TestFactory
  Stream<DynamicTest> eachChangeEndsAsItDoesOnAnOwnedList() {
    return DynamicTest.stream(
        CHANGES.stream(),
        change -> {
          for (List<Book> start : List.of(ABCD, List.of(A, B, C, B, B, D))) {
            QueryableList<Book> owned = QueryableList.copyOf(Book.class, start);
            change.accept(owned);
            for (Basic backing :
                List.of(new Basic(), new Remote(), new Backwards(), new NoBulk())) {
              change.accept(over(backing, start));
              assertThat(backing.elements).as(backing.getClass().getSimpleName()).isEqualTo(owned);
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> whatAListTookBeforeItThrewIsTakenBack() {
    return DynamicTest.stream(
        CHANGES.stream(),
        change -> {
          for (Basic backing : List.of(new Basic(), new Remote())) {
            QueryableList<Book> books = over(backing, ABCD);
            backing.failsAt = write -> write == 2;
            assertRefused(
                backing.elements, () -> change.accept(books), ArithmeticException.class, "full");
          }
        });
  }

  @Test
  void aListThatTookNothingIsNotWrittenToAgain() {
    for (Basic backing : List.of(new Basic(), new Remote())) {
      QueryableList<Book> books = over(backing, ABCD);
      backing.failsAt = write -> true;

      assertThatThrownBy(() -> books.sort(BY_YEAR)).hasMessage("full").hasNoSuppressedExceptions();
      assertThat(backing.writes).isEqualTo(1);
    }
  }

  @Test
  void anElementIsPutBackEvenIfItsReplacementEqualsIt() {
    Basic backing = new Basic();
    Book original = book(1, "Same");
    QueryableList<Book> books = over(backing, List.of(original, B));
    backing.failsAt = write -> write == 2;

    assertThatThrownBy(() -> books.replaceAll(book -> book(1, "Same"))).hasMessage("full");

    assertThat(backing.get(0)).isSameAs(original);
  }

  @Test
  void aListThatRefusesHalfWayIsNotTriedAgainByPosition() {
    Basic backing = new Basic();
    QueryableList<Book> books = over(backing, ABCD);
    backing.failure = () -> new UnsupportedOperationException("pinned");
    backing.failsAt = write -> write == 2;

    assertRefused(
        backing,
        () -> books.removeAll(List.of(A, B)),
        UnsupportedOperationException.class,
        "pinned");
  }

  @Test
  void aFailureToTakeBackIsAttachedToTheFirstFailure() {
    Basic backing = new Basic();
    QueryableList<Book> books = over(backing, ABCD);
    backing.failsAt = write -> write >= 2;

    assertThat(catchThrowable(() -> books.addAll(List.of(E, F))).getSuppressed()).hasSize(1);

    RuntimeException always = new ArithmeticException("always");
    backing.failure = () -> always;
    backing.writes = 0;
    assertThatThrownBy(() -> books.addAll(List.of(E, F))).isSameAs(always);
  }

  @Test
  void aListThatDeclinesInSilenceIsReported() {
    Basic declining =
        new Basic() {
          @Override
          public boolean add(Book book) {
            return false;
          }
        };
    QueryableList<Book> books = over(declining, ABCD);
    String message = "The wrapped list did not take what was added.";

    assertRefused(books, () -> books.add(E), IllegalStateException.class, message);
    assertRefused(books, () -> books.addAll(List.of(E)), IllegalStateException.class, message);
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  @SuppressWarnings("unchecked") // a view of books
  void aReversedViewOfTheJdkLosesTheRightElements() throws Exception {
    List<Book> reversed = (List<Book>) List.class.getMethod("reversed").invoke(linked(ABCD));

    factory().wrap(reversed).deleteByGenre("sf");

    assertThat(reversed).containsExactly(D, B);
  }
}
