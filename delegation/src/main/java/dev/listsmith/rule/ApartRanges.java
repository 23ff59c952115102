package dev.listsmith.rule;

import dev.listsmith.query.table.OrderedKey;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Some ranges, in the order of each group, no two of which overlap. Each goes by a number. */
final class ApartRanges {
  static final int NONE = -1;

  private final Ranges ranges;
  private final Map<OrderedKey, NavigableMap<Span, Integer>> groups = new HashMap<>();

  ApartRanges(Ranges ranges) {
    this.ranges = ranges;
  }

  /**
   * Takes in an element's range, unless that overlaps some.
   *
   * @return the least number of those, or {@link #NONE}
   */
  int add(Object element, Span span, int number) {
    Object key = span.isEmpty() ? null : ranges.groupOf(element);
    if (key == null) {
      return NONE;
    }
    NavigableMap<Span, Integer> group =
        groups.computeIfAbsent(new OrderedKey(key), absent -> new TreeMap<>(Span.BY_START));
    int overlapping = leastOverlapping(span, group);
    if (overlapping == NONE) {
      group.put(span, number);
    }
    return overlapping;
  }

  /** The least number of the ranges that an element's overlaps, or {@link #NONE}. */
  int leastOverlapping(Object element, Span span) {
    Object key = ranges.groupOf(element);
    NavigableMap<Span, Integer> group = key == null ? null : groups.get(new OrderedKey(key));
    return group == null || span.isEmpty() ? NONE : leastOverlapping(span, group);
  }

  private static int leastOverlapping(Span span, NavigableMap<Span, Integer> group) {
    int least = NONE;
    Map.Entry<Span, Integer> each = group.floorEntry(span);
    if (!overlaps(span, each)) {
      each = group.higherEntry(span);
    }
    for (; each != null && overlaps(span, each); each = group.higherEntry(each.getKey())) {
      least = least == NONE ? each.getValue() : Math.min(least, each.getValue());
    }
    return least;
  }

  private static boolean overlaps(Span span, Map.@Nullable Entry<Span, Integer> other) {
    return other != null && span.overlaps(other.getKey());
  }
}
