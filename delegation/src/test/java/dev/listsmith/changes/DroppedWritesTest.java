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
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Named.named;

import com.google.common.collect.Lists;
import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.changes.Shelf.Book;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A change that a wrapped list did not store is never reported as made. */
class DroppedWritesTest {
  private static final String NOT_TAKEN = "The wrapped list did not take what was added.";
  private static final String NOT_MADE = "The wrapped list did not make the change.";

  /** Ignores some of its writes, and returns as if it had made them. */
  private static class Deaf<T> extends AbstractList<T> {
    final List<T> elements;
    IntPredicate ignores = write -> true;
    UnaryOperator<T> handOut = element -> element;
    private int writes;

    Deaf(List<T> elements) {
      this.elements = new ArrayList<>(elements);
    }

    private List<T> target() {
      return ignores.test(++writes) ? new ArrayList<>(elements) : elements;
    }

    @Override
    public T get(int index) {
      return handOut.apply(elements.get(index));
    }

    @Override
    public int size() {
      return elements.size();
    }

    @Override
    public T set(int index, T element) {
      return target().set(index, element);
    }

    @Override
    public void add(int index, T element) {
      target().add(index, element);
    }

    @Override
    public T remove(int index) {
      return target().remove(index);
    }
  }

  private final List<Change<Book>> heard = new ArrayList<>();

  private QueryableList<Book> over(List<Book> backing) {
    return QueryableList.factory(Book.class).afterChange(heard::add).wrap(backing);
  }

  private static Book copyOf(Book book) {
    return new Book(book.id(), book.title(), book.genre(), book.year(), book.price());
  }

  private static ListIterator<Book> atSecond(List<Book> books) {
    ListIterator<Book> cursor = books.listIterator(1);
    cursor.next();
    return cursor;
  }

  static Stream<Named<Consumer<QueryableList<Book>>>> singleChanges() {
    return Stream.of(
        named("add", books -> books.add(E)),
        named("addFirst", books -> books.addFirst(E)),
        named("add what is there", books -> books.addFirst(A)),
        named("insert", books -> books.add(1, E)),
        named("set", books -> books.set(1, E)),
        named("remove", books -> books.remove(1)),
        named("removeLast", books -> books.removeLast()),
        named("add by iterator", books -> atSecond(books).add(E)),
        named("set by iterator", books -> atSecond(books).set(E)),
        named("remove by iterator", books -> atSecond(books).remove()),
        named("add to a view", books -> books.subList(1, 3).reversed().add(E)));
  }

  static Stream<Named<Consumer<QueryableList<Book>>>> bulkChanges() {
    return Stream.of(
        named("addAll", books -> books.addAll(List.of(E, F))),
        named("addAll of repeats", books -> books.addAll(List.of(D, D))),
        named("addAll at", books -> books.addAll(1, List.of(E, F))),
        named("replaceAll", books -> books.replaceAll(book -> E)),
        named("sort", books -> books.sort(BY_YEAR)),
        named("edit", books -> books.edit(Collections::reverse)),
        named("clear", books -> books.clear()));
  }

  private void assertFailsWhole(Deaf<Book> backing, Consumer<QueryableList<Book>> change) {
    assertThatThrownBy(() -> change.accept(over(backing)))
        .isExactlyInstanceOf(IllegalStateException.class)
        .message()
        .isIn(NOT_TAKEN, NOT_MADE);
    assertThat(backing.elements).isEqualTo(ABCD);
    assertThat(heard).isEmpty();
  }

  @ParameterizedTest
  @MethodSource({"singleChanges", "bulkChanges"})
  void aDroppedChangeThrowsAndNobodyIsTold(Consumer<QueryableList<Book>> change) {
    assertFailsWhole(new Deaf<>(ABCD), change);
    Deaf<Book> remote = new Deaf<>(ABCD);
    remote.handOut = DroppedWritesTest::copyOf;
    assertFailsWhole(remote, change);
  }

