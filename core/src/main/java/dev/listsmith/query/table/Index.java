package dev.listsmith.query.table;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds the rows of a table by key. */
public abstract sealed class Index permits HashIndex, SortedIndex {
  final RowNumbers rows;
  final RowGroup nulls;
  private final IndexSpec spec;

  Index(IndexSpec spec, RowNumbers rows) {
    this.spec = spec;
    this.rows = rows;
    this.nulls = new RowGroup(null, rows);
  }

  /** The rows with any of some distinct keys. */
  public final Candidates find(Collection<@Nullable Object> keys) {
    Candidates found = new Candidates();
    for (Object key : keys) {
      found.add(key == null ? nulls : groupOf(key));
    }
    return found;
  }

  abstract @Nullable RowGroup groupOf(Object key);

  /** False if the index can no longer be trusted. */
  abstract boolean addRow(Object key, int row);

  /** False if the row is not under that key, which means that the element was mutated. */
  abstract boolean removeRow(Object key, int row);

  /** Files a group under another object that counts as the same key. */
  void rekey(RowGroup group, Object equalKey) {
    group.key = equalKey;
  }

  /** Gives back the room that a build did not need. */
  void trim() {}

  final boolean add(int row, Object element) {
    try {
      Object key = spec.keyOf(element);
      if (key == null) {
        nulls.add(row);
        return true;
      }
      return addRow(key, row);
    } catch (Exception unreadable) {
      return false; // the scan that takes its place throws this to whoever asks
    }
  }

  final boolean remove(int row, Object element) {
    try {
      Object key = spec.keyOf(element);
      if (key == null) {
        return nulls.remove(row);
      }
      return removeRow(key, row) && (spec.hasConstantKeys() || stopUsingAsKey(key));
    } catch (Exception unreadable) {
      return false;
    }
  }

  /** An element that has left may be mutated, so its key must not stand for the rows that stay. */
  private boolean stopUsingAsKey(Object key) {
    RowGroup staying = groupOf(key);
    if (staying == null || staying.key != key) {
      return true;
    }
    Object equalKey = spec.keyOf(staying.first());
    if (equalKey == null || groupOf(equalKey) != staying) {
      return false;
    }
    rekey(staying, equalKey);
    return true;
  }

  @Override
  public final String toString() {
    return spec.toString();
  }
}
