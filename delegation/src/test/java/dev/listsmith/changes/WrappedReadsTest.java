package dev.listsmith.changes;

import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.X;
import static dev.listsmith.changes.Shelf.linked;
import static dev.listsmith.changes.Shelf.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.listsmith.Allows;
import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Operation;
import dev.listsmith.QueryableList;
import dev.listsmith.changes.Shelf.Book;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A wrapped list is read no further than a query or a change needs. */
class WrappedReadsTest {
  private static final int SIZE = 5000;

  private static final class Counting extends AbstractList<Book> implements RandomAccess {
    private final List<Book> elements = new ArrayList<>(numbered(SIZE));
    int reads;

    @Override
    public Book get(int index) {
      reads++;
      return elements.get(index);
    }

    @Override
    public Book set(int index, Book book) {
      return elements.set(index, book);
    }

    @Override
    public void add(int index, Book book) {
      elements.add(index, book);
    }

    @Override
    public int size() {
      return elements.size();
    }
  }

  /** As Hibernate's list: it queues what is appended, and any read loads it. */
  public static class Lazy extends AbstractList<Book> {
    private final List<Book> elements = new ArrayList<>();
    private boolean loaded;
    private boolean full;

    public boolean wasInitialized() {
      return loaded;
    }

    @Override
    public boolean add(Book book) {
      return !full && elements.add(book);
    }

    @Override
    public boolean addAll(Collection<? extends Book> books) {
      return elements.addAll(books);
    }

    @Override
    public Book get(int index) {
      loaded = true;
      return elements.get(index);
    }

    @Override
    public int size() {
      loaded = true;
      return elements.size();
    }
  }

  private final CollectionFactory<Book, QueryableList<Book>> factory =
      QueryableList.factory(Book.class).require(book -> !book.equals(X), "no X");

  static Stream<Named<Function<QueryableList<Book>, Object>>> shortQueries() {
    return Stream.of(
        named("find", books -> books.find(book -> book.id() == 1)),
        named("limit", books -> books.limit(6)),
        named("first", books -> books.first()),
        named("contains", books -> books.contains(numbered(2).get(1))));
  }

  @ParameterizedTest
  @MethodSource("shortQueries")
  void aQueryThatStopsEarlyReadsOnlyTheStart(Function<QueryableList<Book>, Object> query) {
    Counting stored = new Counting();

    assertThat(query.apply(factory.wrapLazily(() -> stored)))
        .isEqualTo(query.apply(factory.copyOf(numbered(SIZE))));
    assertThat(stored.reads).isLessThanOrEqualTo(8);
  }

  @Test
  void aSearchThatGoesOnSeesEachElementOnceAndInOrder() {
    List<Book> all = numbered(SIZE);
    for (List<Book> stored :
        List.of(
            new ArrayList<>(all),
            linked(all),
            all,
            Collections.synchronizedList(all),
            factory.copyOf(all))) {
      QueryableList<Book> books = factory.wrap(stored);
      for (QueryableList<Book> view : List.of(books, books.subList(3, 2500).reversed())) {
        List<Book> seen = new ArrayList<>();
        assertThat(view.find(book -> !seen.add(book))).isEmpty();
        assertThat(seen).isEqualTo(view);
        assertThat(view.limit(2100)).isEqualTo(seen.subList(0, 2100));
      }
    }
  }

  @Test
  void anAppendReadsNothingUnlessARuleHasTo() {
    Counting stored = new Counting();

    factory.wrapLazily(() -> stored).add(A);

    assertThat(stored.reads).isZero();
  }

  @Test
  void norDoesItLoadALazyList() {
    Lazy stored = new Lazy();
    List<Change<Book>> heard = new ArrayList<>();
    QueryableList<Book> books = factory.afterChange(heard::add).wrapLazily(() -> stored);

    books.add(A);
    books.addAll(List.of(B, C));
    assertThatThrownBy(() -> books.add(X)).isInstanceOf(InvariantViolationException.class);

    assertThat(stored.wasInitialized()).isFalse();
    assertThat(heard).map(Change::added).containsExactly(List.of(A), List.of(B, C));
    assertThatThrownBy(() -> factory.unique("id").wrapLazily(() -> stored).add(A))
        .isInstanceOf(InvariantViolationException.class);
    assertThat(stored).containsExactly(A, B, C);
  }

  @Allows(Operation.REMOVE)
  interface Dwindling extends DelegatingCollection<Book, Dwindling> {}

