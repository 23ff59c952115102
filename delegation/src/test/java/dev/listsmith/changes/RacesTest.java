package dev.listsmith.changes;

import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.book;
import static dev.listsmith.changes.Shelf.factory;
import static dev.listsmith.changes.Shelf.linked;
import static dev.listsmith.changes.Shelf.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import dev.listsmith.Cached;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
@Timeout(120)
@SuppressWarnings("ThreadPriorityCheck") // yielding only makes races likelier
class RacesTest {
  private static final int THREADS = 8;

  interface Ledger extends DelegatingCollection<Book, Ledger> {
    @Cached
    int sumOfPrice();

    @Invariant("debits equal credits")
    default boolean balances() {
      Thread.yield(); // gives the readers a chance while a state is being judged
      return sumOfPrice() == 0;
    }

    default void addPairUnlessFull(int id) {
      if (size() < 20) {
        Thread.yield();
        addAll(pair(id));
      }
    }
  }

  interface Shop extends DelegatingCollection<Book, Shop> {
    @Cached
    int sumOfPrice();

    Optional<Book> findById(int id);

    Shop findByIdBetween(int low, int high);
  }

  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);

  @AfterEach
  void stop() {
    pool.shutdownNow();
  }

  private static List<Book> pair(int id) {
    return List.of(new Book(id, "Debit", null, 0, 5), new Book(id, "Credit", null, 0, -5));
  }

  private void race(IntConsumer runner) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<Void>> runners =
        IntStream.range(0, THREADS)
            .<Callable<Void>>mapToObj(
                thread ->
                    () -> {
                      start.await();
                      runner.accept(thread);
                      return null;
                    })
            .toList();
    for (Future<Void> finished : pool.invokeAll(runners)) {
      finished.get();
    }
  }

  @Test
  void ofEightThreadsThatAddOneKeyExactlyOneWins() throws Exception {
    AtomicInteger refused = new AtomicInteger();
    Books books =
        factory()
            .threadSafe()
            .beforeAdd(
                book -> {
                  Thread.yield();
                  return book;
                })
            .create();

    race(
        thread -> {
          for (int id = 0; id < 50; id++) {
            try {
              (thread % 2 == 0 ? books : books.reversed()).add(book(id, "By " + thread));
            } catch (InvariantViolationException clash) {
              refused.incrementAndGet();
            }
          }
        });

    assertThat(books.map(Book::id)).hasSize(50).doesNotHaveDuplicates();
    assertThat(refused).hasValue(50 * (THREADS - 1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noReaderSeesHalfAChangeOrARefusedState(boolean wrapped) throws Exception {
    CollectionFactory<Book, Ledger> factory =
        DelegatingCollection.factory(Ledger.class).threadSafe();
    Ledger ledger = wrapped ? factory.wrap(linked(List.of())) : factory.create();

    race(
        thread -> {
          for (int round = 0; round < 60; round++) {
            if (thread < 2) {
              ledger.edit(draft -> draft.addAll(draft.size() / 2, pair(thread)));
              assertThatThrownBy(() -> ledger.add(A))
                  .isInstanceOf(InvariantViolationException.class);
            } else {
              Thread.yield();
              assertThat(ledger.sumOfPrice()).isZero();
              assertThat(ledger.size()).isEven();
              assertThat(ledger.reversed().stream().mapToInt(Book::price).sum()).isZero();
              assertThat(Lists.newArrayList(ledger.iterator()).contains(A)).isFalse();
              assertThat(QueryableList.copyOf(Book.class, ledger).size()).isEven();
            }
          }
        });

    assertThat(ledger).hasSize(2 * 2 * 60);
  }

  @Test
  void aMethodOfTheUsersIsAtomic() throws Exception {
    Ledger ledger = DelegatingCollection.factory(Ledger.class).threadSafe().create();

    race(thread -> IntStream.range(0, 10).forEach(ledger::addPairUnlessFull));

    assertThat(ledger).hasSize(20);
  }

  @Test
  void manyThreadsMayReadWithoutALockWhileIndexesAndCachesFill() throws Exception {
    List<Book> all = numbered(300);
    for (int round = 0; round < 10; round++) {
      Shop shop = DelegatingCollection.copyOf(Shop.class, all);

      race(
          thread -> {
            for (int id = thread; id < 290; id += THREADS) {
              assertThat(shop.findById(id)).contains(all.get(id));
              assertThat(shop.findByIdBetween(id, id + 2)).isEqualTo(all.subList(id, id + 3));
              assertThat(shop.sumOfPrice()).isEqualTo(300);
              shop.copy().remove(id);
            }
          });

      assertThat(shop).isEqualTo(all);
    }
  }

  @Test
  void readersOfAReadOnlyViewMayRevalidateBesideOneAnother() throws Exception {
    List<Book> all = numbered(40);
    for (int round = 0; round < 150; round++) {
      Shop shop = DelegatingCollection.factory(Shop.class).index("id").copyOf(all);
      Shop view = shop.readOnly();
      race(
          thread -> {
            for (int id = 0; id < 20; id++) {
              if (thread % 2 == 0) {
                view.revalidate();
              } else {
                assertThat(view.findById(id)).contains(all.get(id));
                assertThat(view.findByIdBetween(id, id + 2)).hasSize(3);
                assertThat(view.filter(book -> book.id() < 5)).hasSize(5);
                assertThat(view.sumOfPrice()).isEqualTo(40);
              }
            }
          });
      shop.add(book(40, "New"));
      assertThat(shop.findById(40)).isPresent();
      assertThat(shop.findByIdBetween(39, 40)).hasSize(2);
    }
  }
}
