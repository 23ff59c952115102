package dev.listsmith.guard;

import dev.listsmith.lock.ListLock;
import dev.listsmith.loop.ChangeCounts;
import dev.listsmith.patch.Patch;
import dev.listsmith.rule.RuledList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A whole list, as opposed to a view of one. Its two subclasses say where the elements are; this
 * class keeps the state that is the same for both.
 *
 * <p><b>Who may change it.</b> A change runs the user's code, such as rules and comparators, and
 * that code must not start a second change in the middle of the first. So a change marks the list
 * as changing. A reader that runs the user's code marks it as being read, to the same end. There
 * can be many such readers in many threads, but never beside a writer.
 *
 * <p><b>What has changed.</b> Iterators, views and cached values are not told of a change. Each
 * notes a count when it starts, and compares it later.
 *
 * <p>The {@code synchronized} methods only keep track of readers. They run none of the user's code
 * and wait for nothing, so they cannot pin a virtual thread.
 */
abstract sealed class RootList extends GuardedList implements RuledList, ChangeCounts
    permits OwnedList, WrappedList {
  // What rules out the short gate. These share one number so that an append needs one test.
  private static final int PARTIAL = 1;
  private static final int ANNOUNCING = 2;
  private static final int UNWRITABLE = 4;
  private static final int CHANGING = 8;
  private static final int BEING_READ = 16;

  /** Null unless the list is thread-safe. */
  final @Nullable ListLock lock;

  /** Unwritable until the constructor of the declared type has returned, and if it is read-only. */
  private int obstacles;

  private @Nullable List<Thread> readers;

  private int structuralChanges;
  private int otherChanges;
  private volatile int revalidations;

  private boolean readOnly;
  private boolean beingMade;

  RootList(Blueprint blueprint, @Nullable ListLock lock, boolean partial, boolean readOnly) {
    super(blueprint);
    this.lock = lock;
    this.obstacles = partial ? UNWRITABLE | PARTIAL : UNWRITABLE;
    this.readOnly = readOnly;
  }

  /** Makes a change that has passed the rules. */
  abstract void store(Patch patch);

  /** Takes back what the rules were shown of a change, unless it has been stored since. */
  abstract void stopShowingOutcome();

  /** Drops whatever was worked out from the elements. */
  abstract void forgetWhatIsKept();

  /** Whether a value that was worked out from the elements now would stay right until a change. */
  abstract boolean mayCache();

  @Override
  final GuardedList attach() {
    super.attach();
    if (!readOnly) {
      obstacles &= ~UNWRITABLE;
    }
    return this;
  }

  /** Marks the list as being made. Listeners are not told of its first elements. */
  final void startFirstLoad() {
    beingMade = true;
  }

  final void startAnnouncing() {
    beingMade = false;
    obstacles |= blueprint.listeners.isEmpty() ? 0 : ANNOUNCING;
  }

  final void makeReadOnly() {
    readOnly = true;
    obstacles |= UNWRITABLE;
  }

  /** Whether a change could start now, and needs nothing that the {@link ShortGate} lacks. */
  final boolean isFree() {
    return obstacles == 0;
  }

  /** Shuts out other changes until {@link #endChange}. */
  void beginChange() {
    if (obstacles >= CHANGING) {
      throw busy();
    }
    obstacles |= CHANGING;
  }

  void endChange() {
    obstacles &= ~CHANGING;
  }

  /** As {@link #beginChange}, for a caller that has just seen that the list is free. */
  final void beginFreeChange() {
    obstacles = CHANGING;
  }

  final void endFreeChange() {
    obstacles = 0;
  }

  /** Shuts out changes until {@link #endReading}. */
  final synchronized void beginReading() {
    if (readers == null) {
      readers = new ArrayList<>();
    }
    readers.add(Thread.currentThread());
    obstacles |= BEING_READ;
  }

  final synchronized void endReading() {
    Objects.requireNonNull(readers).remove(Thread.currentThread());
    if (readers.isEmpty()) {
      obstacles &= ~BEING_READ;
    }
  }

  private IllegalStateException busy() {
    return new IllegalStateException(
        blueprint.typeName()
            + " may not be changed from a rule, a hook, a predicate, a comparator, an edit or a call by name. In an edit, change the draft.");
  }

  /** Counts a change that was stored. */
  final void countChange(boolean structural) {
    if (structural) {
      structuralChanges++;
    } else {
      otherChanges++;
    }
  }

  /** Notes that the list has passed every rule, those of the whole collection too. */
  final void becomeWhole() {
    obstacles &= ~PARTIAL;
  }

  /**
   * Drops the indexes and the cached values. A read-only view permits this, so other threads may be
   * reading: each finishes with the index that it holds.
   */
  final synchronized void startAfresh() {
    if ((obstacles & CHANGING) != 0
        || (readers != null && readers.contains(Thread.currentThread()))) {
      throw busy();
    }
    forgetWhatIsKept();
    revalidations++;
  }

  @Override
  public final int structuralChanges() {
    return structuralChanges;
  }

  @Override
  public final int version() {
    return structuralChanges + otherChanges;
  }

  /** A number that changes whenever the cached values become out of date. */
  final int cacheStamp() {
    return version() + revalidations;
  }

  @Override
  public final boolean hasListeners() {
    return (obstacles & ANNOUNCING) != 0;
  }

  @Override
  public final boolean isReadOnly() {
    return readOnly;
  }

  @Override
  public final boolean isPartial() {
    return (obstacles & PARTIAL) != 0;
  }

  @Override
  public final boolean isBeingMade() {
    return beingMade;
  }

  @Override
  final RootList root() {
    return this;
  }

  @Override
  final int rootPosition(int from, int to) {
    return from;
  }

  @Override
  final boolean isReversed() {
    return false;
  }

  @Override
  final void requireFresh() {}

  @Override
  final void follow(Patch patch) {}
}
