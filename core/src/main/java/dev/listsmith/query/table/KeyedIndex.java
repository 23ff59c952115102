package dev.listsmith.query.table;

import dev.listsmith.query.table.IndexSpec.Trust;
import org.jspecify.annotations.Nullable;

/**
 * An index that goes by the hashes of its keys. A key that could be mutated is filed under its hash
 * alone.
 */
abstract sealed class KeyedIndex extends Index permits HashIndex, CollisionIndex {
  private static final int BATCH = 64;

  private final RowGroup nulls;
  private boolean filesByHash;

  KeyedIndex(IndexSpec spec, RowNumbers rows, Account account) {
    super(spec, rows, account);
    this.nulls = new RowGroup(null, rows);
  }

  abstract @Nullable RowGroup groupOf(Object key);

  /** False if the index can no longer be trusted. */
  abstract boolean addRow(Object key, int row);

  /** False if the row is not under that key, which means that the element was mutated. */
  abstract boolean removeRow(Object key, int row);

  @Override
  final void collect(@Nullable Object key, Candidates found) {
    found.add(key == null ? nulls : groupOf(key));
    if (filesByHash && key != null) {
      Candidates sameHash = new Candidates(rows); // which another of the keys may find too
      sameHash.add(groupOf(key.hashCode()));
      found.addAll(sameHash);
    }
  }

  @Override
  public final @Nullable Members membersOf(Object key, Table table) {
    RowGroup group = hasAllUnderTheirKeys() ? groupOf(key) : null;
    return group != null
        ? new Members.Indexed(table, group)
        : hasAllUnderTheirKeys() ? new Members.Listed(table) : null;
  }

  /** Whether all the rows that may have a key are filed under that very key. */
  final boolean hasAllUnderTheirKeys() {
    return !filesByHash && unfiled.size() == 0;
  }

  /**
   * Reads the keys of a batch of elements before it files them. In loops this short the processor
   * fetches for many elements from memory at once, where one long loop would wait for each in turn.
   */
  @Override
  public boolean fill() {
    @Nullable Object[] keys = new Object[BATCH];
    for (int from = 0; from < rows.count(); from += BATCH) {
      int count = Math.min(BATCH, rows.count() - from);
      for (int i = 0; i < count; i++) {
        keys[i] = spec.key.ifPlainlyProven(rows.element(rows.at(from + i)));
      }
      for (int i = 0; i < count; i++) {
        int row = rows.at(from + i);
        Object key = keys[i];
        if (!(key != null ? addRow(key, row) : addUnproven(row, rows.element(row)))) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public final boolean add(int row, Object element) {
    Object key = spec.key.ifPlainlyProven(element);
    return key != null ? addRow(key, row) : addUnproven(row, element);
  }

  private boolean addUnproven(int row, Object element) {
    Trust trust = trustIn(element);
    if (trust == Trust.NONE) {
      return leaveUnfiled(row);
    }
    Object key = spec.key.of(element);
    if (key == null) {
      nulls.add(row);
      return true;
    } else if (mayHold(key, trust)) {
      return addRow(key, row);
    }
    filesByHash = true;
    return addRow(key.hashCode(), row);
  }

  @Override
  final boolean removeFiled(int row, Object element) {
    Object key = spec.key.of(element);
    if (key == null) {
      return nulls.remove(row);
    }
    return removeRow(key, row) || (filesByHash && removeRow(key.hashCode(), row));
  }
}
