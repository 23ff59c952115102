package dev.listsmith.query.plan;

import dev.listsmith.query.value.OrderCodes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the numbers of some rows, from 0 on, by keys that were read beforehand. Rows that tie stay
 * in the order of their numbers.
 *
 * <p>The JDK has no stable sort of {@code int}s by a comparison. Its sort of objects would need an
 * object for each row, and cannot inline the comparison, since the whole JVM shares it.
 */
final class Sorter {
  /** So few rows are sorted by insertion, and longer ranges by merging. */
  private static final int SHORT_RANGE = 10;

  private final OrderCodes key;
  private final boolean descending;
  private final @Nullable Sorter tieBreaker;

  Sorter(OrderCodes key, boolean descending, @Nullable Sorter tieBreaker) {
    this.key = key;
    this.descending = descending;
    this.tieBreaker = tieBreaker;
  }

  /** The first of so many rows, in order. When few are wanted, the rest are never sorted. */
  int[] first(int most, int count) {
    int[] rows = new int[most < count / 2 ? most : count];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = row;
    }
    if (rows.length < count) {
      keepFirst(rows, count);
      Arrays.sort(rows);
    }
    sort(rows, 0, rows.length, new int[rows.length > SHORT_RANGE ? rows.length / 2 : 0]);
    return rows;
  }

  /** The last of so many rows, which must be one or more. */
  int last(int count) {
    int last = 0;
    for (int row = 1; row < count; row++) {
      last = overtakes(row, last) ? last : row;
    }
    return last;
  }

  /** One key that orders so many rows as all these keys do, and on which the same rows tie. */
  OrderCodes ranks(int count) {
    int[] rows = first(count, count);
    @Nullable Object[] ranks = new Object[count];
    Integer rank = 0;
    for (int i = 0; i < count; i++) {
      if (i > 0 && overtakes(rows[i - 1], rows[i])) {
        rank = i;
      }
      ranks[rows[i]] = rank;
    }
    return new OrderCodes(ranks, /* nullIsGreatest= */ false, /* ignoreCase= */ false);
  }

  /** Whether a row comes before one with a lower number. */
  private boolean overtakes(int later, int earlier) {
    for (Sorter by = this; by != null; by = by.tieBreaker) {
      int order = by.key.compare(later, earlier);
      if (order != 0) {
        return (order > 0) == by.descending;
      }
    }
    return false;
  }

  private void sort(int[] rows, int from, int to, int[] spare) {
    if (to - from <= SHORT_RANGE) {
      insertionSort(rows, from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    sort(rows, from, middle, spare);
    sort(rows, middle, to, spare);
    if (overtakes(rows[middle], rows[middle - 1])) {
      merge(rows, from, middle, to, spare);
    }
  }

  private void insertionSort(int[] rows, int from, int to) {
    for (int next = from + 1; next < to; next++) {
      int row = rows[next];
      int hole = next;
      for (; hole > from && overtakes(row, rows[hole - 1]); hole--) {
        rows[hole] = rows[hole - 1];
      }
      rows[hole] = row;
    }
  }

  private void merge(int[] rows, int from, int middle, int to, int[] spare) {
    int leftCount = middle - from;
    System.arraycopy(rows, from, spare, 0, leftCount);
    int left = 0;
    int right = middle;
    int filled = from;
    if (overtakes(rows[to - 1], spare[0])) { // as when the list is in the opposite order
      System.arraycopy(rows, middle, rows, from, to - middle);
      filled += to - middle;
      right = to;
    }
    while (left < leftCount && right < to) {
      rows[filled++] = overtakes(rows[right], spare[left]) ? rows[right++] : spare[left++];
    }
    System.arraycopy(spare, left, rows, filled, leftCount - left);
  }

  /**
   * Replaces the lowest rows by those that come first of all. They are kept as a heap, with the
   * last of them on top, so that most other rows are turned away by one comparison.
   */
  private void keepFirst(int[] heap, int count) {
    for (int place = heap.length / 2 - 1; place >= 0; place--) {
      sink(heap, place, heap[place]);
    }
    for (int row = heap.length; row < count; row++) {
      if (overtakes(row, heap[0])) {
        sink(heap, 0, row);
      }
    }
  }

  private void sink(int[] heap, int start, int row) {
    int hole = start;
    while (hole < heap.length / 2) {
      int child = 2 * hole + 1;
      if (child + 1 < heap.length && precedes(heap[child], heap[child + 1])) {
        child++;
      }
      if (!precedes(row, heap[child])) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = row;
  }

  private boolean precedes(int a, int b) {
    return a > b ? overtakes(a, b) : !overtakes(b, a);
  }
}
