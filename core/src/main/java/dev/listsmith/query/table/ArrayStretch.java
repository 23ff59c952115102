package dev.listsmith.query.table;

import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of an array, as a read-only list. It is no {@code AbstractList}, whose count of changes
 * would make every table a quarter larger.
 */
public abstract sealed class ArrayStretch extends AbstractCollection<Object>
    implements List<Object>, RandomAccess permits ElementArray {
  Object[] elements;

  /** The slot of the first element. */
  int front;

  int size;

  ArrayStretch(Object[] elements, int front, int size) {
    this.elements = elements;
    this.front = front;
    this.size = size;
  }

  @Override
  public final int size() {
    return size;
  }

  @Override
  public final Object get(int position) {
    return at(Objects.checkIndex(position, size));
  }

  /** As {@link #get}, for a loop that knows the position to be below the size. */
  public final Object at(int position) {
    return elements[front + position];
  }

  /** Copies some of the elements into an array. */
  final void copyTo(int from, Object[] into, int at, int count) {
    System.arraycopy(elements, front + from, into, at, count);
  }

  /** A new array of the elements in a range. */
  public final Object[] toArray(int from, int to) {
    return Arrays.copyOfRange(elements, front + from, front + to, Object[].class);
  }

  @Override
  public final Object[] toArray() {
    return toArray(0, size);
  }

  @Override
  @SuppressWarnings("unchecked") // the copy has the class of the given array
  public final <T> T[] toArray(T[] array) {
    if (array.length < size) {
      return (T[]) Arrays.copyOfRange(elements, front, front + size, array.getClass());
    }
    System.arraycopy(elements, front, array, 0, size);
    Arrays.fill(array, size, Math.min(size + 1, array.length), null);
    return array;
  }

  @Override
  public final Iterator<Object> iterator() {
    return plain().iterator();
  }

  @Override
  public final ListIterator<Object> listIterator() {
    return plain().listIterator();
  }

  @Override
  public final ListIterator<Object> listIterator(int position) {
    return plain().listIterator(position);
  }

  @Override
  public final List<Object> subList(int from, int to) {
    return plain().subList(from, to);
  }

  @Override
  public final int indexOf(@Nullable Object element) {
    return plain().indexOf(element);
  }

  @Override
  public final int lastIndexOf(@Nullable Object element) {
    return plain().lastIndexOf(element);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return plain().equals(other);
  }

  @Override
  public final int hashCode() {
    return plain().hashCode();
  }

  @Override
  public final Object set(int position, Object element) {
    return plain().set(position, element);
  }

  @Override
  public final void add(int position, Object element) {
    plain().add(position, element);
  }

  @Override
  public final boolean addAll(int position, Collection<?> more) {
    return plain().addAll(position, more);
  }

  @Override
  public final Object remove(int position) {
    return plain().remove(position);
  }

  private List<Object> plain() {
    return new Plain();
  }

  private final class Plain extends AbstractList<Object> implements RandomAccess {
    @Override
    public int size() {
      return size;
    }

    @Override
    public Object get(int position) {
      return ArrayStretch.this.get(position);
    }
  }
}
