package dev.listsmith.query.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A binary heap of entries. Each entry knows its place in it, so any of them can be removed in
 * logarithmic time, where a {@code PriorityQueue} would search for it.
 */
final class Heap {
  private final Measure order;
  private final RowNumbers rows;
  private final List<Entry> entries = new ArrayList<>(1);

  Heap(Measure order, RowNumbers rows) {
    this.rows = rows;
    this.order = order;
  }

  Entry first() {
    return entries.get(0);
  }

  /** Rises with the position of the first entry's element. */
  long firstRank() {
    return rows.rank(first().row);
  }

  private int compare(Entry a, Entry b) {
    return order.compare(a, b, rows);
  }

  void add(Entry entry) {
    entries.add(entry);
    put(entry, rise(entry, entries.size() - 1));
  }

  void remove(Entry entry) {
    Entry last = entries.remove(entries.size() - 1);
    if (last != entry) {
      put(last, sink(last, rise(last, entry.heapIndex)));
    }
  }

  /** Moves a hole up until the entry may go there, and gives its place. */
  private int rise(Entry entry, int start) {
    int hole = start;
    while (hole > 0 && compare(entry, entries.get((hole - 1) / 2)) < 0) {
      put(entries.get((hole - 1) / 2), hole);
      hole = (hole - 1) / 2;
    }
    return hole;
  }

  /** Moves a hole down until the entry may go there, and gives its place. */
  private int sink(Entry entry, int start) {
    int hole = start;
    while (hole < entries.size() / 2) {
      int child = 2 * hole + 1;
      if (child + 1 < entries.size() && compare(entries.get(child + 1), entries.get(child)) < 0) {
        child++;
      }
      if (compare(entry, entries.get(child)) <= 0) {
        break;
      }
      put(entries.get(child), hole);
      hole = child;
    }
    return hole;
  }

  private void put(Entry entry, int place) {
    entries.set(place, entry);
    entry.heapIndex = place;
  }
}