  @ParameterizedTest
  @MethodSource("bulkChanges")
  void aChangeThatWasStoredInPartIsTakenBack(Consumer<QueryableList<Book>> change) {
    Deaf<Book> backing = new Deaf<>(ABCD);
    backing.ignores = write -> write == 2;
    assertFailsWhole(backing, change);
  }

  @Test
  void aRemoveIfThatKeepsTryingIsStopped() {
    assertFailsWhole(new Deaf<>(ABCD), books -> books.removeAll(List.of(A, C)));
  }

  @Test
  void anIteratorThatWritesToACopyIsFoundOutAndThenGoesByPosition() {
    Deaf<Book> backing =
        new Deaf<>(ABCD) {
          @Override
          public ListIterator<Book> listIterator(int index) {
            return new ArrayList<>(elements).listIterator(index);
          }
        };
    backing.ignores = write -> false;
    ListIterator<Book> cursor = atSecond(over(backing));

    assertRefused(backing, () -> cursor.set(E), IllegalStateException.class, NOT_MADE);
    cursor.set(E);
    assertThat(backing.elements).containsExactly(A, E, C, D);
  }

  @Test
  void anIteratorKeepsItsPlaceAfterADroppedWrite() {
    Deaf<Book> backing = new Deaf<>(ABCD);
    backing.ignores = write -> write > 1;
    ListIterator<Book> cursor = atSecond(over(backing));
    cursor.set(E);

    assertRefused(backing, () -> cursor.set(F), IllegalStateException.class, NOT_MADE);
    assertRefused(backing, () -> cursor.add(F), IllegalStateException.class, NOT_TAKEN);
    assertThat(cursor.next()).isEqualTo(C);
  }

  @Test
  void anEntityThatEqualsTheOneItReplacesMustStillBeStored() {
    class Entity {
      @Override
      public boolean equals(Object other) {
        return other instanceof Entity;
      }

      @Override
      public int hashCode() {
        return 0;
      }
    }
    List<Object> entities =
        QueryableList.factory(Object.class).wrap(new Deaf<>(List.of(new Entity())));

    assertThatThrownBy(() -> entities.set(0, new Entity())).hasMessage(NOT_MADE);
    assertThat(over(new Deaf<>(ABCD)).set(1, copyOf(B))).isEqualTo(B);
  }

  private static Deaf<Book> evicting() {
    return new Deaf<>(ABCD) {
      @Override
      public void add(int index, Book book) {
        elements.add(index, book);
        elements.remove(index == 0 ? elements.size() - 1 : 0);
      }
    };
  }

  @Test
  void aListThatEvictsToMakeRoomHasStoredTheChange() {
    Deaf<Book> recent = evicting();
    QueryableList<Book> books = over(recent);

    books.add(E);
    books.addFirst(F);
    books.addAll(List.of(A, E));

    assertThat(recent).containsExactly(C, D, A, E);
    assertThat(heard).hasSize(3);
  }

  @Test
  void evenBesideAnEqualElement() {
    for (Book neighbour : List.of(B, C)) {
      Deaf<Book> recent = evicting();

      over(recent).add(2, neighbour);

      assertThat(recent).containsExactly(B, neighbour, C, D);
    }
  }

  @Test
  void soHasOneThatRefillsItself() {
    Deaf<Book> refilling =
        new Deaf<>(ABCD) {
          @Override
          public Book remove(int index) {
            elements.add(E);
            return elements.remove(index);
          }
        };

    assertThat(over(refilling).removeFirst()).isEqualTo(A);
    assertThat(refilling).containsExactly(B, C, D, E);

    refilling.ignores = write -> false;
    rewrite(over(refilling), List.of(B, F, E));
    assertThat(refilling).containsExactly(B, F, E, E);
  }

  @Test
  void anEqualNeighbourIsNotMistakenForTheNewElement() {
    for (Book neighbour : List.of(B, C)) {
      assertFailsWhole(new Deaf<>(ABCD), books -> books.add(2, neighbour));
      assertFailsWhole(new Deaf<>(ABCD), books -> books.addAll(2, List.of(neighbour)));
      assertFailsWhole(new Deaf<>(ABCD), books -> atSecond(books).add(neighbour));
    }
    assertFailsWhole(new Deaf<>(ABCD), books -> books.addAll(2, List.of(A, B)));
  }

