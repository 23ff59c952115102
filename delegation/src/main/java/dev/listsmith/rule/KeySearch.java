package dev.listsmith.rule;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.plan.KeyScan;
import dev.listsmith.query.runtime.OutOfLine;
import dev.listsmith.query.table.Index;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Indexes;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the holder of an entering element's key, for a check and for a save alike.
 *
 * <p>In a large list that we own, a key that cannot change is looked up in the table's index for
 * it, which finders use too. Otherwise the list is scanned. Both only propose a holder, and {@link
 * KeyReader} decides what is the same key, so every route gives the same answer.
 *
 * @param spec the key's index; null for a key that can change
 */
record KeySearch(KeyReader reader, @Nullable IndexSpec spec, KeyScan scan) {
  static final int NONE = KeyScan.NONE;

  /**
   * The key may be held twice, or some element cannot be read. Whether that matters depends on
   * which elements leave, which {@link #visitHolders} can take into account.
   */
  static final int UNSURE = KeyScan.SEVERAL;

  /** For more keys than this, hashing each element's key is quicker than comparing it with all. */
  private static final int MOST_TO_SIFT = 16;

  /** Where an index proposes more holders than this, a scan is quicker than making their keys. */
  private static final int MOST_CANDIDATES = 64;

  /** How many elements of a wrapped list are scanned at a time. */
  private static final int STRETCH = 32;

  /** Is told of each element of a list that has an entering key. */
  interface Visitor {
    /** Whether the element at a position is of no concern, so that it may be unreadable. */
    boolean ignores(int position);

    /** How many positions it ignores. */
    int ignored();

    /** The place is that of the first entering element with the key. */
    void visit(int place, int position, Object holder);
  }

  /** The position of the one element of a table that has this one's key, NONE, or UNSURE. */
  int holderIn(Table table, Object element) {
    Indexes indexes = spec == null ? null : table.indexesAt(table.size());
    if (spec == null || indexes == null) {
      return scanFor(element, table);
    }
    return OutOfLine.get(
        () -> {
          Index index = indexes.ofUniqueKey(spec);
          return index == null ? scanFor(element, table) : lookUp(index, table, element);
        });
  }

  private int scanFor(Object element, Table table) {
    try {
      int match = scan.soleMatch(element, table.array(), table.size());
      return match < 0 || scan.isExact() || reader.haveSameKey(element, table.get(match))
          ? match
          : NONE;
    } catch (Exception unreadable) {
      return UNSURE;
    }
  }

  private int lookUp(Index index, Table table, Object element) {
    IndexSpec ofIndex = Objects.requireNonNull(spec);
    Object key = ofIndex.keyOf(element);
    if (key == null) {
      return NONE;
    }
    int holder = NONE;
    try {
      Positions proposed = index.positionsOf(key, MOST_CANDIDATES);
      if (proposed == null) {
        return UNSURE;
      }
      for (int i = 0; i < proposed.size(); i++) {
        Object held = table.get(proposed.get(i));
        if (scan.isExact()
            ? index.isExact() || key.equals(ofIndex.keyOf(held))
            : reader.haveSameKey(element, held)) {
          holder = holder == NONE ? proposed.get(i) : UNSURE;
        } else if (index.reliesOnPromise()) {
          return UNSURE; // it was mutated, so another may have taken its key
        }
      }
    } catch (Throwable unreadable) { // a scan may never come to hash the key
      return UNSURE;
    }
    return holder;
  }

  /** Finds the holders of some keys in any list. Those of one key come in list order. */
  void visitHolders(RuledList list, EnteringKeys keys, Object[] entering, Visitor visitor) {
    Table table = list.indexedTable();
    if (keys.isEmpty() || (table != null && visitByIndex(table, keys, entering, visitor))) {
      return;
    }
    Matcher[] sieves = entering.length > MOST_TO_SIFT ? null : scan.sievesForAny(entering);
    if (table != null) {
      visitIn(table.array(), table.size(), 0, sieves, keys, visitor);
      return;
    }
    Object[] stretch = new Object[STRETCH];
    Iterator<Object> rest = list.contents().iterator();
    for (int start = 0, length = STRETCH; length == STRETCH; start += length) {
      for (length = 0; length < STRETCH && rest.hasNext(); length++) {
        stretch[length] = rest.next();
      }
      visitIn(stretch, length, start, sieves, keys, visitor);
    }
  }

  /** False, with nothing visited, if there is no index or it cannot tell. */
  private boolean visitByIndex(Table table, EnteringKeys keys, Object[] entering, Visitor visitor) {
    Indexes indexes =
        spec == null ? null : table.indexesAt(Math.max(table.size(), entering.length));
    if (spec == null || indexes == null) {
      return false;
    } else if (table.size() - visitor.ignored() < entering.length) {
      // A load, which scans less than it adds. Queries may still come to want the index.
      indexes.noteUniqueKey(spec);
      return false;
    }
    Index index = indexes.ofUniqueKey(spec);
    int[] holders = new int[entering.length];
    for (int place = 0; place < holders.length; place++) {
      holders[place] = index == null ? UNSURE : lookUp(index, table, entering[place]);
      if (holders[place] == UNSURE) {
        return false;
      }
    }
    for (int place = 0; place < holders.length; place++) {
      if (holders[place] != NONE && keys.isFirst(place) && !visitor.ignores(holders[place])) {
        visitor.visit(place, holders[place], table.get(holders[place]));
      }
    }
    return true;
  }

  /**
   * Scans one stretch of a list.
   *
   * @param start the position in the list at which the stretch starts
   * @param sieves null to make the key of every element
   */
  private void visitIn(
      Object[] stretch,
      int length,
      int start,
      Matcher @Nullable [] sieves,
      EnteringKeys keys,
      Visitor visitor) {
    Matcher[] inUse = sieves;
    for (int at = 0; at < length; at++) {
      try {
        at = inUse == null ? at : scan.next(stretch, at, length, inUse);
      } catch (Exception unreadable) {
        inUse = null; // it is thrown again below, unless that element is ignored
      }
      if (at < 0) {
        return;
      }
      int place =
          visitor.ignores(start + at) ? EnteringKeys.NONE : keys.placeOf(reader.keyOf(stretch[at]));
      if (place != EnteringKeys.NONE) {
        visitor.visit(place, start + at, stretch[at]);
      }
    }
  }
}
