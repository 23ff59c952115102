package dev.listsmith.query.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/** The storage of a {@link Table}. Tables share an array until one of them writes to it. */
public abstract sealed class ElementArray extends AbstractList<Object> implements RandomAccess
    permits Table {
  Object[] elements;
  int size;

  /** Positions below this one may be seen by another table. Racing readers write the same value. */
  int shared;

  /**
   * While the size is below this, an append only has to store the element: the array has room, no
   * other table sees that slot, and there is no index or tally to tell.
   */
  int quickAppendsBelow;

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

  /** The one step of a splice that can fail, for lack of memory, so it comes before the others. */
  final void makeRoomToSplice(int from, int to, Object[] replacement) {
    if (to - from < size) {
      makeRoom(from, Math.addExact(size - (to - from), replacement.length));
    }
  }

  final void write(int from, int to, Object[] replacement) {
    int newSize = size - (to - from) + replacement.length;
    if (to - from == size) {
      adopt(replacement);
    } else {
      if (newSize != size && to < size) {
        System.arraycopy(elements, to, elements, from + replacement.length, size - to);
      }
      if (replacement.length == 1) {
        elements[from] = replacement[0]; // a bulk copy would call into the collector
      } else {
        System.arraycopy(replacement, 0, elements, from, replacement.length);
      }
      Arrays.fill(elements, Math.min(newSize, size), size, null);
    }
    size = newSize;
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

  private void adopt(Object[] own) {
    elements = own;
    shared = 0;
    quickAppendsBelow = 0;
  }
}
