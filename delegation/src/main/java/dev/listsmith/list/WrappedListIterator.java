package dev.listsmith.list;

import dev.listsmith.change.Patch;
import dev.listsmith.query.table.Splices;
import dev.listsmith.wrapped.Cursor;
import dev.listsmith.wrapped.WrappedListWriter;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads and writes through a wrapped list's own iterator, so that a linked list is walked once. */
final class WrappedListIterator extends GuardedIterator implements Cursor {
  private final List<Object> wrapped;
  private ListIterator<Object> inner;
  private int size;
  private @Nullable Object lastRead;
  private int versionRead;

  /** Once the inner iterator could not write, changes go by position and it is opened anew. */
  private boolean byPosition;

  /** Whether the inner iterator's last step was towards the end. */
  private boolean steppedForward;

  /** Whether a set by the inner iterator was seen in the list, so that it works on no copy. */
  private boolean writesThrough;

  /** Whether the inner iterator was given a change that is not yet known to stand. */
  private boolean writing;

  private int sizeBeforeWrite;

  WrappedListIterator(GuardedList list, List<Object> wrapped, int cursor, int size) {
    super(list, cursor);
    this.wrapped = wrapped;
    this.size = size;
    this.inner = wrapped.listIterator(list.rootPosition(cursor, cursor));
  }

  @Override
  public boolean hasNext() {
    // Asking the list for its size could be a trip over the network for each element.
    return isStale() || (list instanceof RootList ? inner.hasNext() : cursor < size);
  }

  @Override
  Object read(int index, boolean forward) {
    steppedForward = forward != list.isReversed();
    Object element = steppedForward ? inner.next() : inner.previous();
    lastRead = element;
    versionRead = list.version();
    return element;
  }

  @Override
  @Nullable Object lastRead() {
    return versionRead == list.version() ? lastRead : list.get(last);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // a lazy supplier may have swapped in an equal list
  void prepare(String method, @Nullable Object element) {
    requireSize(size);
    byPosition |= list.root().contents() != wrapped;
    ((WrappedList) list.root()).cursor = byPosition ? null : this;
  }

  @Override
  public boolean tryWrite(Splices change) {
    writing = true;
    sizeBeforeWrite = wrapped.size();
    try {
      if (change.growth() < 0) {
        inner.remove();
      } else if (change.growth() == 0) {
        inner.set(change.entering()[0]);
      } else {
        inner.add(change.entering()[0]);
        if (list.isReversed()) {
          inner.previous();
        }
      }
      return true;
    } catch (UnsupportedOperationException unsupported) {
      if (WrappedListWriter.hasChanged(wrapped, change, sizeBeforeWrite)) {
        throw unsupported;
      }
      // The inner iterator reads a snapshot.

      byPosition = true;
      return false;
    }
  }

  @Override
  public @Nullable Object lastSet() {
    if (byPosition || !writesThrough) {
      return list.get(last);
    }
    // Step over the element and back again, since get(index) would make a linked list walk from its
    // end.
    Object shown = steppedForward ? inner.previous() : inner.next();
    Object unused = steppedForward ? inner.next() : inner.previous();
    return shown;
  }

  @Override
  void change(String method, int index, @Nullable Object element, Supplier<Patch> proposal) {
    try {
      super.change(method, index, element, proposal);
    } finally {
      if (writing) {
        // The write failed, but the inner iterator may have moved as if it had not.
        writing = false;
        byPosition = true;
        if (wrapped.size() == sizeBeforeWrite) {
          reopen();
        }
      }
    }
  }

  @Override
  void follow(int index, Patch patch) {
    writing = false;
    size += patch.growth();
    if (patch.growth() == 0) {
      writesThrough = true;
      lastRead = patch.newcomer(0);
      versionRead = list.version();
    }
    if (byPosition) {
      reopen();
    }
  }

  private void reopen() {
    inner = list.root().contents().listIterator(list.rootPosition(cursor, cursor));
  }
}
