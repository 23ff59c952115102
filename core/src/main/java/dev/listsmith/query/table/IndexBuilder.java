package dev.listsmith.query.table;

import org.jspecify.annotations.Nullable;

/** Fills a new index from a table, and falls back on another kind if the first refuses its keys. */
final class IndexBuilder {
  private static final int BATCH = 64;

  private final Table table;
  private final RowNumbers rows;

  /** Only so that the JIT keeps the reads of {@link #fetch}. */
  @SuppressWarnings("unused")
  private int fetched;

  IndexBuilder(Table table, RowNumbers rows) {
    this.table = table;
    this.rows = rows;
  }

  /** The index, or null if these elements cannot have it. */
  @Nullable Index build(IndexSpec spec, boolean ofUniqueKey) {
    if (spec.isSorted()) {
      return filled(new SortedIndex(spec, rows));
    }
    HashIndex hashed = new HashIndex(spec, rows, table.size());
    if (filled(hashed) != null) {
      hashed.trim();
      return hashed;
    } else if (!hashed.hasRefusedAKey()) {
      return null;
    }
    IndexSpec sorted = spec.sortedInstead();
    if (sorted != null) {
      return filled(new SortedIndex(sorted, rows));
    }
    return ofUniqueKey ? filled(new CollisionIndex(spec, rows)) : null;
  }

  private @Nullable Index filled(Index index) {
    Object[] elements = table.array();
    for (int from = 0; from < table.size(); from += BATCH) {
      int to = from + Math.min(BATCH, table.size() - from);
      fetch(elements, from, to);
      for (int position = from; position < to; position++) {
        if (!index.add(rows.at(position), elements[position])) {
          return null;
        }
      }
    }
    return index;
  }

  /**
   * Draws elements into the processor's cache before they are filed. In a loop this short the
   * processor fetches many from memory at once, while the loop that files them would wait for each
   * in turn.
   */
  private void fetch(Object[] elements, int from, int to) {
    int texts = 0;
    for (int position = from; position < to; position++) {
      texts += elements[position] instanceof String ? 1 : 0; // any test that reads its class
    }
    fetched = texts;
  }
}