  @Test
  void aListThatSaysItAddedNothingIsBelieved() {
    Deaf<Book> full =
        new Deaf<>(ABCD) {
          @Override
          public boolean add(Book book) {
            return false;
          }
        };

    assertFailsWhole(full, books -> books.add(D));
  }

  @Test
  void anIteratorKeepsItsPlaceWhenItsFirstWriteIsDropped() {
    ListIterator<Book> cursor = atSecond(over(new Deaf<>(ABCD)));

    assertThatThrownBy(() -> cursor.add(F)).hasMessage(NOT_TAKEN);
    assertThat(cursor.next()).isEqualTo(C);
  }

  @Test
  void aDroppedRemovalIsSeenAmongCopiesThatHaveNoEquals() {
    Deaf<Object> remote = new Deaf<>(List.of("first", "second"));
    remote.handOut = element -> new Object();

    assertThatThrownBy(() -> QueryableList.factory(Object.class).wrap(remote).remove(0))
        .hasMessage(NOT_MADE);
  }

  @Test
  void aListMayConvertWhatIsSetAndGrowOrShrinkAsItDoes() {
    List<Consumer<List<Book>>> sideEffects =
        List.of(list -> {}, list -> list.add(B), list -> list.remove(D));
    for (Consumer<List<Book>> sideEffect : sideEffects) {
      Deaf<Book> converting =
          new Deaf<>(ABCD) {
            @Override
            public Book set(int index, Book book) {
              sideEffect.accept(elements);
              return elements.set(index, F);
            }
          };

      assertThat(over(converting).set(1, E)).isEqualTo(B);
      assertThat(converting).startsWith(A, F, C);
    }
  }

  @Unique("id")
  interface Saved extends DelegatingCollection<Book, Saved> {
    void saveAll(List<Book> books);
  }

  @Test
  void aSaveOfManyIsTakenBackWhicheverWriteIsDropped() {
    List<Book> saves = List.of(Shelf.book(1, "Ash"), E, Shelf.book(3, "Cherry"), F);
    for (int nth = 1; nth <= saves.size(); nth++) {
      int dropped = nth;
      Deaf<Book> backing = new Deaf<>(ABCD);
      backing.ignores = write -> write == dropped;
      Saved saved = DelegatingCollection.wrap(Saved.class, backing);

      assertFailsWhole(backing, unused -> saved.saveAll(saves));
    }
  }

  @Test
  void aListThatSaysItAddedNoneOfManyIsBelieved() {
    Deaf<Book> doubting =
        new Deaf<>(ABCD) {
          @Override
          public boolean addAll(Collection<? extends Book> books) {
            elements.addAll(books);
            return false;
          }
        };
    Saved saved = DelegatingCollection.wrap(Saved.class, doubting);
    doubting.ignores = write -> false;

    assertFailsWhole(doubting, books -> books.addAll(List.of(E, F)));
    assertFailsWhole(doubting, unused -> saved.saveAll(List.of(Shelf.book(1, "Ash"), E)));
  }

  @Test
  void aListThatReadsItsWrapperWhileItIsWrittenToSeesWhatItHolds() {
    List<List<Book>> wrapper = new ArrayList<>();
    List<Integer> sizesSeen = new ArrayList<>();
    Deaf<Book> curious =
        new Deaf<>(ABCD) {
          @Override
          public void add(int index, Book book) {
            elements.add(index, book);
            sizesSeen.add(wrapper.get(0).size());
          }
        };
    wrapper.add(DelegatingCollection.wrap(SingleChangesTest.Full.class, curious));

    wrapper.get(0).addAll(List.of(E, F));

    assertThat(sizesSeen).containsExactly(5, 6);
  }

