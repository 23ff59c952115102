package dev.listsmith.query.table;

import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.value.Range;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A table's rows in the order of one property: by a sorted index, or as the list has them. */
public interface OrderedAccess extends Access {
  /** The rows that may be in a range. */
  Candidates find(Range range);

  /**
   * Offers the elements of a group in sort order, and those that tie in list order.
   *
   * @param groupKey null unless it is an index whose spec names a group
   * @param ranges elements that are outside any of them may be left out
   * @param visitor says whether it wants more of the same key
   * @param wantsNextKey is asked after the elements of each key
   */
  void walk(
      @Nullable Object groupKey,
      SortKey order,
      List<Range> ranges,
      SortedIndex.Visitor visitor,
      BooleanSupplier wantsNextKey);

  /** Where the element that a visitor was offered stands in the list. */
  int positionOf(int row);

  /** Whether elements that tie are offered in the order of some further keys. */
  default boolean breaksTiesBy(List<SortKey> keys) {
    return keys.isEmpty();
  }
}
