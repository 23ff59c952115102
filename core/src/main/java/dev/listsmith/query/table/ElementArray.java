package dev.listsmith.query.table;

import static dev.listsmith.query.table.Splices.AT;
import static dev.listsmith.query.table.Splices.FIRST_ENTERING;
import static dev.listsmith.query.table.Splices.FIRST_LEAVING;
import static dev.listsmith.query.table.Splices.STRIDE;

import dev.listsmith.query.jit.Handles;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a {@link Table}, and the one way to write to it. Tables share an array until one
 * of them writes.
 */
public abstract sealed class ElementArray extends AbstractList<Object> implements RandomAccess
    permits Table {
  private static final int MOVE_LEFT = 0;
  private static final int MOVE_RIGHT = 1;
  private static final int FILL = 2;

  Object[] elements;
  int size;

  /** Positions below this one may be seen by another table. Racing readers write the same value. */
  int shared;

  /**
   * While the size is below this, an append only has to store the element: the array has room, no
   * other table sees that slot, and there is no index or tally to tell.
   */
  int quickAppendsBelow;

  /**
   * Null if nothing follows the table. Readers may race to set it, which is safe since all that
   * they then share is final, volatile or under a monitor.
   */
  @Nullable Followers followers;

  /** Whether the elements show a change that may yet be taken back. */
  boolean onTrial;

  ElementArray(Object[] elements, int size, int shared) {
    this.elements = elements;
    this.size = size;
    this.shared = shared;
  }

  @Override
  public final int size() {
    return size;
  }

  @Override
  public final Object get(int position) {
    Objects.checkIndex(position, size);
    return elements[position];
  }

  /** The storage itself, to be read up to {@link #size} and never written. */
  public final Object[] array() {
    return elements;
  }

  @Override
  public final Object[] toArray() {
    return Arrays.copyOf(elements, size);
  }

  @Override
  @SuppressWarnings("unchecked") // the copy has the class of the given array
  public final <T> T[] toArray(T[] array) {
    if (array.length < size) {
      return (T[]) Arrays.copyOf(elements, size, array.getClass());
    }
    System.arraycopy(elements, 0, array, 0, size);
    Arrays.fill(array, size, Math.min(size + 1, array.length), null);
    return array;
  }

  /**
   * Makes a change, whole or not at all, whatever is thrown.
   *
   * <p>Memory is the one thing that writing needs, so it is got first. Taking the change back is
   * the same steps the other way, and needs none. Any call could overflow the stack, so both ways
   * are in this one method, and depend on no call. Whatever stops the followers drops them.
   */
  final void write(Splices change, @Nullable Runnable judge) {
    int[] bounds = change.bounds;
    int oldSize = size;
    int newSize = Math.addExact(oldSize, change.growth());
    if (oldSize == 0 && newSize > 1) {
      adopt(change.entering);
    } else {
      makeRoom(change.at(0), newSize);
    }
    boolean staysPut =
        change.count == 1
            && (newSize == oldSize || change.at(0) + change.leaving.length == oldSize);
    for (Throwable refusal = null; ; ) {
      boolean back = refusal != null;
      Followers following = followers;
      Splices followed = null;
      try {
        if (following != null) {
          Splices seen = back ? change.inverse() : change;
          following.leave(seen);
          followed = seen;
        }
      } catch (Throwable cannotFollow) {
        followers = null;
      }

      // The run that stays after each splice moves, and then the gaps are filled. No run may be
      // overwritten before it has moved, so those that move right go last to first.
      for (int sweep = staysPut ? FILL : MOVE_LEFT; sweep <= FILL; sweep++) {
        for (int n = 0; n < change.count; n++) {
          int splice = STRIDE * (sweep == MOVE_RIGHT ? change.count - 1 - n : n);
          int next = splice + STRIDE;
          int oldAt = change.offset + bounds[splice + AT];
          int newAt = oldAt + bounds[splice + FIRST_ENTERING] - bounds[splice + FIRST_LEAVING];
          int leaves = bounds[next + FIRST_LEAVING] - bounds[splice + FIRST_LEAVING];
          int enters = bounds[next + FIRST_ENTERING] - bounds[splice + FIRST_ENTERING];
          Object[] source = elements;
          int from = back ? newAt + enters : oldAt + leaves;
          int to = back ? oldAt + leaves : newAt + enters;
          int length =
              (next < STRIDE * change.count ? change.offset + bounds[next + AT] : oldSize)
                  - oldAt
                  - leaves;
          if (sweep == FILL) {
            source = back ? change.leaving : change.entering;
            from = bounds[splice + (back ? FIRST_LEAVING : FIRST_ENTERING)];
            to = back ? oldAt : newAt;
            length = source == elements ? 0 : back ? leaves : enters;
          } else if (sweep == MOVE_LEFT ? to >= from : to <= from) {
            continue;
          }
          try {
            if (length > 1) { // a bulk copy of one would call into the collector
              System.arraycopy(source, from, elements, to, length);
              continue;
            }
          } catch (StackOverflowError noCall) {
            // It has copied nothing, and the loop below does the same without a call.
          }
          for (int i = 0; i < length; i++) {
            int offset = to > from ? length - 1 - i : i;
            elements[to + offset] = source[from + offset];
          }
        }
      }
      @Nullable Object[] slots = elements;
      int end = size;
      size = back ? oldSize : newSize;
      for (int position = size; position < end; position++) {
        slots[position] = null;
      }

      try {
        if (following != null && followed != null) {
          following.enter(followed);
        }
      } catch (Throwable cannotFollow) {
        followers = null;
      }
      if (refusal != null) {
        throw Handles.rethrow(refusal);
      }
      try {
        if (judge != null) {
          onTrial = true;
          judge.run();
        }
        quickAppendsBelow = followers == null && shared <= size ? elements.length : 0;
        return;
      } catch (Throwable thrown) {
        refusal = thrown;
      } finally {
        onTrial = false;
      }
    }
  }

  public final boolean isOnTrial() {
    return onTrial;
  }

  final void makeRoom(int firstWritten, int capacity) {
    if (firstWritten < shared || capacity > elements.length) {
      int grown = capacity > size ? Math.max(10, size + (size >> 1)) : size;
      Object[] own = Arrays.copyOf(elements, Math.max(capacity, grown));
      if (size < elements.length) { // what the array's other owner has appended is none of ours
        Arrays.fill(own, size, Math.min(own.length, elements.length), null);
      }
      adopt(own);
    }
  }

  final void adopt(Object[] own) {
    elements = own;
    shared = 0;
    quickAppendsBelow = 0;
  }
}
