package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertRefused;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.BY_YEAR;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.listsmith.Cached;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.changes.Shelf.Book;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CachesTest {
  abstract static class Basket implements DelegatingCollection<Book, Basket> {
    int computations;

    @Cached
    int total() {
      computations++;
      return stream().mapToInt(Book::price).sum();
    }

    @Cached
    Book missing() {
      computations++;
      return null;
    }

    @Cached
    Book head() {
      computations++;
      return get(0);
    }

    abstract void deleteByGenre(String genre);
  }

  private final Basket basket = DelegatingCollection.copyOf(Basket.class, ABCD);

  static Stream<Named<Consumer<Basket>>> changes() {
    return Stream.of(
        named("add", basket -> basket.add(E)),
        named("set", basket -> basket.set(0, E)),
        named("sort", basket -> basket.sort(BY_YEAR)),
        named("replaceAll", basket -> basket.replaceAll(book -> E)),
        named("edit", basket -> basket.edit(Collections::reverse)),
        named("deleteBy", basket -> basket.deleteByGenre("sf")),
        named("view", basket -> basket.reversed().subList(3, 4).clear()),
        named("iterator", basket -> basket.listIterator().add(E)),
        named("revalidate", Basket::revalidate));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void everyRouteDropsTheValue(Consumer<Basket> change) {
    assertThat(basket.head()).isEqualTo(A);

    change.accept(basket);

    assertThat(basket.head()).isEqualTo(basket.get(0));
    assertThat(basket.computations).isEqualTo(2);
  }

  @Test
  void eachMethodIsComputedOnceEvenIfItGivesNull() {
    for (int i = 0; i < 3; i++) {
      assertThat(basket.total()).isEqualTo(100);
      assertThat(basket.missing()).isNull();
    }

    assertThat(basket.computations).isEqualTo(2);
  }

  @Test
  void changesOfDifferentKindsDoNotCancelOut() {
    List<Runnable> changes =
        List.of(
            () -> basket.add(E),
            () -> basket.set(0, F),
            basket::revalidate,
            () -> basket.remove(1));
    for (Runnable first : changes) {
      for (Runnable second : changes) {
        basket.total();
        int before = basket.computations;
        first.run();
        second.run();
        basket.total();
        assertThat(basket.computations).isEqualTo(before + 1);
      }
    }
  }

  @Test
  void aFailedChangeKeepsTheValue() {
    basket.total();

    assertRefused(
        basket, () -> basket.add(null), NullPointerException.class, "Basket holds no nulls.");

    assertThat(basket.total()).isEqualTo(100);
    assertThat(basket.computations).isEqualTo(1);
  }

  @Test
  void anExceptionIsNotKept() {
    Basket empty = basket.limit(0);

    assertThatThrownBy(empty::head).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(empty::head).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(empty.computations).isEqualTo(2);
  }

  @Test
  void aViewAndAResultHaveValuesOfTheirOwn() {
    Basket view = basket.subList(0, 2);
    assertThat(List.of(basket.total(), view.total(), basket.limit(1).total()))
        .containsExactly(100, 30, 10);

    basket.set(0, E);

    assertThat(view.total()).isEqualTo(70);
  }

  @Test
  void aWrappedListCachesNothing() {
    List<Book> backing = new ArrayList<>(ABCD);
    Basket wrapped = DelegatingCollection.wrap(Basket.class, backing);
    assertThat(wrapped.total()).isEqualTo(100);

    backing.set(0, E);

    assertThat(wrapped.total()).isEqualTo(140);
  }

  interface Counted extends DelegatingCollection<String, Counted> {
    @Cached
    default int total() {
      return size();
    }

    @Invariant
    default boolean fits(String word) {
      return total() < 100;
    }
  }

  @Test
  void whatARuleAskedDuringTheFirstLoadIsForgotten() {
    assertThat(DelegatingCollection.copyOf(Counted.class, List.of("a", "b")).total()).isEqualTo(2);
  }
}
