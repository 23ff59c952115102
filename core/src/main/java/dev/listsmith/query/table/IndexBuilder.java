package dev.listsmith.query.table;

import org.jspecify.annotations.Nullable;

/** Fills a new index from a table, and falls back on another kind if the first refuses its keys. */
final class IndexBuilder {
  private static final int BATCH = 64;

  private final Table table;
  private final RowNumbers rows;

  IndexBuilder(Table table, RowNumbers rows) {
    this.table = table;
    this.rows = rows;
  }

  /** The index, or null if these elements cannot have it. */
  @Nullable Index build(IndexSpec spec, boolean ofUniqueKey) {
    try {
      return firstThatFills(spec, ofUniqueKey);
    } catch (Throwable cannotBeKept) { // if it is the user's, the scan throws it to whoever asks
      return null;
    }
  }

  private @Nullable Index firstThatFills(IndexSpec spec, boolean ofUniqueKey) {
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

  /**
   * Reads the keys of a batch of elements before it files them. In loops this short the processor
   * fetches for many elements from memory at once, where one long loop would wait for each in turn.
   */
  private @Nullable Index filled(Index index) {
    Object[] elements = table.array();
    @Nullable Object[] keys = new Object[BATCH];
    for (int from = 0; from < table.size(); from += BATCH) {
      int count = Math.min(BATCH, table.size() - from);
      for (int i = 0; i < count; i++) {
        keys[i] = index.spec.key.ifPlainlyProven(elements[from + i]);
      }
      for (int i = 0; i < count; i++) {
        if (!index.add(rows.at(from + i), elements[from + i], keys[i])) {
          return null;
        }
      }
    }
    return index;
  }
}
