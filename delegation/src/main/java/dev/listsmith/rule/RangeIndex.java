package dev.listsmith.rule;

import dev.listsmith.change.Patch;
import dev.listsmith.query.plan.OrderedGroups;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.SortedIndex;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a newcomer's range need only be held against its neighbours in an ordered index.
 *
 * <p>That is so while the ranges that were there before are apart, since no range can then reach
 * past its neighbour. They need not be: an end may have been mutated, or the list copied from one
 * that was never checked. So this is proved once for each index that is built, and stays true while
 * each newcomer has an end that cannot change.
 *
 * @param endIsPromised whether the user has said, with {@code @Indexed}, that no end changes
 */
record RangeIndex(OrderedGroups ordered, Path end, boolean endIsPromised) {

  /** Null if the list must be read instead. Each change that has a newcomer must ask. */
  @Nullable SortedIndex in(Outcome outcome, Ranges ranges) {
    if (outcome.isRecheck() || !(outcome.elements() instanceof Table table)) {
      return null;
    }
    Patch patch = outcome.patch();
    // Each may have to step over all the other newcomers.
    boolean pays = (long) patch.newcomers() * patch.newcomers() <= table.size();
    SortedIndex index = ordered.builtIn(table);
    if (index == null && !(pays && ordered.suit(table))) {
      return null;
    }
    for (int nth = 0; nth < patch.newcomers(); nth++) {
      if (!endStays(patch.newcomer(nth), table)) {
        if (index != null) {
          index.provenTo().remove(this);
        }
        return null;
      }
    }
    index = !pays ? null : index != null ? index : ordered.indexOf(table);
    if (index == null || index.provenTo().contains(this)) {
      return index;
    } else if (!wereApartForGood(table, patch, ranges)) {
      return null;
    }
    index.provenTo().add(this);
    return index;
  }

  private boolean endStays(Object element, Table table) {
    return endIsPromised
        || table.isFrozen()
        || end.valueIfPlainlyFixed(element) != null
        || end.isFixedOn(element);
  }

  /** Those that leave count too, since they are back if the change is refused. */
  private boolean wereApartForGood(Table table, Patch patch, Ranges ranges) {
    List<Object> before = new ArrayList<>(Arrays.asList(patch.departed()));
    for (int at = 0; at < table.size(); at++) {
      if (!patch.hasNewcomerAt(at)) {
        before.add(table.get(at));
      }
    }
    ApartRanges apart = new ApartRanges(ranges);
    try {
      return before.stream().allMatch(element -> endStays(element, table))
          && before.stream()
              .allMatch(
                  element -> {
                    Span span = ranges.of(element);
                    return span == null || apart.add(element, span, 0) == ApartRanges.NONE;
                  });
    } catch (RuntimeException unreadable) {
      return false; // the pass throws it, if it needs that element
    }
  }
}
