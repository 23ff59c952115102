package dev.listsmith.guard;

import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and writes through a wrapped list's own iterator, so that a linked list is walked once. */
final class BackingIterator extends GuardedIterator {
  private final List<Object> backing;
  private ListIterator<Object> inner;
  private int size;
  private @Nullable Object lastRead;
  private int versionRead;

  /** Once the inner iterator could not write, changes go by position and it is opened anew. */
  private boolean byPosition;

  BackingIterator(GuardedList list, List<Object> backing, int cursor, int size) {
    super(list, cursor);
    this.backing = backing;
    this.size = size;
    this.inner = backing.listIterator(list.rootPosition(cursor, cursor));
  }

  @Override
  public boolean hasNext() {
    // Asking the list for its size could be a trip over the network for each element.
    return isStale() || (list instanceof RootList ? inner.hasNext() : cursor < size);
  }

  @Override
  Object read(int index, boolean forward) {
    Object element = forward != list.isReversed() ? inner.next() : inner.previous();
    lastRead = element;
    versionRead = list.version();
    return element;
  }

  @Override
  Object lastRead() {
    return versionRead == list.version() ? Objects.requireNonNull(lastRead) : list.get(last);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // a lazy supplier may have swapped in an equal list
  Patch prepared(Patch patch) {
    requireSize(size);
    byPosition |= list.root().contents() != backing;
    if (!byPosition) {
      patch.cursor = this::write;
    }
    return patch;
  }

  private boolean write(Patch patch) {
    int oldSize = backing.size();
    try {
      if (patch.growth() < 0) {
        inner.remove();
      } else if (patch.growth() == 0) {
        inner.set(patch.after[0]);
      } else {
        inner.add(patch.after[0]);
        if (list.isReversed()) {
          inner.previous();
        }
      }
      return true;
    } catch (UnsupportedOperationException unsupported) {
      if (BackingWriter.hasChanged(backing, patch, oldSize)) {
        throw unsupported;
      }
      // The inner iterator reads a snapshot.

      byPosition = true;
      return false;
    }
  }

  @Override
  void follow(int index, Patch patch) {
    size += patch.growth();
    if (patch.growth() == 0) {
      lastRead = patch.after[0];
      versionRead = list.version();
    }
    if (byPosition) {
      inner = list.root().contents().listIterator(list.rootPosition(cursor, cursor));
    }
  }
}
