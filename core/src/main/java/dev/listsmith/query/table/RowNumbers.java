package dev.listsmith.query.table;

import java.util.Arrays;

/**
 * Gives each element a row number that indexes can keep while its position shifts.
 *
 * <p>If indexes held positions, one insertion at the front would change every entry. So they hold
 * rows, and only this class knows where each row now stands.
 *
 * <p>Until something is inserted or removed before the end, the row is the position and this costs
 * nothing. After that, each row also has a rank: a number that rises with its position, so that two
 * rows can be put in list order without finding either. Ranks are far apart, which lets a new row
 * take one between its neighbours'. A row's position is found by a binary search for its rank.
 */
final class RowNumbers {
  private static final long GAP = 1L << 20;

  private final Table table;
  private boolean shifted;
  private int[] byPosition = {};
  private Object[] elements = {};

  /** The rank of each row. A row that is not in use holds the next such row here instead. */
  private long[] ranks = {};

  private int firstFree = -1;
  private int everUsed;

  RowNumbers(Table table) {
    this.table = table;
  }

  int count() {
    return table.size();
  }

  int at(int position) {
    return shifted ? byPosition[position] : position;
  }

  Object element(int row) {
    return shifted ? elements[row] : table.array()[row];
  }

  long rank(int row) {
    return shifted ? ranks[row] : row;
  }

  int position(int row) {
    return shifted ? search(byPosition, 0, table.size(), row) : row;
  }

  /** Where a row is or belongs among rows that are in list order. */
  int search(int[] rows, int from, int to, int row) {
    long rank = rank(row);
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rank(rows[middle]) < rank) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  void splice(int from, int to, Object[] replacement) {
    int size = table.size();
    boolean inPlace = to - from == replacement.length;
    if (!shifted && (inPlace || to == size)) {
      return;
    } else if (inPlace) {
      for (int i = 0; i < replacement.length; i++) {
        elements[byPosition[from + i]] = replacement[i];
      }
      return;
    }
    int newSize = size - (to - from) + replacement.length;
    prepare(Math.max(size, newSize));
    for (int position = from; position < to; position++) {
      free(byPosition[position]);
    }
    System.arraycopy(byPosition, to, byPosition, from + replacement.length, size - to);
    for (int i = 0; i < replacement.length; i++) {
      byPosition[from + i] = take(replacement[i]);
    }
    rankNewcomers(from, from + replacement.length, newSize);
  }

  void remove(Positions positions) {
    prepare(table.size());
    for (int i = 0; i < positions.size(); i++) {
      free(byPosition[positions.get(i)]);
    }
    positions.closeGaps(byPosition, table.size());
  }

  private void prepare(int capacity) {
    if (capacity > byPosition.length) {
      int grown = capacity + (capacity >> 3) + 8;
      byPosition = Arrays.copyOf(byPosition, grown);
      elements = Arrays.copyOf(elements, grown);
      ranks = Arrays.copyOf(ranks, grown);
    }
    if (!shifted) {
      everUsed = table.size();
      System.arraycopy(table.array(), 0, elements, 0, everUsed);
      Arrays.setAll(byPosition, position -> position);
      spread(0, everUsed, 0, GAP);
      shifted = true;
    }
  }

  private void rankNewcomers(int from, int to, int size) {
    if (from == to) {
      return;
    }
    long room = GAP * (to - from + 1);
    long after = to < size ? ranks[byPosition[to]] : 0;
    long before = from > 0 ? ranks[byPosition[from - 1]] : after - room;
    long step = to < size ? (after - before) / (to - from + 1) : GAP;
    if (Math.abs(before) > Long.MAX_VALUE / 4) {
      spread(0, size, 0, GAP);
    } else if (step == 0) {
      spread(from, size, before, GAP); // no gap is left, so all that follow get new ranks
    } else {
      spread(from, to, before, step);
    }
  }

  private void spread(int from, int to, long before, long step) {
    for (int position = from; position < to; position++) {
      ranks[byPosition[position]] = before + step * (position - from + 1);
    }
  }

  private int take(Object element) {
    int row = firstFree;
    if (row < 0) {
      row = everUsed++;
    } else {
      firstFree = (int) ranks[row];
    }
    elements[row] = element;
    return row;
  }

  private void free(int row) {
    Arrays.fill(elements, row, row + 1, null);
    ranks[row] = firstFree;
    firstFree = row;
  }
}
