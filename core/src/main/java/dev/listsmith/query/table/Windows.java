package dev.listsmith.query.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Copies a list piece by piece, each larger than the last. A query that stops early then pays for
 * little more than it read, and one that reads on makes only a few copies.
 */
public final class Windows implements Iterable<Table> {
  private static final int FIRST = 4;

  /** To copy this many from an ArrayList costs less than to make a second window. */
  private static final int FIRST_OF_ARRAY_LIST = 16;

  private static final int LARGEST = 1024;

  private final List<Object> list;

  private Windows(List<Object> list) {
    this.list = list;
  }

  public static Iterable<Table> over(List<Object> list) {
    return new Windows(list);
  }

  /** The list, if a loop that runs none of the user's predicates may as well read it in place. */
  public @Nullable List<Object> inPlace() {
    return list.getClass() == ArrayList.class ? list : null;
  }

  /**
   * Whether a wrapped list is best read this way. A list on another machine is better fetched in
   * one trip. A list that other threads may change could do so between two pieces, so it is read
   * with a single {@code toArray}.
   */
  public static boolean suit(List<Object> wrapped) {
    if (wrapped.getClass() == ArrayList.class) {
      return true;
    }
    boolean mayBeShared =
        wrapped instanceof Vector
            || wrapped instanceof CopyOnWriteArrayList
            || wrapped.getClass().getName().startsWith("java.util.Collections$");
    return (wrapped instanceof RandomAccess || wrapped instanceof LinkedList) && !mayBeShared;
  }

  @Override
  public Iterator<Table> iterator() {
    return new Cursor();
  }

  private final class Cursor implements Iterator<Table> {
    private int from;

    @Override
    public boolean hasNext() {
      return from < list.size();
    }

    @Override
    public Table next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      int start = from;
      // A linked list walks to the start of each window, so its windows must go on growing.
      int wanted = list instanceof LinkedList ? start : Math.min(start, LARGEST);
      from +=
          Math.min(
              list.size() - start,
              Math.max(list.getClass() == ArrayList.class ? FIRST_OF_ARRAY_LIST : FIRST, wanted));
      if (list instanceof ArrayList && from - start == list.size()) {
        return Table.passing(list.toArray());
      } else if (list instanceof ArrayList || list instanceof LinkedList) {
        return Table.passing(list.subList(start, from).toArray());
      }
      Object[] window = new Object[from - start];
      Arrays.setAll(window, i -> list.get(start + i));
      return Table.passing(window);
    }
  }
}
