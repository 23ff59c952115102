package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.BLANK_TITLE;
import static dev.listsmith.changes.Shelf.BY_YEAR;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static dev.listsmith.changes.Shelf.X;
import static dev.listsmith.changes.Shelf.factory;
import static dev.listsmith.changes.Shelf.linked;
import static dev.listsmith.changes.Shelf.shelf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ForwardingList;
import dev.listsmith.Change;
import dev.listsmith.changes.Shelf.Book;
import dev.listsmith.changes.Shelf.Books;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class WrappingTest {
  private final List<Book> backing = new ArrayList<>(ABCD);

  @Test
  void changesShowOnBothSides() {
    Books books = factory().index("genre").wrap(backing);
    assertThat(books.findByGenre("sf")).containsExactly(A, C);

    books.remove(A);
    backing.set(0, F);

    assertThat(backing).containsExactly(F, C, D);
    assertThat(books.findByGenre("sf")).containsExactly(F, C);
  }

  @Test
  void wrapChecksWhatTheListHolds() {
    backing.add(X);

    assertThat(assertBreaks(backing, () -> factory().wrap(backing), BLANK_TITLE).position())
        .hasValue(4);
    assertThatThrownBy(() -> factory().wrap(Arrays.asList(A, null)))
        .hasMessage("Books holds no nulls.");
  }

  @Test
  void wrapLazilyAsksNothingUpFrontAndOncePerChange() {
    AtomicInteger asked = new AtomicInteger();
    backing.add(X);
    Books books =
        factory()
            .wrapLazily(
                () -> {
                  asked.incrementAndGet();
                  return backing;
                });
    assertThat(asked).hasValue(0);

    books.add(1, E);
    books.removeIf(X::equals);

    assertThat(asked).hasValue(2);
    assertThat(backing).containsExactly(A, E, B, C, D);
  }

  @Test
  void wrapLazilyFollowsASwappedList() {
    AtomicReference<List<Book>> field = new AtomicReference<>(backing);
    Books books = factory().wrapLazily(field::get);
    Iterator<Book> iterator = books.iterator();
    iterator.next();

    field.set(new ArrayList<>(ABCD));
    iterator.remove();
    assertThat(iterator.next()).isEqualTo(B);
    books.add(E);

    assertThat(field.get()).containsExactly(B, C, D, E);
    assertThat(backing).isEqualTo(ABCD);
  }

  @Test
  void aSupplierThatGivesNullIsNamed() {
    assertThatThrownBy(() -> factory().wrapLazily(() -> null).add(A))
        .hasMessage("The supplier of a wrapped list gave null.");
  }

  @Test
  void itIsRandomAccessOnlyIfThatIsKnown() {
    Books linked = factory().wrap(linked(ABCD));

    assertThat(List.of(shelf(), factory().wrap(backing).subList(0, 1), linked.copy()))
        .allMatch(RandomAccess.class::isInstance);
    assertThat(List.of(linked, linked.reversed(), factory().wrapLazily(() -> backing)))
        .noneMatch(RandomAccess.class::isInstance);
  }

  @Test
  void aResultOfAWrappedListIsItsOwn() {
    Books copy = factory().wrap(backing).copy();

    backing.clear();
    copy.add(E);

    assertThat(copy).containsExactly(A, B, C, D, E);
    assertThat(backing).isEmpty();
  }

  @Test
  void theListContractHoldsOverAListThatComparesByIdentity() {
    Books books =
        factory()
            .wrap(
                new ForwardingList<Book>() {
                  @Override
                  protected List<Book> delegate() {
                    return backing;
                  }

                  @Override
                  public boolean equals(Object other) {
                    return this == other;
                  }

                  @Override
                  public int hashCode() {
                    return 0;
                  }

                  @Override
                  public String toString() {
                    return "managed";
                  }
                });

    assertThat(books.equals(ABCD)).isTrue();
    assertThat(books).hasSameHashCodeAs(ABCD).hasToString(ABCD.toString());
  }

  @Test
  void aFixedSizeListTakesWhatKeepsItsSize() {
    List<Book> fixed = Arrays.asList(A, B, C, D);
    Books books = factory().wrap(fixed);

    books.sort(BY_YEAR);
    books.edit(draft -> draft.set(0, E));
    assertThatThrownBy(() -> books.removeAll(List.of(E, C)))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(
            () ->
                books.edit(
                    draft -> {
                      Collections.reverse(draft);
                      draft.add(F);
                    }))
        .isInstanceOf(UnsupportedOperationException.class);

    assertThat(fixed).containsExactly(E, D, C, A);
  }

  @Test
  void anUnmodifiableListCanBeReadAndTellsNoListener() {
    List<Change<Book>> heard = new ArrayList<>();
    Books books = factory().afterChange(heard::add).wrap(List.of(A, B, C, D));

    for (ThrowingCallable change :
        List.<ThrowingCallable>of(
            () -> books.add(E),
            books::clear,
            () -> books.sort(BY_YEAR),
            () -> books.deleteByGenre("sf"))) {
      assertThatThrownBy(change)
          .isInstanceOf(UnsupportedOperationException.class)
          .hasNoSuppressedExceptions();
    }

    assertThat(heard).isEmpty();
    assertThat(books.findByGenre("sf").plus(List.of(E))).containsExactly(A, C, E);
  }
}
