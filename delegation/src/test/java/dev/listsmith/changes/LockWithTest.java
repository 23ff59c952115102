package dev.listsmith.changes;

import static dev.listsmith.DelegatingCollection.factory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import dev.listsmith.bridge.GuardedCollection;
import dev.listsmith.list.Generated;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;

/** Which calls take the caller's lock, and that they always let go of it. */
class LockWithTest {
  record Seat(int id) implements Serializable {}

  @Unique("id")
  interface Seats extends DelegatingCollection<Seat, Seats>, Serializable {
    Seats findByIdGreaterThan(int id);

    default long twice() {
      return (long) size() + size();
    }

    @SuppressWarnings("InfiniteRecursion")
    default int bottomless() {
      return bottomless() + size();
    }
  }

  @SuppressWarnings("serial")
  static final class Watched extends ReentrantLock {
    int taken;
    RuntimeException onLock;
    RuntimeException onUnlock;

    @Override
    public void lock() {
      if (onLock != null) {
        throw onLock;
      }
      super.lock();
      taken++;
    }

    @Override
    public void unlock() {
      super.unlock();
      if (onUnlock != null) {
        throw onUnlock;
      }
    }
  }

  private static final Seat A = new Seat(1);
  private static final Seat B = new Seat(2);
  private static final Seat C = new Seat(3);

  private final Watched lock = new Watched();
  private final CollectionFactory<Seat, Seats> locked = factory(Seats.class).lockWith(lock);
  private final Seats seats = locked.copyOf(List.of(A, B));

  private int timesTakenBy(Runnable call) {
    int before = lock.taken;
    call.run();
    assertThat(lock.isLocked()).isFalse();
    return lock.taken - before;
  }

  @Test
  void eachCallFromOutsideTakesItOnce() {
    assertThat(timesTakenBy(seats::twice)).isOne();
    assertThat(timesTakenBy(() -> seats.edit(Collections::reverse))).isOne();
    assertThat(timesTakenBy(() -> seats.stream().forEach(seat -> {}))).isOne();
    assertThat(timesTakenBy(() -> GuardedCollection.of(seats).append(List.of(C)))).isOne();
    Iterator<Seat> each = seats.iterator();
    assertThat(timesTakenBy(each::next)).isZero();
    assertThat(timesTakenBy(each::remove)).isOne();
  }

  @Test
  void viewsShareItAndResultsHaveTheirOwn() {
    for (Seats view : List.of(seats.subList(0, 1), seats.reversed(), seats.readOnly())) {
      assertThat(timesTakenBy(view::twice)).isOne();
    }
    for (Seats result :
        List.of(seats.findByIdGreaterThan(1), seats.copy(), seats.plus(List.of(C)))) {
      assertThat(timesTakenBy(() -> result.reversed().add(new Seat(9)))).isZero();
      result.forEach(seat -> assertThat(isHeld(result)).isTrue());
    }
  }

  private static boolean isHeld(Seats seats) {
    return ((Generated) seats).listsmith$list().lock().isHeld();
  }

  @Test
  void itWinsOverThreadSafeAndTheLastGivenWins() {
    Lock earlier = new ReentrantLock();
    for (var factory :
        List.of(
            locked.threadSafe(),
            factory(Seats.class).threadSafe().lockWith(lock),
            factory(Seats.class).lockWith(earlier).lockWith(lock))) {
      assertThat(timesTakenBy(factory.create()::twice)).isOne();
    }
    assertThat(timesTakenBy(locked.lockWith(earlier).create()::twice)).isZero();
    assertThatThrownBy(() -> locked.lockWith(null)).hasMessage("lock");
  }

  @Test
  void loadsChecksAndListenersRunUnderIt() {
    List<Boolean> held = new ArrayList<>();
    var watching =
        locked
            .require(seat -> held.add(lock.isHeldByCurrentThread()), "anything")
            .afterChange(change -> held.add(lock.isHeldByCurrentThread()));
    Iterable<Seat> source =
        () -> {
          held.add(lock.isHeldByCurrentThread());
          return List.of(A).iterator();
        };

    watching.copyOf(source);
    assertThat(watching.violations(source)).isEmpty();
    watching.wrap(new ArrayList<>(List.of(A))).add(B);

    assertThat(held).hasSize(7).containsOnly(true);
    assertThat(timesTakenBy(() -> locked.wrapLazily(List::of))).isZero();
  }

  @Test
  void aSourceWithAnotherLockIsReadBeforeThisOneIsTaken() {
    List<Boolean> held = new ArrayList<>();
    Seats source =
        factory(Seats.class)
            .threadSafe()
            .wrapLazily(
                () -> {
                  held.add(lock.isHeldByCurrentThread());
                  return List.of(A);
                });

    assertThat(locked.copyOf(source)).containsExactly(A);
    assertThat(held).containsOnly(false);
  }

  @Test
  void collectionsThatShareItCannotDeadlock() {
    Seats others = locked.copyOf(List.of(A, B));
    CompletableFuture<Void> opposite = CompletableFuture.runAsync(() -> compare(others, seats));
    compare(seats, others);
    opposite.join();
  }

  private static void compare(Seats left, Seats right) {
    for (int i = 0; i < 2_000; i++) {
      assertThat(left.containsAll(right)).isTrue();
    }
  }

