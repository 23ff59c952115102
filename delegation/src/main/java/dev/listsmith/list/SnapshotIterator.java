package dev.listsmith.list;

import dev.listsmith.change.Patch;
import dev.listsmith.query.table.Splices;
import dev.listsmith.query.table.Table;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of a thread-safe collection. It reads the elements as they were when it was made. It
 * can change the collection only for as long as no one else has.
 */
final class SnapshotIterator extends GuardedIterator {
  private final Table snapshot;

  /** Whether the snapshot has the elements in the opposite order, so that it need be no copy. */
  private final boolean backwards;

  private int expectedVersion;

  SnapshotIterator(GuardedList list, int cursor) {
    super(list, cursor);
    Table own = list.root().indexedTable();
    this.snapshot = own != null ? list.sliceOf(own, 0, list.size()) : list.table().snapshot();
    this.backwards = own != null && list.isReversed();
    this.expectedVersion = list.version();
  }

  @Override
  public boolean hasNext() {
    return cursor < snapshot.size();
  }

  @Override
  Object read(int index, boolean forward) {
    return snapshot.get(backwards ? snapshot.size() - 1 - index : index);
  }

  @Override
  boolean isStale() {
    return expectedVersion != list.version();
  }

  @Override
  void requireReadable() {}

  @Override
  void prepare(String method, @Nullable Object element) {
    requireSize(snapshot.size());
    if (list.hasGivenLock()
        && list.root() instanceof WrappedList
        && hitsAnotherElement(method, element)) {
      throw new ConcurrentModificationException(
          "The wrapped list was changed, and not through this iterator.");
    }
  }

  /**
   * Whether another holder of the lock has put a different element where this one is to be removed
   * or replaced. A remote list hands out copies, so there is no telling if they lack {@code
   * equals}, or if the user is setting back a copy that they may have changed.
   */
  @SuppressWarnings("ReferenceEquality") // the very copy that was read
  private boolean hitsAnotherElement(String method, @Nullable Object element) {
    if (method.equals("add") || (element != null && element == lastRead())) {
      return false;
    }
    Object present = list.get(last);
    return !Objects.equals(present, lastRead()) && Objects.equals(present, list.get(last));
  }

  @Override
  void follow(int index, Patch patch) {
    Object[] leaving = patch.splices().leaving();
    int at = backwards ? snapshot.size() - index - leaving.length : index;
    snapshot.change(Splices.of(at, leaving, patch.splices().entering()), null);
    expectedVersion = list.version();
  }
}