  @Test
  void anEvictionIsToldFromADroppedWriteHoweverTheElementsEnter() {
    Deaf<Book> appendedTo = evicting();
    Deaf<Book> iterated = evicting();
    Deaf<Book> prependedTo = evicting();

    over(appendedTo).addAll(List.of(D, D));
    atSecond(over(iterated)).add(E);
    over(prependedTo).listIterator().add(A);

    assertThat(appendedTo).containsExactly(C, D, D, D);
    assertThat(iterated).containsExactly(B, E, C, D);
    assertThat(prependedTo).containsExactly(A, A, B, C);
    assertThat(heard).hasSize(3);
  }

  private static Deaf<Book> holdingAtMost(int most, int evictsAt, List<Book> books) {
    return new Deaf<>(books) {
      @Override
      public void add(int index, Book book) {
        elements.add(index, book);
        if (size() > most) {
          elements.remove(evictsAt);
        }
      }
    };
  }

  @Test
  void aListMayFillUpInTheMiddleOfAChange() {
    Deaf<Book> recent = holdingAtMost(5, 0, ABCD);

    over(recent).addAll(List.of(D, D));

    assertThat(recent).containsExactly(B, C, D, D, D);
  }

  @Test
  void aLongListMayEvictFromEitherSideOfAnInsertion() {
    List<Book> many = Shelf.numbered(60);
    Book repeated = many.get(30);
    for (int evictsAt : new int[] {0, 20, 40, 60}) {
      Deaf<Book> full = holdingAtMost(60, evictsAt, many);

      over(full).add(30, repeated);

      assertThat(full).hasSize(60).containsSequence(repeated, repeated);
    }
    Deaf<Book> deaf = new Deaf<>(many);
    assertThatThrownBy(() -> over(deaf).add(30, repeated)).hasMessage(NOT_TAKEN);
    assertThatThrownBy(() -> over(deaf).listIterator(30).add(repeated)).hasMessage(NOT_TAKEN);
  }

  /** Every list of so many books that are each A, B or C. */
  private static List<List<Book>> allOfSize(int size) {
    return Lists.cartesianProduct(Collections.nCopies(size, List.of(A, B, C)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void noEditIsReportedAsMadeWhenAStepOfItIsDropped(int newSize) {
    int resizing = Math.abs(newSize - 3); // the writes that change the size come first
    List<IntPredicate> drops = List.of(write -> write <= resizing, write -> write == resizing + 1);
    for (List<Book> before : allOfSize(3)) {
      for (List<Book> after : allOfSize(newSize)) {
        for (IntPredicate drop : drops) {
          Deaf<Book> backing = new Deaf<>(before);
          backing.ignores = drop;

          Throwable refusal = catchThrowable(() -> rewrite(over(backing), after));

          assertThat(backing.elements)
              .as("%s to %s", before, after)
              .isEqualTo(refusal == null ? after : before);
          if (refusal != null) {
            assertThat(refusal.getMessage()).isIn(NOT_TAKEN, NOT_MADE);
          }
        }
      }
    }
  }

  private static void rewrite(QueryableList<Book> books, List<Book> wanted) {
    books.edit(
        draft -> {
          draft.clear();
          draft.addAll(wanted);
        });
  }

  @Test
  void anEditThatAlsoReplacesMayEvict() {
    Deaf<Book> full = holdingAtMost(4, 4, ABCD);
    full.ignores = write -> false;

    rewrite(over(full), List.of(A, E, F, C, D));

    assertThat(full).containsExactly(A, E, F, C);
  }

  @Test
  void aListMayEvictMoreThanItTakes() {
    Deaf<Book> halving =
        new Deaf<>(ABCD) {
          @Override
          public void add(int index, Book book) {
            elements.add(index, book);
            elements.subList(2, size()).clear();
          }
        };

    over(halving).add(1, A);

    assertThat(halving).containsExactly(A, A);
  }

  @Test
  void aListFullOfRepeatsMayEvictForOtherElements() {
    Deaf<Book> recent = holdingAtMost(20, 0, Collections.nCopies(20, A));

    over(recent).addAll(List.of(E, F));

    assertThat(recent).hasSize(20).endsWith(A, E, F);
  }
}
