package dev.listsmith.changes.model;

import com.google.common.collect.Lists;
import java.util.List;

/** A view of the collection, with the range of the whole list that it should show. */
final class View {
  final Items real;
  private final int from;
  private final boolean reversed;
  private int to;

  View(Items real, int from, int to, boolean reversed) {
    this.real = real;
    this.from = from;
    this.to = to;
    this.reversed = reversed;
  }

  int size() {
    return to - from;
  }

  void grow(int growth) {
    to += growth;
  }

  /** The place in the whole list of the gap before an index. */
  int gap(int index) {
    return reversed ? to - index : from + index;
  }

  List<Item> of(List<Item> whole) {
    List<Item> range = whole.subList(from, to);
    return reversed ? Lists.reverse(range) : range;
  }

  View reversed() {
    return new View(real.reversed(), from, to, !reversed);
  }

  View subList(int start, int end) {
    return new View(
        real.subList(start, end),
        Math.min(gap(start), gap(end)),
        Math.max(gap(start), gap(end)),
        reversed);
  }
}
