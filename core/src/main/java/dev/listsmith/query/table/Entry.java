package dev.listsmith.query.table;

import dev.listsmith.query.property.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a tally read from one element. When the element leaves, this is what is taken away, so it
 * does not matter whether the element was mutated in between.
 */
final class Entry {
  final Object element;

  final int row;

  /** The value of the measured property or, if that could be mutated, its equality key. */
  @Nullable Object value;

  /** Where to read the value itself, if only its key is kept. */
  @Nullable Path source;

  /** Its group, or null if the element does not count. */
  @Nullable Group group;

  /** Its place in the heap of its group. */
  int heapIndex;

  Entry(int row, Object element) {
    this.row = row;
    this.element = element;
  }
}
