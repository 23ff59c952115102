package dev.listsmith.query.table;

import static dev.listsmith.query.table.Splices.AT;
import static dev.listsmith.query.table.Splices.FIRST_ENTERING;
import static dev.listsmith.query.table.Splices.FIRST_LEAVING;
import static dev.listsmith.query.table.Splices.STRIDE;

import dev.listsmith.query.jit.Handles;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a {@link Table}, and the one way to write to it.
 *
 * <p>The elements fill one stretch of an array, which need not be its start. A change leaves its
 * longest run of elements where it is, so to remove the first moves no other. Tables share an array
 * until one of them writes.
 */
public abstract sealed class ElementArray extends ArrayStretch permits Table {
  /** No other table sees the array. */
  static final byte OWN = 0;

  /** Other tables see the elements, but not the room after them. */
  static final byte LENT = 1;

  /** The array is another's, who will not change these elements. */
  static final byte BORROWED = 2;

  /** The array is another's, whose next change may overwrite these elements. */
  static final byte GLIMPSED = 3;

  /** An array of up to so many slots is not worth shrinking, or sharing a part of. */
  static final int SMALL_ARRAY = 1024;

  /** To shift so many elements costs less than to find a way round it. */
  static final int FEW = 16;

  private static final int MOVE_LEFT = 0;
  private static final int MOVE_RIGHT = 1;
  private static final int FILL = 2;

  /** One of the four above, in a byte to keep tables small. Racing readers write the same value. */
  byte sharing;

  /**
   * Null if nothing follows the table. Readers may race to set it, which is safe since all that
   * they then share is final, volatile or under a monitor.
   */
  @Nullable Followers followers;

  /** Whether the elements show a change that may yet be taken back. */
  boolean onTrial;

  ElementArray(Object[] elements, int front, int size, byte sharing) {
    super(elements, front, size);
    this.sharing = sharing;
  }

  public final boolean isOnTrial() {
    return onTrial;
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
    int newFront = makeRoom(change, newSize);
    int oldFront = front;
    boolean staysPut =
        change.count == 1
            && newFront == oldFront
            && (newSize == oldSize || change.at(0) + change.leaving.length == oldSize);
    for (Throwable refusal = null; ; ) {
      boolean back = refusal != null;
      Followers following = followers;
      Splices followed = null;
      try {
        if (following != null) {
          Splices seen = back ? change.inverse() : change;
          following.leave(seen, back);
          followed = seen;
        }
      } catch (Throwable cannotFollow) {
        followers = null;
      }

      // A run of elements stays before each splice, and one after the last. The runs move, and then
      // the gaps are filled. None may be overwritten first, so those that move right go backwards.
      for (int sweep = staysPut ? FILL : MOVE_LEFT; sweep <= FILL; sweep++) {
        for (int n = 0; n < change.count + (sweep == FILL ? 0 : 1); n++) {
          int splice = STRIDE * (sweep == MOVE_RIGHT ? change.count - n : n);
          int left = bounds[splice + FIRST_LEAVING];
          int entered = bounds[splice + FIRST_ENTERING];
          int runEnd =
              splice < STRIDE * change.count ? change.offset + bounds[splice + AT] : oldSize;
          int oldSlot = oldFront + runEnd;
          int newSlot = newFront + runEnd - left + entered;
          Object[] source = elements;
          int from = back ? newSlot : oldSlot;
          int to = back ? oldSlot : newSlot;
          int length;
          if (sweep == FILL) {
            source = back ? change.leaving : change.entering;
            from = back ? left : entered;
            length = bounds[splice + STRIDE + (back ? FIRST_LEAVING : FIRST_ENTERING)] - from;
          } else if (sweep == MOVE_LEFT ? to < from : to > from) {
            int last = splice - STRIDE;
            int runStart =
                last < 0
                    ? 0
                    : change.offset + bounds[last + AT] + left - bounds[last + FIRST_LEAVING];
            length = runEnd - runStart;
            from -= length;
            to -= length;
          } else {
            continue;
          }
          if (source == elements && from == to) {
            continue; // the entering elements have become the array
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

      // The slots that the elements have left are emptied, unless the whole array is to go.
      @Nullable Object[] slots = elements;
      int start = front;
      int end = newSize == 0 ? start : start + size;
      front = back ? oldFront : newFront;
      size = back ? oldSize : newSize;
      for (int slot = start; slot < front && slot < end; slot++) {
        slots[slot] = null;
      }
      for (int slot = front + size; slot < end; slot++) {
        slots[slot] = null;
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
        break;
      } catch (Throwable thrown) {
        refusal = thrown;
      } finally {
        onTrial = false;
      }
    }
    try {
      if (newSize < oldSize) {
        giveBackRoom();
      }
    } catch (OutOfMemoryError | StackOverflowError noRoom) {
      // The change stands, in the array that it was made in.
    }
    if (newSize == 0) {
      followers = elements.length > FEW ? null : followers;
      elements = Splices.NOTHING;
      front = 0;
      sharing = OWN;
    }
  }

  /** Sees to it that a change can be written to the array, and gives the front after it. */
  private int makeRoom(Splices change, int newSize) {
    if (size == 0 && newSize > 1) {
      adopt(change.entering);
      return 0;
    } else if (newSize == 0) {
      return front;
    }
    int slide = -change.shiftOfLongestRun(size);
    boolean mayWrite = sharing == OWN || (sharing == LENT && change.at(0) == size);
    if (!mayWrite || front + slide < 0 || (long) front + slide + newSize > elements.length) {
      if (sharing == OWN && size <= FEW && newSize <= elements.length) {
        return 0;
      }
      moveWithRoom(Math.max(0, -slide), Math.max(0, slide + newSize - size));
    }
    return front + slide;
  }

  /** Moves to an array of its own, with at least so many free slots before and after. */
  final void moveWithRoom(int before, int after) {
    long needed = (long) before + size + after;
    long grown = needed > size ? grownFrom(size) : 0;
    // Only giveBackRoom makes an array smaller, since it sees to the followers too.
    long capacity = Math.max(Math.max(needed, grown), sharing < BORROWED ? elements.length : 0);
    moveTo(capacity, before == 0 ? 0 : before + (int) ((capacity - needed) / 2));
  }

  /** As in an {@code ArrayList}, but with a smaller first step, since most lists are tiny. */
  private static long grownFrom(int size) {
    return size < 4 ? 4 : Math.max(10, size + (long) (size >> 1));
  }

  /** Whether so few elements would leave most of a large array unused. */
  final boolean isTooRoomyFor(int count) {
    return count < elements.length >> 2 && elements.length > SMALL_ARRAY;
  }

  /**
   * Followers have grown with the array. They go with it, and are built anew if they are wanted.
   */
  private void giveBackRoom() {
    if (isTooRoomyFor(size)) {
      followers = null;
      moveTo(2L * size, 0);
    }
  }

  private void moveTo(long capacity, int newFront) {
    Object[] own = new Object[(int) Math.min(capacity, Integer.MAX_VALUE)];
    copyTo(0, own, newFront, size);
    elements = own;
    front = newFront;
    sharing = OWN;
  }

  final void adopt(Object[] own) {
    elements = own;
    front = 0;
    sharing = OWN;
  }
}
