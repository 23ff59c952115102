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
 */
public abstract sealed class Index implements Access, Follower permits KeyedIndex, SortedIndex {
  final RowNumbers rows;
  final RowGroup unfiled;
  final IndexSpec spec;
  final Account account;

  /** The sum of {@link IndexSpec#bytesOfTextsIn} over the keys that it holds. */
  long bytesOfTexts;

  private boolean reliesOnPromise;

  /** The value of {@link #isExact}, kept in a field because the quickest look-ups read it. */
  private boolean exact;

  Index(IndexSpec spec, RowNumbers rows, Account account) {
    this.spec = spec;
    this.rows = rows;
    this.account = account;
    this.unfiled = new RowGroup(null, rows);
    this.exact = spec.isKeyedExactly();
  }

  /**
   * Whether the rows that it finds need not be tested again: equal keys mean equal values, and no
   * key can have changed.
   */
  @Override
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

  @Override
  public final void credit(long reads) {
    account.credit(reads);
  }

  /** How far a scan goes for the first few of some matches, if those are evenly spread. */
  public static long readsToFind(int wanted, int matches, int size) {
    return wanted > matches ? size : (long) size * wanted / (matches + 1L);
  }

  private void updateExact() {
    exact = spec.isKeyedExactly() && !reliesOnPromise && unfiled.size() == 0;
  }

  /** The rows that may have any of some distinct keys. */
  public final Candidates find(Collection<@Nullable Object> keys) {
    Candidates found = new Candidates(rows);
    for (Object key : keys) {
      collect(key, found);
    }
    found.add(unfiled);
    return found;
  }

  /** The positions of the rows that may have a key, in list order. */
  public Positions positionsOf(Object key) {
    return find(List.of(key)).positions(Integer.MAX_VALUE);
  }

  /** The elements of its table that have a key; null if it cannot tell without testing them. */
  public @Nullable Members membersOf(Object key, Table table) {
    return null;
  }

  /** Adds the rows that are filed under a key. */
  abstract void collect(@Nullable Object key, Candidates found);

  /** False if the row is not where its key says, which means that the element was mutated. */
  abstract boolean removeFiled(int row, Object element);

  /** How far the key of an element that enters can be relied on. */
  final Trust trustIn(Object element) {
    Trust trust = spec.trustIn(element);
    if (trust == Trust.PROMISED && !reliesOnPromise) {
      reliesOnPromise = true;
      updateExact();
    }
    return trust;
  }

  /** Whether a key is certain never to be mutated. */
  final boolean mayHold(@Nullable Object key, Trust trust) {
    if (key == null || trust == Trust.PROVEN || spec.hasConstantKeys()) {
      return true;
    }
    return key instanceof CompositeKey parts
        ? mayHold(parts.first, trust) && mayHold(parts.rest, trust)
        : Immutability.isSafeToKeep(key);
  }

  final boolean leaveUnfiled(int row) {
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
    return removeFiled(row, element);
  }

  @Override
  public final String toString() {
    return spec.toString();
  }
}
