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

  /** The rows in list order, from {@link #front} on. Each has the slot that its element has. */
  private int[] byPosition = {};

  private int front;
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
    return shifted ? byPosition[front + position] : position;
  }

  Object element(int row) {
    return shifted ? elements[row] : table.at(row);
  }

  long rank(int row) {
    return shifted ? ranks[row] : row;
  }

  int position(int row) {
    return shifted ? search(byPosition, front, front + table.size(), row) - front : row;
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
          free(at(change.at(splice) + i));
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
    moveRuns(change);
    for (int splice = 0; splice < change.count(); splice++) {
      for (int i = 0; i < change.enters(splice); i++) {
        int position = change.atInOutcome(splice) + i;
        byPosition[front + position] = take(table.at(position));
      }
    }
    for (int splice = 0; splice < change.count(); ) {
      int from = change.atInOutcome(splice);
      int to = from;
      while (splice < change.count() && change.atInOutcome(splice) == to) {
        to += change.enters(splice++);
      }
      rankNewcomers(from, to, table.size(), /* areLast= */ splice == change.count());
    }
  }

  /** Moves the runs of rows that a change keeps, as the table has moved their elements. */
  private void moveRuns(Splices change) {
    int capacity = table.elements.length;
    int[] into = byPosition.length < capacity ? new int[capacity] : byPosition;
    // No run may be overwritten before it has moved, so those that move right go last to first.
    for (int run = 0; run <= change.count(); run++) {
      moveRun(run, change, into, /* right= */ false);
    }
    for (int run = change.count(); run >= 0; run--) {
      moveRun(run, change, into, /* right= */ true);
    }
    byPosition = into;
    front = table.front;
  }

  /** Moves the run before a splice, or the one after the last, if it goes in a given direction. */
  private void moveRun(int run, Splices change, int[] into, boolean right) {
    int start = run == 0 ? 0 : change.atInOutcome(run - 1) + change.enters(run - 1);
    int end = run < change.count() ? change.atInOutcome(run) : table.size();
    int from = front + start - change.firstEntering(run) + change.firstLeaving(run);
    int to = table.front + start;
    if (start < end && (to > from) == right && (to != from || into != byPosition)) {
      System.arraycopy(byPosition, from, into, to, end - start);
    }
  }

  private static int withRoom(int count) {
    return count + (count >> 3) + 8;
  }

  private void prepare(int capacity) {
    if (capacity > ranks.length) {
      elements = Arrays.copyOf(elements, withRoom(capacity));
      ranks = Arrays.copyOf(ranks, withRoom(capacity));
    }
    if (!shifted) {
      everUsed = table.size();
      table.copyTo(0, elements, 0, everUsed);
      front = table.front;
      byPosition = new int[table.elements.length];
      Arrays.setAll(byPosition, slot -> slot - front);
      shifted = true;
      spread(0, everUsed, 0, GAP);
    }
  }

  private void rankNewcomers(int from, int to, int size, boolean areLast) {
    if (from == to) {
      return;
    }
    long room = GAP * (to - from + 1);
    long after = to < size ? ranks[at(to)] : 0;
    long before = from > 0 ? ranks[at(from - 1)] : after - room;
    long step = to < size ? (after - before) / (to - from + 1) : GAP;
    if (Math.abs(before) > Long.MAX_VALUE / 4) {
      spread(0, size, 0, GAP);
    } else if (step == 0 && areLast) {
      spreadAround(from, to, size);
    } else if (step == 0) {
      spread(from, size, before, GAP); // no gap is left, so all that follow get new ranks
    } else {
      spread(from, to, before, step);
    }
  }

  /**
   * Gives new ranks to ever more neighbours, until there is room. A wider stretch must leave wider
   * gaps, so insertions at one place move few ranks on average.
   */
  private void spreadAround(int from, int to, int size) {
    for (long reach = 1; ; reach *= 2) {
      int low = (int) Math.max(0, from - reach);
      int high = (int) Math.min(size, to + reach);
      long gaps = high - low + 1L;
      long after = high < size ? ranks[at(high)] : 0;
      long before = low > 0 ? ranks[at(low - 1)] : after - GAP * gaps;
      long step = high < size ? (after - before) / gaps : GAP;
      if (step >= Math.min(gaps, GAP / 4)) {
        spread(low, high, before, step);
        return;
      }
    }
  }

  private void spread(int from, int to, long before, long step) {
    for (int position = from; position < to; position++) {
      ranks[at(position)] = before + step * (position - from + 1);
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
