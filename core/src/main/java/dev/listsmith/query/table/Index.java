package dev.listsmith.query.table;

import dev.listsmith.query.property.Immutability;
import dev.listsmith.query.table.IndexSpec.Trust;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a table by key.
 *
 * <p>Whether a key can change is known only for each element: a subclass or a proxy may enter at
 * any time. Such an element is not filed under a key. It is kept <i>unfiled</i>, and is among the
 * candidates of every search, so a few cost little and the index is as before once they have left.
 * If the user has promised that the property does not change, the element is filed all the same.
 * Either way the index stops being {@linkplain #isExact exact}.
 *
 * <p>It never holds a key that could be mutated, since that would lose the other rows of that key.
 * A hashed index files such a key under its hash alone, and a sorted one leaves it unfiled.
 */
public abstract sealed class Index implements Follower
    permits HashIndex, SortedIndex, CollisionIndex {
  final RowNumbers rows;
  final RowGroup nulls;
  final RowGroup unfiled;
  final IndexSpec spec;
  private boolean reliesOnPromise;
  private boolean filesByHash;

  /** The value of {@link #isExact}, kept in a field because the quickest look-ups read it. */
  private boolean exact;

  Index(IndexSpec spec, RowNumbers rows) {
    this.spec = spec;
    this.rows = rows;
    this.nulls = new RowGroup(null, rows);
    this.unfiled = new RowGroup(null, rows);
    this.exact = spec.isKeyedExactly();
  }

  /**
   * Whether the rows that it finds need not be tested again: equal keys mean equal values, and no
   * key can have changed.
   */
  public final boolean isExact() {
    return exact;
  }

  /** Whether some element was filed on the user's word alone, so that its key may be stale. */
  public final boolean reliesOnPromise() {
    return reliesOnPromise;
  }

  public final int unfiledRows() {
    return unfiled.size();
  }

  private void updateExact() {
    exact = spec.isKeyedExactly() && !reliesOnPromise && unfiled.size() == 0;
  }

  /** The rows that may have any of some distinct keys. */
  public final Candidates find(Collection<@Nullable Object> keys) {
    Candidates found = new Candidates();
    for (Object key : keys) {
      found.add(key == null ? nulls : groupOf(key));
      if (filesByHash && key != null) {
        Candidates sameHash = new Candidates(); // which another of the keys may find too
        sameHash.add(groupOf(key.hashCode()));
        found.addAll(sameHash);
      }
    }
    found.add(unfiled);
    return found;
  }

  /** The positions of the rows that may have a key, in list order. */
  public Positions positionsOf(Object key) {
    return find(List.of(key)).positions(Integer.MAX_VALUE);
  }

  /** Whether all the rows that may have a key are filed under that very key. */
  final boolean hasAllUnderTheirKeys() {
    return !filesByHash && unfiled.size() == 0;
  }

  abstract @Nullable RowGroup groupOf(Object key);

  /** False if the index can no longer be trusted. */
  abstract boolean addRow(Object key, int row);

  /** False if the row is not under that key, which means that the element was mutated. */
  abstract boolean removeRow(Object key, int row);

  @Override
  public final boolean add(int row, Object element) {
    return add(row, element, spec.key.ifPlainlyProven(element));
  }

  /** As above, given what {@link Key#ifPlainlyProven} gave. */
  final boolean add(int row, Object element, @Nullable Object provenKey) {
    if (provenKey != null) {
      return addRow(provenKey, row);
    }
    Trust trust = spec.trustIn(element);
    if (trust == Trust.NONE) {
      return leaveUnfiled(row);
    } else if (trust == Trust.PROMISED && !reliesOnPromise) {
      reliesOnPromise = true;
      updateExact();
    }
    Object key = spec.key.of(element);
    if (key == null) {
      nulls.add(row);
      return true;
    }
    if (trust == Trust.PROVEN || spec.hasConstantKeys() || Immutability.isSafeToKeep(key)) {
      return addRow(key, row);
    } else if (spec.isSorted()) {
      return leaveUnfiled(row);
    }
    filesByHash = true;
    return addRow(key.hashCode(), row);
  }

  private boolean leaveUnfiled(int row) {
    unfiled.add(row);
    updateExact();
    return unfiled.size() <= mostUnfiled(rows.count());
  }

  /** With more unfiled rows than this, a search is hardly quicker than a scan. */
  public static int mostUnfiled(int size) {
    return size / 8;
  }

  @Override
  public final boolean remove(int row, Object element) {
    if (unfiled.size() > 0 && unfiled.remove(row)) {
      updateExact();
      return true;
    }
    Object key = spec.key.of(element);
    if (key == null) {
      return nulls.remove(row);
    }
    return removeRow(key, row) || (filesByHash && removeRow(key.hashCode(), row));
  }

  @Override
  public final String toString() {
    return spec.toString();
  }
}
