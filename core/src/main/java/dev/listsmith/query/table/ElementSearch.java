package dev.listsmith.query.table;

import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * Lets {@code indexOf} use an index. That is right only where every element that equals the one
 * sought is certain to have its key, as with a record whose {@code equals} the compiler wrote. An
 * immutable element with an {@code equals} of its own may earn an index of the elements themselves.
 */
public final class ElementSearch {
  /** What {@link #indexOf} gives when no index can tell. */
  public static final int UNKNOWN = -2;

  /** A key that more elements share is no quicker than a scan, which can stop at the first. */
  private static final int MOST_CANDIDATES = 32;

  private ElementSearch() {}

  /** The position of the first element that equals this one, -1 if none does, or else UNKNOWN. */
  public static int indexOf(@Nullable Table table, @Nullable Object element) {
    Indexes indexes = table == null ? null : table.indexesAt(table.size());
    if (table == null || indexes == null || element == null) {
      return UNKNOWN;
    }
    for (Index index : indexes.hashed()) {
      int position = search(table, index, element);
      if (position != UNKNOWN) {
        return position;
      }
    }
    // A unique key's index is the one to earn, since additions and finders use it too.
    for (IndexSpec key : indexes.uniqueKeys()) {
      int position = search(table, table.index(key), element);
      if (position != UNKNOWN) {
        return position;
      }
    }
    return search(table, table.index(IndexSpec.OF_ELEMENTS), element);
  }

  private static int search(Table table, @Nullable Index index, Object element) {
    if (index == null || index.reliesOnPromise() || !index.spec.agreesWithEqualsOf(element)) {
      return UNKNOWN;
    }
    Candidates candidates = index.find(Collections.singletonList(index.spec.keyOf(element)));
    if (candidates.estimate() > MOST_CANDIDATES) {
      return UNKNOWN;
    }
    Positions equal =
        candidates.positions(MOST_CANDIDATES).retain(at -> element.equals(table.get(at)), 1);
    return equal.size() == 0 ? -1 : equal.get(0);
  }
}
