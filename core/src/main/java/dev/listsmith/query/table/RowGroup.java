package dev.listsmith.query.table;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows that have one key, in list order. */
public final class RowGroup {
  @Nullable Object key;
  private final RowNumbers numbering;
  private int[] rows = new int[2];
  private int size;

  /** Shared with results, so it is replaced and never written. */
  private volatile Object @Nullable [] elements;

  RowGroup(@Nullable Object key, RowNumbers numbering) {
    this.key = key;
    this.numbering = numbering;
  }

  public int size() {
    return size;
  }

  Object first() {
    return numbering.element(rows[0]);
  }

  long firstRank() {
    return numbering.rank(rows[0]);
  }

  long lastRank() {
    return numbering.rank(rows[size - 1]);
  }

  /** Adds the positions of the first so many that pass a test. */
  public void addTo(Positions positions, int most, Predicate<Object> test) {
    int added = 0;
    for (int i = 0; i < size && added < most; i++) {
      if (test.test(numbering.element(rows[i]))) {
        positions.add(numbering.position(rows[i]));
        added++;
      }
    }
  }

  /** Adds the positions of the first so many. */
  void addTo(Positions positions, int most) {
    for (int i = 0; i < Math.min(size, most); i++) {
      positions.add(numbering.position(rows[i]));
    }
  }

  Object[] elements() {
    Object[] known = elements;
    if (known == null) {
      known = new Object[size];
      for (int i = 0; i < size; i++) {
        known[i] = numbering.element(rows[i]);
      }
      elements = known;
    }
    return known;
  }

  void add(int row) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, size * 2);
    }
    if (size == 0 || lastRank() < numbering.rank(row)) {
      rows[size] = row;
    } else {
      int at = numbering.search(rows, size, row);
      System.arraycopy(rows, at, rows, at + 1, size - at);
      rows[at] = row;
    }
    size++;
    forgetElements();
  }

  boolean remove(int row) {
    int at = numbering.search(rows, size, row);
    if (at == size || rows[at] != row) {
      return false;
    }
    System.arraycopy(rows, at + 1, rows, at, --size - at);
    forgetElements();
    return true;
  }

  private void forgetElements() {
    if (elements != null) { // spares a load the cost of a volatile write for each row
      elements = null;
    }
  }
}
