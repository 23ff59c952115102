package dev.listsmith.bridge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/** The elements of one array in a document, which remembers where each of them stood. */
public final class Batch {
  private final List<Object> elements = new ArrayList<>();
  private final BitSet skipped = new BitSet();
  private int length;

  public void add(Object element) {
    elements.add(element);
    length++;
  }

  /** Passes over an entry of the array that gives no element. */
  public void skip() {
    skipped.set(length++);
  }

  /** The index in the array of the entry that is being read. */
  public int nextIndex() {
    return length;
  }

  public List<Object> elements() {
    return elements;
  }

  /** The index in the array of the element that was refused, if it was any one of them. */
  public OptionalInt indexOf(RuntimeException refusal) {
    BrokenRule violation = BrokenRule.behind(refusal);
    if (violation == null || violation.position().isEmpty()) {
      return OptionalInt.empty();
    }
    int index = skipped.nextClearBit(0);
    for (int left = violation.position().getAsInt(); left > 0; left--) {
      index = skipped.nextClearBit(index + 1);
    }
    return OptionalInt.of(index);
  }
}
