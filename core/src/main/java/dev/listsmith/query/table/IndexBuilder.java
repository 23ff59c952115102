package dev.listsmith.query.table;

import org.jspecify.annotations.Nullable;

/** Fills a new index from a table, and falls back on another kind if the first refuses its keys. */
final class IndexBuilder {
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

  private static @Nullable Index filled(Index index) {
    return index.fill() ? index : null;
  }
}
