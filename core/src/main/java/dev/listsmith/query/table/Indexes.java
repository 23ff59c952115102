package dev.listsmith.query.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The indexes of one table: which have earned their keep, and their upkeep. The table reports each
 * change just before it makes it. An index that cannot follow a change is dropped, and built again
 * when it is next wanted, so that no change ever fails on account of an index.
 */
final class Indexes {
  /** A scan of fewer elements is about as fast as a look-up. */
  static final int SMALLEST_TABLE = 32;

  /** Each is about what building the index costs, counted in scans. */
  private static final int USES_FOR_HASHED = 8;

  private static final int USES_FOR_SORTED = 16;

  /** Text can name any number of nested paths; it must not fill the heap with their indexes. */
  private static final int MOST_AUTOMATIC = 32;

  /** Each update may move a large part of an index, so past this many a new build is cheaper. */
  private static final int MOST_UPDATES = 2048;

  private static final int BATCH = 64;

  private static final class Entry {
    final String name;
    int uses;
    boolean hopeless;
    volatile @Nullable Index index;

    Entry(String name) {
      this.name = name;
    }
  }

  private final Table table;
  private volatile Entry[] entries = {};

  /** Null while no index is built. */
  private @Nullable RowNumbers rows;

  /** Only so that the JIT keeps the reads of {@link #fetch}. */
  @SuppressWarnings("unused")
  private int fetched;

  Indexes(Table table) {
    this.table = table;
  }

  @Nullable Index built(IndexSpec spec) {
    Entry entry = entryOf(spec);
    return entry == null ? null : entry.index;
  }

  @SuppressWarnings("ReferenceEquality") // the names are interned
  private @Nullable Entry entryOf(IndexSpec spec) {
    for (Entry entry : entries) {
      if (entry.name == spec.toString()) {
        return entry;
      }
    }
    return null;
  }

  synchronized @Nullable Index want(IndexSpec spec, boolean eager) {
    Index index = peek(spec, eager);
    Entry entry = entryOf(spec);
    if (index == null && entry != null && !entry.hopeless) {
      entry.uses++;
    }
    return index;
  }

  synchronized @Nullable Index peek(IndexSpec spec, boolean eager) {
    Entry entry = entryOf(spec);
    if (entry == null) {
      if (entries.length >= MOST_AUTOMATIC && !spec.isDeclared()) {
        return null;
      }
      entry = new Entry(spec.toString());
      Entry[] more = Arrays.copyOf(entries, entries.length + 1);
      more[entries.length] = entry;
      entries = more;
    }
    boolean earned = eager || entry.uses >= (spec.isSorted() ? USES_FOR_SORTED : USES_FOR_HASHED);
    if (entry.index == null && earned && !entry.hopeless) {
      entry.index = build(spec);
      entry.hopeless = entry.index == null;
    }
    return entry.index;
  }

  private @Nullable Index build(IndexSpec spec) {
    if (rows == null) {
      rows = new RowNumbers(table);
    }
    Index index =
        spec.isSorted() ? new SortedIndex(spec, rows) : new HashIndex(spec, rows, table.size());
    if (!fill(index, rows)) {
      IndexSpec instead = spec.sortedInstead();
      return instead == null ? null : build(instead);
    }
    index.trim();
    return index;
  }

  private boolean fill(Index index, RowNumbers numbering) {
    Object[] elements = table.array();
    for (int from = 0; from < table.size(); from += BATCH) {
      int to = from + Math.min(BATCH, table.size() - from);
      fetch(elements, from, to);
      for (int position = from; position < to; position++) {
        if (!index.add(numbering.at(position), elements[position])) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Draws elements into the cache. In so short a loop the processor waits for many at once, where
   * filing each would wait for them in turn.
   */
  private void fetch(Object[] elements, int from, int to) {
    int texts = 0;
    for (int position = from; position < to; position++) {
      texts += elements[position] instanceof String ? 1 : 0; // any test that reads its class
    }
    fetched = texts;
  }

  /** Readers may do this, so it must not overlap with a build. */
  synchronized void drop() {
    for (Entry entry : entries) {
      entry.index = null;
      entry.hopeless = false;
    }
    rows = null;
  }

  void splicing(int from, int to, Object[] replacement) {
    RowNumbers kept = rows;
    if (kept == null) {
      return;
    }
    if (from < table.size() && to - from + replacement.length > MOST_UPDATES) {
      drop();
      return;
    }
    for (int position = to - 1; position >= from; position--) {
      update(false, kept.at(position), table.array()[position]);
    }
    kept.splice(from, to, replacement);
    for (int i = 0; i < replacement.length; i++) {
      update(true, kept.at(from + i), replacement[i]);
    }
  }

  void removing(Positions positions) {
    RowNumbers kept = rows;
    if (kept == null || positions.size() > MOST_UPDATES) {
      drop();
      return;
    }
    for (int i = positions.size() - 1; i >= 0; i--) {
      update(false, kept.at(positions.get(i)), table.array()[positions.get(i)]);
    }
    kept.remove(positions);
  }

  private void update(boolean adding, int row, Object element) {
    try {
      for (Entry entry : entries) {
        Index index = entry.index;
        if (index != null && !(adding ? index.add(row, element) : index.remove(row, element))) {
          entry.index = null;
        }
      }
    } catch (Error fatal) {
      drop(); // the table will not make the change that the indexes have begun
      throw fatal;
    }
  }
}
