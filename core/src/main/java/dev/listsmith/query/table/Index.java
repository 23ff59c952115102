package dev.listsmith.query.table;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Finds the rows of a table by key. */
public abstract sealed class Index permits HashIndex, SortedIndex {
  final Rows rows;
  final Postings nulls;
  private final IndexSpec spec;

  Index(IndexSpec spec, Rows rows) {
    this.spec = spec;
    this.rows = rows;
    this.nulls = new Postings(null, rows);
  }

  /** The rows with any of some distinct keys. */
  public final Hits find(Collection<@Nullable Object> keys) {
    Hits hits = new Hits();
    for (Object key : keys) {
      hits.add(key == null ? nulls : postings(key));
    }
    return hits;
  }

  abstract @Nullable Postings postings(Object key);

  /** False if the index can no longer be trusted. */
  abstract boolean link(Object key, int row);

  /** False if the row is not under that key, which means that the element was mutated. */
  abstract boolean unlink(Object key, int row);

  /** Files a group under another object that counts as the same key. */
  void rekey(Postings group, Object equalKey) {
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
      return link(key, row);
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
      return unlink(key, row) && (spec.hasConstantKeys() || letGoOf(key));
    } catch (Exception unreadable) {
      return false;
    }
  }

  /** An element that has left may be mutated, so its key must not stand for the rows that stay. */
  private boolean letGoOf(Object key) {
    Postings staying = postings(key);
    if (staying == null || staying.key != key) {
      return true;
    }
    Object equalKey = spec.keyOf(staying.first());
    if (equalKey == null || postings(equalKey) != staying) {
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
