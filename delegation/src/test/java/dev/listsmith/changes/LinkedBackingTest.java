package dev.listsmith.changes;

import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static dev.listsmith.changes.Shelf.book;
import static dev.listsmith.changes.Shelf.linked;
import static dev.listsmith.changes.Shelf.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.query.Condition;
import java.util.AbstractSequentialList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A wrapped linked list is walked a few times for a call, and never once per element. */
class LinkedBackingTest {
  private static final int SIZE = 400;

  /** Counts the links that a linked list follows to reach a position. */
  static final class Counting extends AbstractSequentialList<Book> {
    private final List<Book> links = linked(numbered(SIZE));
    int steps;

    @Override
    public ListIterator<Book> listIterator(int index) {
      steps += Math.min(index, size() - index);
      return links.listIterator(index);
    }

    @Override
    public int size() {
      return links.size();
    }
  }

  interface Ordered extends DelegatingCollection<Book, Ordered> {
    @Invariant
    default boolean hasNoGaps() {
      return IntStream.range(0, size()).allMatch(i -> get(i) != null);
    }
  }

  private static void eachStep(List<Book> books, Consumer<ListIterator<Book>> change) {
    for (ListIterator<Book> iterator = books.listIterator(); iterator.hasNext(); ) {
      if (iterator.next().id() % 2 == 0) {
        change.accept(iterator);
      }
    }
  }

  static Stream<Named<Consumer<QueryableList<Book>>>> uses() {
    return Stream.of(
        named("loop", books -> books.forEach(book -> {})),
        named("stream", books -> assertThat(books.stream().toList()).isNotEmpty()),
        named("search", books -> assertThat(books.indexOf(E) + books.lastIndexOf(E)).isEqualTo(-2)),
        named("query", books -> books.where(Condition.eq("genre", "sf"))),
        named("removeIf", books -> books.removeIf(book -> book.id() % 2 == 0)),
        named("addAll", books -> books.addAll(100, List.of(E, F))),
        named("replaceAll", books -> books.replaceAll(book -> E)),
        named("sort", books -> books.sort(Comparator.comparingInt(book -> book.id() % 7))),
        named("edit", books -> books.edit(Collections::reverse)),
        named("iterator remove", books -> eachStep(books, ListIterator::remove)),
        named("iterator add", books -> eachStep(books, iterator -> iterator.add(E))),
        named(
            "iterator set",
            books ->
                eachStep(
                    books,
                    iterator -> {
                      iterator.set(E);
                      iterator.set(F);
                    })));
  }

  @ParameterizedTest
  @MethodSource("uses")
  void noUseIsQuadratic(Consumer<QueryableList<Book>> use) {
    Counting whole = new Counting();
    Counting viewed = new Counting();

    use.accept(QueryableList.factory(Book.class).wrap(whole));
    use.accept(
        QueryableList.factory(Book.class)
            .wrapLazily(() -> viewed)
            .subList(10, SIZE - 10)
            .reversed());

    assertThat(whole.steps).isLessThan(2 * SIZE);
    assertThat(viewed.steps).isLessThan(2 * SIZE);
  }

  @Test
  void aWholeRuleMayReadByIndex() {
    Counting backing = new Counting();

    DelegatingCollection.factory(Ordered.class).wrapLazily(() -> backing).add(E);

    assertThat(backing.steps).isLessThan(2 * SIZE);
  }
}
