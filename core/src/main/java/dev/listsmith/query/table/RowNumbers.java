package dev.listsmith.query.table;

import java.util.Arrays;

/**
 * Gives each element a row number that followers can keep while its position shifts.
 *
 * <p>If indexes held positions, one insertion at the front would change every entry. So they hold
 * rows, and only this class knows where each row now stands.
 *
 * <p>Until something is inserted or removed before the end, the row is the position and this costs
 * nothing. After that, each row also has a rank: a number that rises with its position, so that two
 * rows can be put in list order without finding either. Ranks are far apart, which lets a new row
 * take one between its neighbours'. A row's position is found by a binary search for its rank.
 */
public final class RowNumbers {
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

  /** Frees the rows that a change takes out, while the table is still as it was. */
  void leave(Splices change) {
    int size = table.size();
    if (shifted || shiftsAny(change, size)) {
      prepare(Math.max(size, size + change.growth()));
      for (int splice = 0; splice < change.count(); splice++) {
        for (int i = 0; i < change.leaves(splice); i++) {
          free(byPosition[change.at(splice) + i]);
        }
      }
    }
  }

  private static boolean shiftsAny(Splices change, int size) {
    for (int splice = 0; splice < change.count(); splice++) {
      int leaves = change.leaves(splice);
      if (leaves != change.enters(splice) && change.at(splice) + leaves < size) {
        return true;
      }
    }
    return false;
  }

  /** Numbers the elements that a change has put in, once the table shows it. */
  void enter(Splices change) {
    if (!shifted) {
      return;
    }
    // No run may be overwritten before it has moved, so those that move right go last to first.
    for (int splice = 0; splice < change.count(); splice++) {
      moveRunAfter(splice, change, -1);
    }
    for (int splice = change.count() - 1; splice >= 0; splice--) {
      moveRunAfter(splice, change, 1);
    }
    for (int splice = 0; splice < change.count(); splice++) {
      for (int i = 0; i < change.enters(splice); i++) {
        int position = change.atInOutcome(splice) + i;
        byPosition[position] = take(table.array()[position]);
      }
    }
    for (int splice = 0; splice < change.count(); ) {
      int from = change.atInOutcome(splice);
      int to = from;
      while (splice < change.count() && change.atInOutcome(splice) == to) {
        to += change.enters(splice++);
      }
      rankNewcomers(from, to, table.size());
    }
  }

  private void moveRunAfter(int splice, Splices change, int direction) {
    int from = change.at(splice) + change.leaves(splice);
    int to = change.atInOutcome(splice) + change.enters(splice);
    if (Integer.signum(to - from) == direction) {
      int end = splice + 1 < change.count() ? change.atInOutcome(splice + 1) : table.size();
      System.arraycopy(byPosition, from, byPosition, to, end - to);
    }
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