  @Test
  void everyExceptionLetsGoOfIt() {
    ListIterator<Seat> each = seats.listIterator();
    for (Runnable refused :
        List.<Runnable>of(
            () -> seats.add(A),
            () -> each.add(A),
            () -> GuardedCollection.of(seats).append(List.of(A)),
            () -> locked.copyOf(List.of(A, A)),
            () -> locked.wrap(List.of(A, A)))) {
      assertThatThrownBy(refused::run).isInstanceOf(InvariantViolationException.class);
      assertThat(lock.isLocked()).isFalse();
    }
    assertThatThrownBy(seats::bottomless).isInstanceOf(StackOverflowError.class);
    assertThat(lock.isLocked()).isFalse();
  }

  @Test
  void ifLockingFailsNothingIsDoneOrUnlocked() {
    lock.onLock = new IllegalStateException("no quorum");
    assertThatThrownBy(() -> seats.add(C)).isSameAs(lock.onLock).hasNoSuppressedExceptions();
    assertThatThrownBy(locked::create).isSameAs(lock.onLock).hasNoSuppressedExceptions();

    lock.onLock = null;
    assertThat(timesTakenBy(seats::twice)).isOne();
    assertThat(seats).containsExactly(A, B);
  }

  @Test
  void ifUnlockingFailsNeitherExceptionIsLost() {
    RuntimeException lost = new IllegalMonitorStateException("lease ran out");
    lock.onUnlock = lost;
    assertThatThrownBy(() -> seats.add(C)).isSameAs(lost);
    for (Runnable refused :
        List.<Runnable>of(() -> seats.add(A), () -> locked.copyOf(List.of(A, A)))) {
      assertThatThrownBy(refused::run)
          .isInstanceOf(InvariantViolationException.class)
          .hasSuppressedException(lost);
    }
    assertThatThrownBy(
            () ->
                seats.edit(
                    draft -> {
                      throw lost;
                    }))
        .isSameAs(lost);

    lock.onUnlock = null;
    assertThat(seats).containsExactly(A, B, C);
  }

  @Test
  void anIteratorDoesNotRemoveWhatAnotherWrapperPutInItsPlace() {
    List<Seat> shared = new ArrayList<>(List.of(A, B));
    Iterator<Seat> each = locked.wrap(shared).iterator();
    each.next();
    locked.wrap(shared).edit(Collections::reverse);

    assertThatThrownBy(each::remove).isInstanceOf(ConcurrentModificationException.class);
    assertThat(shared).containsExactly(B, A);
  }

  interface Cells extends DelegatingCollection<int[], Cells> {}

  @Test
  void anIteratorStillWritesToAListOfCopiesWithoutEquals() {
    List<int[]> stored = new ArrayList<>(List.of(new int[] {1}));
    List<int[]> remote =
        new AbstractList<>() {
          @Override
          public int size() {
            return stored.size();
          }

          @Override
          public int[] get(int index) {
            return stored.get(index).clone();
          }

          @Override
          public int[] remove(int index) {
            return stored.remove(index);
          }
        };
    Iterator<int[]> each = factory(Cells.class).lockWith(lock).wrap(remote).iterator();
    each.next();
    each.remove();

    assertThat(stored).isEmpty();
  }

  @Test
  void nothingThatFactoriesShareKeepsIt() {
    Reference<Lock> used = useOnce();
    for (int i = 0; i < 20 && used.get() != null; i++) {
      System.gc();
    }
    assertThat(used.get()).isNull();
    assertThat(timesTakenBy(factory(Seats.class).threadSafe().create()::twice)).isZero();
  }

  private static Reference<Lock> useOnce() {
    Lock own = new ReentrantLock();
    factory(Seats.class).lockWith(own).index("id").create().add(A);
    return new WeakReference<>(own);
  }

  @Test
  void serializingIsRefusedByNameEvenIfTheLockIsSerializable() {
    for (Seats sharing : List.of(seats, seats.readOnly(), locked.threadSafe().create())) {
      assertThatThrownBy(() -> reread(sharing))
          .isInstanceOf(NotSerializableException.class)
          .hasMessage(
              "Seats cannot be written, since a copy of the lock given to lockWith(...) would shut nobody out. Write a copy() of the collection, or use threadSafe().");
    }
  }

  @Test
  void aCopyIsWrittenAsThreadSafe() throws Exception {
    Seats read = reread(seats.copy());

    assertThat(read).containsExactly(A, B);
    read.forEach(seat -> assertThat(isHeld(read)).isTrue());
  }

  private static Seats reread(Seats seats) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(seats);
    }
    return (Seats)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void anIteratorMaySetBackWhatItReadButNotReplaceAnotherElement() {
    List<Seat> shared = new ArrayList<>(List.of(A, B));
    ListIterator<Seat> each = locked.wrap(shared).listIterator();
    each.add(C);
    Seat read = each.next();
    shared.set(1, new Seat(8));

    assertThatThrownBy(() -> each.set(new Seat(9)))
        .isInstanceOf(ConcurrentModificationException.class);
    each.set(read);
    assertThat(shared).containsExactly(C, A, B);
  }
}
