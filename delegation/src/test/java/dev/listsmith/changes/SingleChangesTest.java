package dev.listsmith.changes;

import static dev.listsmith.changes.Refusals.assertBreaks;
import static dev.listsmith.changes.Shelf.A;
import static dev.listsmith.changes.Shelf.ABCD;
import static dev.listsmith.changes.Shelf.B;
import static dev.listsmith.changes.Shelf.C;
import static dev.listsmith.changes.Shelf.D;
import static dev.listsmith.changes.Shelf.E;
import static dev.listsmith.changes.Shelf.F;
import static dev.listsmith.changes.Shelf.book;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import dev.listsmith.Allows;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forwarding;
import dev.listsmith.Invariant;
import dev.listsmith.Operation;
import dev.listsmith.Unique;
import dev.listsmith.busy.Busy;
import dev.listsmith.changes.Shelf.Book;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A change of one element takes one of several paths, and each must behave alike. */
class SingleChangesTest {

  /** Each form of collection takes a path of its own. */
  enum Form {
    OWNED,
    BUSY_OWNED,
    LISTENED_TO,
    THREAD_SAFE,
    WRAPPED,
    BUSY_WRAPPED,
    SUB_LIST,
    BUSY_SUB_LIST;

    <S extends DelegatingCollection<Book, S>> S of(Class<S> type) {
      // A rule of its own keeps this factory from sharing how busy it is with the others.
      CollectionFactory<Book, S> factory =
          DelegatingCollection.factory(type).require(book -> book.id() >= 0, "numbered");
      if (name().startsWith("BUSY")) {
        Busy.make(() -> factory.copyOf(ABCD).add(book(6_000, "Last")));
      }
      return switch (this) {
        case OWNED, BUSY_OWNED -> factory.copyOf(ABCD);
        case LISTENED_TO -> factory.afterChange(change -> {}).copyOf(ABCD);
        case THREAD_SAFE -> factory.threadSafe().copyOf(ABCD);
        case WRAPPED, BUSY_WRAPPED -> factory.wrap(new ArrayList<>(ABCD));
        case SUB_LIST, BUSY_SUB_LIST -> factory.copyOf(ABCD).subList(0, 4);
      };
    }
  }

  @Unique("id")
  interface Watched extends DelegatingCollection<Book, Watched> {
    @Invariant
    default void watch() {
      Consumer<Watched> once = onJudging;
      onJudging = watched -> {};
      once.accept(this);
    }

    void save(Book book);

    void saveAll(List<Book> books);

    void updateById(int id, UnaryOperator<Book> change);
  }

  @Unique("id")
  @Allows(Operation.APPEND)
  interface Log extends DelegatingCollection<Book, Log> {
    void saveAll(List<Book> books);
  }

  @Forwarding(except = "remove")
  interface Keepsakes extends DelegatingCollection<Book, Keepsakes> {
    @Override
    default boolean remove(Object book) {
      return false;
    }

    @Override
    default Book remove(int index) {
      return get(index);
    }
  }

  private static Consumer<Watched> onJudging = watched -> {};

  @AfterEach
  void stopInterfering() {
    onJudging = watched -> {};
  }

