package dev.listsmith.changes;

import static dev.listsmith.changes.Shelf.book;
import static dev.listsmith.changes.Shelf.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.changes.Shelf.Book;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An owned list makes a change on trial, so that a rule of the whole collection has its indexes.
 */
class TrialTest {
  private static final int SIZE = 3000;
  private static final Book NEW = book(-1, "New");

  @Indexed("id")
  abstract static class Watched implements DelegatingCollection<Book, Watched> {
    Consumer<Watched> rule = books -> {};

    abstract Optional<Book> findById(int id);

    @Invariant
    void watch() {
      rule.accept(this);
    }
  }

  private final List<Book> start = numbered(SIZE);
  private final Watched books = DelegatingCollection.copyOf(Watched.class, start);

  static Stream<Named<Consumer<List<Book>>>> changes() {
    return Stream.of(
        named("append", list -> list.add(NEW)),
        named("insert", list -> list.add(1, NEW)),
        named("set", list -> list.set(1, NEW)),
        named("remove", list -> list.remove(1)),
        named("remove a few", list -> list.removeIf(book -> book.id() % 500 == 1)),
        named("remove many", list -> list.removeIf(book -> book.id() > 0)),
        named("add many", list -> list.addAll(1, Collections.nCopies(SIZE, NEW))),
        named("sort", list -> list.sort((a, b) -> Integer.compare(b.id(), a.id()))),
        named("clear", List::clear));
  }

  private static Optional<Book> byLoop(List<Book> all, int id) {
    return all.stream().filter(book -> book.id() == id).findFirst();
  }

  @ParameterizedTest
  @MethodSource("changes")
  void aRefusedChangeWasSeenByTheRuleAndByNobodyElse(Consumer<List<Book>> change) {
    List<Book> outcome = new ArrayList<>(start);
    change.accept(outcome);
    List<Watched> copies = new ArrayList<>();
    Watched earlierCopy = books.copy();
    Iterator<Book> open = books.iterator();
    assertThat(books.findById(1)).isPresent();
    books.rule =
        shown -> {
          assertThat(shown.findById(1)).isEqualTo(byLoop(outcome, 1));
          assertThat(shown.findById(-1)).isEqualTo(byLoop(outcome, -1));
          copies.add(shown.copy());
          throw new ArithmeticException("no");
        };

    assertThatThrownBy(() -> change.accept(books)).hasMessage("no");

    assertThat(books).isEqualTo(start).isEqualTo(earlierCopy);
    assertThat(copies.get(0)).isEqualTo(outcome);
    assertThat(open).toIterable().isEqualTo(start);
    assertThat(books.findById(1)).contains(start.get(1));
    assertThat(books.findById(-1)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("changes")
  void aCopyThatTheRuleTookIsNotTouchedByLaterChanges(Consumer<List<Book>> change) {
    List<Book> outcome = new ArrayList<>(start);
    change.accept(outcome);
    List<Watched> copies = new ArrayList<>();
    books.rule = shown -> copies.add(shown.copy());

    change.accept(books);
    assertThat(books).isEqualTo(outcome);
    books.addFirst(NEW);
    books.set(0, book(-2, "Newer"));

    assertThat(copies.get(0)).isEqualTo(outcome);
  }

  @Test
  void theRuleUsesTheIndex() {
    List<String> plans = new ArrayList<>();
    books.rule = shown -> plans.add(shown.explain("findById", -1));

    books.add(NEW);

    assertThat(plans).containsExactly("hash index on id, 1 candidate; first 1");
  }

  abstract static class Leaking implements DelegatingCollection<Book, Leaking> {
    private final List<Leaking> escaped;

    Leaking(List<Leaking> escaped) {
      this.escaped = escaped;
    }

    @Invariant
    boolean hasAtMostOne() {
      escaped.add(this);
      return size() <= 1;
    }
  }

  @Test
  void aCollectionThatEscapesFromItsRuleKeepsNothingThatWasOnlyTried() {
    List<Leaking> escaped = new ArrayList<>();
    CollectionFactory<Book, Leaking> factory =
        DelegatingCollection.factory(Leaking.class).arguments(escaped);

    assertThatThrownBy(() -> factory.copyOf(numbered(2)))
        .isInstanceOf(InvariantViolationException.class);
    Leaking refused = escaped.get(escaped.size() - 1);
    assertThat(factory.violations(numbered(2))).hasSize(1);
    Leaking audited = escaped.get(escaped.size() - 1);

    for (Leaking leaked : List.of(refused, audited)) {
      assertThat(leaked).isEmpty();
      leaked.add(NEW);
      assertThat(leaked).containsExactly(NEW);
    }
  }
}
