package dev.listsmith.list;

import java.util.ConcurrentModificationException;

/**
 * How often a list has changed. A loop compares the counts to notice that the function it calls has
 * changed the list.
 */
public interface ChangeCounts {
  /** A number that differs after each change. */
  int version();

  /** The number of changes that made iterators and sub-lists lose their place. */
  int structuralChanges();

  static ConcurrentModificationException changedByFunction() {
    return new ConcurrentModificationException(
        "A function changed the collection that it was reading.");
  }

  static ConcurrentModificationException changedBehindIterator() {
    return new ConcurrentModificationException(
        "The list was changed, and not through this iterator.");
  }
}