  @ParameterizedTest
  @EnumSource
  void eachSaysWhatItDid(Form form) {
    Watched books = form.of(Watched.class);

    assertThat(books.add(E)).isTrue();
    books.add(1, F);
    assertThat(books.remove(book(7, "Absent"))).isFalse();
    assertThat(books.remove(C)).isTrue();
    assertThat(books.set(0, C)).isEqualTo(A);
    assertThat(books.remove(2)).isEqualTo(B);

    assertThat(books).containsExactly(C, F, D, E);
    assertThat(books.find(C::equals)).contains(C);
    assertThat(books.equals(new ArrayList<>(ABCD))).isFalse();
    assertThat(books.equals(null)).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void aReplacementMayTakeTheKeyOfWhatLeavesAndNoOther(Form form) {
    Watched books = form.of(Watched.class);

    books.set(1, book(B.id(), "Beech"));

    assertThatThrownBy(() -> books.set(1, book(C.id(), "Cherry"))).hasMessageContaining("3:Cedar");
    assertBreaks(
        books,
        () -> books.set(1, book(A.id(), "Ash")),
        "Watched: the rule \"unique id\" is broken by 1:Ash. It clashes with 1:Amber."
            + " To move elements, as Collections.swap does, do it inside edit(...).");
  }

  @Test
  void anInsertionBeyondAViewDoesNotReachTheRestOfTheList() {
    Watched books = Form.OWNED.of(Watched.class);

    assertThatThrownBy(() -> books.subList(0, 2).add(3, E))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(books).isEqualTo(ABCD);
  }

  @ParameterizedTest
  @EnumSource
  void aRuleCannotChangeTheListDuringAnyOfThem(Form form) {
    Watched books = form.of(Watched.class);
    List<ThrowingCallable> changes =
        List.of(
            () -> books.add(E),
            () -> books.add(1, E),
            () -> books.set(1, E),
            () -> books.save(E),
            () -> books.remove(1));

    for (ThrowingCallable change : changes) {
      assertRuleCannotChange(change);
      assertThat(books).isEqualTo(ABCD);
    }
  }

  @Test
  void norWhileItIsFirstFilled() {
    CollectionFactory<Book, Watched> factory = DelegatingCollection.factory(Watched.class);

    assertRuleCannotChange(factory::create);
    assertRuleCannotChange(() -> factory.copyOf(ABCD));
    assertRuleCannotChange(() -> factory.wrap(new ArrayList<>(ABCD)));
    assertRuleCannotChange(
        () -> {
          throw factory.violations(ABCD).get(0).getCause();
        });
  }

  private static void assertRuleCannotChange(ThrowingCallable change) {
    onJudging = watched -> watched.add(F);
    assertThatThrownBy(change).hasMessageContaining("may not be changed from a rule");
  }

  @ParameterizedTest
  @EnumSource
  void anOperationThatIsNotAllowedIsRefusedEvenIfItWouldDoNothing(Form form) {
    Log log = form.of(Log.class);
    ListIterator<Book> cursor = log.listIterator();
    cursor.next();

    assertThatThrownBy(() -> log.set(0, E)).hasMessageContaining("not allow REPLACE");
    assertThatThrownBy(() -> cursor.set(E)).hasMessageContaining("not allow REPLACE");
    assertThatThrownBy(() -> log.remove(E)).hasMessageContaining("not allow REMOVE");
    assertThat(log).isEqualTo(ABCD);
  }

  @ParameterizedTest
  @EnumSource
  void anIteratorDoesNotReachAMethodThatIsNotForwarded(Form form) {
    Keepsakes kept = form.of(Keepsakes.class);
    ListIterator<Book> cursor = kept.listIterator();
    cursor.next();

    assertThatThrownBy(cursor::remove).isInstanceOf(UnsupportedOperationException.class);
    assertThat(kept).isEqualTo(ABCD);
  }

  @Test
  void addingNothingAsksNoRule() {
    Watched books = Form.OWNED.of(Watched.class);
    onJudging = watched -> fail("asked");

    assertThat(books.plus(List.of())).isEqualTo(ABCD);
  }

  @ParameterizedTest
  @EnumSource
  void aChangeByKeyLandsInItsPlace(Form form) {
    Watched books = form.of(Watched.class);
    Book beech = book(B.id(), "Beech");

    books.saveAll(List.of(beech, E));
    books.reversed().updateById(C.id(), old -> F);

    assertThat(books).containsExactly(A, beech, F, D, E);
    assertThat(books.skip(1).limit(3).skip(1)).containsExactly(F, D);
    assertThat(books.skip(0).limit(4).skip(4)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aSaveNeedsTheOperationThatItComesTo(Form form) {
    Log log = form.of(Log.class);

    assertThatThrownBy(() -> log.saveAll(List.of(A))).hasMessageContaining("not allow REPLACE");
    assertThatThrownBy(() -> log.reversed().saveAll(List.of(E)))
        .hasMessageContaining("not allow INSERT");
    log.saveAll(List.of(E));
    assertThat(log).containsExactly(A, B, C, D, E);
  }

  @ParameterizedTest
  @EnumSource
  void aRemovalThatARuleRefusesIsBlamedOnWhatWouldLeave(Form form) {
    Full full = form.of(Full.class);

    assertThatThrownBy(() -> full.remove(1)).hasMessageContaining("2:Birch");
    assertThat(full).isEqualTo(ABCD);
  }

  interface Full extends DelegatingCollection<Book, Full> {
    @Invariant
    default boolean hasFour() {
      return size() >= 4;
    }
  }
}