  @Test
  void anAppendToALazyListMustBeAllowedAndTaken() {
    Lazy stored = new Lazy();
    Dwindling dwindling = DelegatingCollection.factory(Dwindling.class).wrapLazily(() -> stored);

    assertThatThrownBy(() -> dwindling.add(A)).hasMessageContaining("not allow APPEND");
    stored.full = true;
    assertThatThrownBy(() -> factory.wrapLazily(() -> stored).add(A))
        .hasMessage("The wrapped list did not take what was added.");
    assertThat(stored).isEmpty();
  }

  @Test
  void aListThatCannotSayWhetherItIsLoadedIsTakenToBe() {
    class Unsure extends Lazy {
      @Override
      public boolean wasInitialized() {
        throw new IllegalStateException("no session");
      }

      @Override
      public boolean add(Book book) {
        return true;
      }
    }

    assertThatThrownBy(() -> factory.wrapLazily(Unsure::new).add(A))
        .hasMessage("The wrapped list did not take what was added.");
  }

  public static class Dated extends ArrayList<Book> {
    private static final long serialVersionUID = 1;

    public String wasInitialized() {
      return "yesterday";
    }
  }

  @Test
  void aMethodThatOnlySharesHibernatesNameIsNotAsked() {
    Dated stored = new Dated();

    factory.wrapLazily(() -> stored).add(A);

    assertThat(stored).containsExactly(A);
  }

  @Test
  void anAppendOfRepeatsReadsAFewElementsHoweverLongTheListIs() {
    Counting stored = new Counting();
    Book last = stored.get(SIZE - 1);
    QueryableList<Book> books = factory.wrapLazily(() -> stored);

    books.addAll(List.of(last, last));
    books.listIterator(SIZE / 2).add(last);

    assertThat(stored).hasSize(SIZE + 3);
    assertThat(stored.reads).isLessThan(50);
  }

  @Test
  void aSearchOfAViewStopsEarlyToo() {
    Counting stored = new Counting();
    QueryableList<Book> view = factory.wrap(stored).subList(10, SIZE);
    stored.reads = 0;

    assertThat(view.find(book -> book.id() == 11)).isPresent();
    assertThat(stored.reads).isLessThanOrEqualTo(8);
  }

  @Test
  void aSearchSeesASharedListAsItWasAtOneMoment() {
    List<Book> all = numbered(100);
    List<Supplier<List<Book>>> sharedLists =
        List.of(
            () -> factory.threadSafe().copyOf(all),
            () -> Collections.synchronizedList(new ArrayList<>(all)));
    for (Supplier<List<Book>> sharedList : sharedLists) {
      for (int from = 0; from < 2; from++) {
        List<Book> shared = sharedList.get();
        QueryableList<Book> whole = factory.wrap(shared);
        List<Book> seen = new ArrayList<>();

        // The predicate does what another thread might do while the search is under way.
        Optional<Book> found =
            (from == 0 ? whole : whole.subList(from, 100))
                .find(
                    book -> {
                      shared.set(99, A);
                      return !seen.add(book);
                    });

        assertThat(found).isEmpty();
        assertThat(seen).isEqualTo(all.subList(from, 100));
      }
    }
  }

  @Test
  void containsAllReadsTheListOnce() {
    Counting stored = new Counting();

    assertThat(factory.wrapLazily(() -> stored).containsAll(numbered(SIZE).subList(4990, SIZE)))
        .isTrue();
    assertThat(stored.reads).isLessThanOrEqualTo(SIZE);
  }

  @Test
  void aSetReadsOnlyItsOwnPlace() {
    Counting stored = new Counting();

    factory.wrapLazily(() -> stored).set(1, A);

    assertThat(stored.reads).isLessThanOrEqualTo(2);
  }

  private static int readsToSave(List<Book> books) {
    Counting stored = new Counting();
    DelegatingCollection.factory(DroppedWritesTest.Saved.class)
        .wrapLazily(() -> stored)
        .saveAll(books);
    return stored.reads;
  }

  @Test
  void aSaveOfManyMakesNoMorePassesWhenItAlsoAppends() {
    Book first = Shelf.book(1, "Ash");

    assertThat(readsToSave(List.of(first, Shelf.book(SIZE, "New"))))
        .isLessThan(readsToSave(List.of(first, Shelf.book(3, "Cedar"))) + SIZE / 2);
  }
}
