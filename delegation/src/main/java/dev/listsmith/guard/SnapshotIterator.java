package dev.listsmith.guard;

import dev.listsmith.patch.Patch;
import dev.listsmith.query.table.Table;
import java.util.function.Supplier;

/**
 * The iterator of a thread-safe collection. It reads the elements as they were when it was made. It
 * can change the collection only for as long as no one else has.
 */
final class SnapshotIterator extends GuardedIterator {
  private final Table snapshot;
  private int expectedVersion;

  SnapshotIterator(GuardedList list, int cursor) {
    super(list, cursor);
    this.snapshot = list.table().snapshot();
    this.expectedVersion = list.version();
  }

  @Override
  public boolean hasNext() {
    return cursor < snapshot.size();
  }

  @Override
  Object read(int index, boolean forward) {
    return snapshot.get(index);
  }

  @Override
  boolean isStale() {
    return expectedVersion != list.version();
  }

  @Override
  void requireReadable() {}

  @Override
  Patch prepared(Patch patch) {
    requireSize(snapshot.size());
    return patch;
  }

  @Override
  void follow(int index, Patch patch) {
    snapshot.splice(index, index + patch.before().length, patch.after().clone());
    expectedVersion = list.version();
  }

  @Override
  void change(String method, int index, Supplier<Patch> proposal) {
    synchronized (list.lock()) {
      super.change(method, index, proposal);
    }
  }
}
