package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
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

import com.google.common.base.Suppliers;
import dev.listsmith.Cached;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.changes.Shelf.Book;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeRulesTest {
  interface Order extends DelegatingCollection<Book, Order> {
    @Cached
    int sumOfPrice();

    @Invariant("from 50 to 150")
    default boolean isWithinLimits() {
      return sumOfPrice() >= 50 && sumOfPrice() <= 150;
    }
  }

  /** Its rule writes down what it is shown. */
  abstract static class Watched implements DelegatingCollection<Book, Watched> {
    private final Consumer<Watched> watcher;

    Watched(Consumer<Watched> watcher) {
      this.watcher = watcher;
    }

    @Invariant
    void watch() {
      watcher.accept(this);
    }
  }

  private final Order order = DelegatingCollection.copyOf(Order.class, ABCD);

  private static String brokenBy(String element) {
    return "Order: the rule \"from 50 to 150\" is broken" + element + ".";
  }

  private static CollectionFactory<Book, Watched> watchedBy(Consumer<Watched> watcher) {
    return DelegatingCollection.factory(Watched.class).arguments(watcher);
  }

  @Test
  void theRuleHoldsAtCreation() {
    assertThatThrownBy(() -> DelegatingCollection.create(Order.class))
        .hasMessage(
            brokenBy("")
                + " It is empty: make it with its first elements, or let the rule accept none.");
    assertThatThrownBy(() -> DelegatingCollection.copyOf(Order.class, List.of(A, B)))
        .hasMessage(brokenBy(""));
    assertThatThrownBy(() -> DelegatingCollection.wrap(Order.class, List.of(A)))
        .hasMessage(brokenBy(""));
  }

  @Test
  void aRefusedChangeLeavesTheElementsAndTheCacheAsTheyWere() {
    assertThat(order.sumOfPrice()).isEqualTo(100);

    assertBreaks(order, () -> order.add(F), brokenBy(" by 6:Fir"));
    assertThat(order.sumOfPrice()).isEqualTo(100);

    order.add(E);
    assertThat(order.sumOfPrice()).isEqualTo(150);
  }

  @Test
  void theViolationNamesAnElementOnlyIfOneIsToBlame() {
    Order small = DelegatingCollection.copyOf(Order.class, List.of(A, D));

    assertBreaks(small, () -> small.remove(0), brokenBy(" by 1:Amber"));
    assertBreaks(small, () -> small.set(1, B), brokenBy(" by 2:Birch"));
    assertBreaks(small, small::clear, brokenBy(""));
    assertBreaks(small, () -> small.addAll(List.of(E, F)), brokenBy(""));
    assertBreaks(
        small,
        () ->
            small.edit(
                draft -> {
                  draft.remove(A);
                  draft.addAll(List.of(F, F));
                }),
        brokenBy(""));
  }

  @Test
  void aChangeThroughAViewIsJudgedOnTheWholeList() {
    assertBreaks(order, () -> order.subList(0, 1).add(F), brokenBy(" by 6:Fir"));

    order.subList(0, 1).clear();

    assertThat(order).containsExactly(B, C, D);
  }

  @Test
  void aResultIsJudgedOnlyOnceItIsChanged() {
    Order part = order.limit(1);

    part.revalidate();
    assertBreaks(part, () -> part.add(B), brokenBy(" by 2:Birch"));
    assertThat(part.add(E)).isTrue();
  }

  @Test
  void plusJudgesTheSum() {
    assertBreaks(order, () -> order.plus(List.of(F)), brokenBy(" by 6:Fir"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRuleSeesExactlyWhatEachChangeWillLeave(boolean wrapped) {
    List<List<Book>> shown = new ArrayList<>();
    CollectionFactory<Book, Watched> factory = watchedBy(list -> shown.add(List.copyOf(list)));
    Watched books = wrapped ? factory.wrap(linked(ABCD)) : factory.copyOf(ABCD);

    books.addAll(1, List.of(E, F));
    books.subList(1, 3).clear();
    books.set(1, E);
    books.removeAll(List.of(A, C));
    books.sort(BY_YEAR);

    assertThat(shown)
        .containsExactly(
            ABCD,
            List.of(A, E, F, B, C, D),
            ABCD,
            List.of(A, E, C, D),
            List.of(E, D),
            List.of(D, E));
  }

  @Test
  void theRuleSeesAnAppend() {
    List<Integer> sizes = new ArrayList<>();

    watchedBy(list -> sizes.add(list.size())).create().add(A);

    assertThat(sizes).containsExactly(0, 1);
  }

  @Test
  void theRuleCannotReadPastTheEndOfWhatItIsShown() {
    Watched books =
        watchedBy(
                list ->
                    assertThatThrownBy(() -> list.get(list.size()))
                        .hasMessage("Index %d out of bounds for length %<d", list.size()))
            .copyOf(ABCD);

    books.remove(3);

    assertThat(books).containsExactly(A, B, C);
  }

  @Test
  void anAddCopiesNothingForTheSakeOfRollingBack() {
    AtomicInteger reads = new AtomicInteger();
    class Counting extends AbstractList<Book> implements RandomAccess {
      private final List<Book> elements = new ArrayList<>(numbered(100));

      @Override
      public Book get(int index) {
        reads.incrementAndGet();
        return elements.get(index);
      }

      @Override
      public boolean add(Book book) {
        return elements.add(book);
      }

      @Override
      public int size() {
        return elements.size();
      }
    }
    Watched books =
        watchedBy(list -> assertThat(list.get(0).id()).isZero())
            .wrapLazily(Suppliers.ofInstance(new Counting()));

    books.add(E);

    assertThat(reads).hasValue(1);
  }
}
