package dev.listsmith.wrapped;

import dev.listsmith.query.table.Splices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a wrapped list starts and ends with, outside the place of a splice. A list that drops a
 * write leaves those elements alone, and one that evicts to make room does not.
 */
record Surroundings(List<Object> start, List<Object> end) {
  /** Enough to see an eviction unless the list has a longer run of equal elements at that end. */
  private static final int FEW = 8;

  /** Call this before the write. */
  static Surroundings of(Splices change, List<Object> wrapped, int size, boolean byIterator) {
    if (change.leaving().length == size) {
      return new Surroundings(List.of(), List.of()); // nothing is outside, so spare the read
    }
    // An append must stay cheap, and an iterator must not make a linked list walk at each step.
    // Any other insertion takes linear time already.
    boolean readsAll = change.at(0) < size && !byIterator;
    int reach = readsAll ? size : byIterator ? 1 : FEW;
    int behind = size - change.at(0) - change.leaving().length;
    List<Object> elements = readsAll ? Arrays.asList(wrapped.toArray()) : wrapped;
    return new Surroundings(
        copy(elements, 0, Math.min(change.at(0), reach)),
        copy(elements, size - Math.min(behind, reach), size));
  }

  boolean areStillIn(List<Object> now) {
    int size = now.size();
    return start.size() + end.size() <= size
        && start.equals(now.subList(0, start.size()))
        && end.equals(now.subList(size - end.size(), size));
  }

  /** By position, as the sub-list of a remote list may fetch every element. */
  private static List<Object> copy(List<Object> elements, int from, int to) {
    List<Object> copy = new ArrayList<>();
    for (int position = from; position < to; position++) {
      copy.add(elements.get(position));
    }
    return copy;
  }
}
