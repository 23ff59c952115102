package dev.listsmith.query.table;

import dev.listsmith.query.value.Values;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * Lets {@code indexOf} use an index. That is right only where every element that equals the one
 * sought is certain to have its key, as with a record whose {@code equals} the compiler wrote. An
 * immutable element with an {@code equals} of its own may earn an index of the elements themselves.
 */
public final class ElementSearch {
  /** What a search gives when no index can tell. */
  private static final int UNKNOWN = -2;

  /** A key that more elements share is no quicker than a scan, which can stop at the first. */
  private static final int MOST_CANDIDATES = 32;

  private ElementSearch() {}

  /** The position of the first element that equals this one, or -1 if none does. */
  public static int indexOf(Table table, @Nullable Object element) {
    Indexes indexes = table.indexesAt(table.size());
    int known = indexes == null || element == null ? UNKNOWN : search(table, indexes, element);
    if (known != UNKNOWN) {
      return known;
    }
    int position = scan(table, element);
    IndexSpec wanted = indexes == null || element == null ? null : wantedFor(element, indexes);
    if (indexes != null && wanted != null) {
      indexes.charge(wanted, position < 0 ? table.size() : position + 1);
    }
    return position;
  }

  private static int scan(Table table, @Nullable Object element) {
    int size = table.size();
    for (int position = 0; position < size; position++) {
      if (isSame(element, table.at(position))) {
        return position;
      }
    }
    return -1;
  }

  /** The position of the last element that equals this one, or -1 if none does. */
  public static int lastIndexOf(Table table, @Nullable Object element) {
    for (int position = table.size() - 1; position >= 0; position--) {
      if (isSame(element, table.at(position))) {
        return position;
      }
    }
    return -1;
  }

  /** As {@code Objects.equals}, whose call of {@code equals} the whole JVM shares. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(@Nullable Object sought, @Nullable Object element) {
    return sought == element || (sought != null && sought.equals(element));
  }

  private static int search(Table table, Indexes indexes, Object element) {
    for (Index index : indexes.hashed()) {
      int position = search(table, index, element);
      if (position != UNKNOWN) {
        return position;
      }
    }
    IndexSpec wanted = wantedFor(element, indexes);
    return wanted == null ? UNKNOWN : search(table, table.index(wanted), element);
  }

  /** A rule's index is the one to earn, since changes and finders use it too. */
  private static @Nullable IndexSpec wantedFor(Object element, Indexes indexes) {
    for (IndexSpec key : indexes.ofRules()) {
      if (!key.isSorted() && indexes.built(key) == null && key.agreesWithEqualsOf(element)) {
        return key;
      }
    }
    return IndexSpec.OF_ELEMENTS.agreesWithEqualsOf(element) ? IndexSpec.OF_ELEMENTS : null;
  }

  private static int search(Table table, @Nullable Index index, Object element) {
    if (index == null || index.reliesOnPromise() || !index.spec.agreesWithEqualsOf(element)) {
      return UNKNOWN;
    }
    Object key = index.spec.key.of(element);
    if (!Values.hashes(key)) {
      return UNKNOWN;
    }
    Candidates candidates = index.find(Collections.singletonList(key));
    if (candidates.estimate() > MOST_CANDIDATES) {
      return UNKNOWN;
    }
    Positions equal =
        candidates.positions(MOST_CANDIDATES).retain(at -> element.equals(table.get(at)), 1);
    index.credit(equal.size() == 0 ? table.size() : equal.get(0));
    return equal.size() == 0 ? -1 : equal.get(0);
  }
}
