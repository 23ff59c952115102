package dev.listsmith.query.kept;

import org.jspecify.annotations.Nullable;

/**
 * What a tally read from one element. When the element leaves, this is what is taken away, so it
 * does not matter whether the element was mutated in between.
 */
final class Entry {
  final Object element;

  /** Rises with the element's position, but stays the same when others come and go. */
  long rank;

  /** The value of the measured property. */
  @Nullable Object value;

  /** Its group, or null if the element does not count. */
  @Nullable Group group;

  /** Its place in the heap of its group. */
  int heapIndex;

  Entry(Object element) {
    this.element = element;
  }
}
