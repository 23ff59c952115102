package dev.listsmith.patch;

import dev.listsmith.query.table.Positions;
import java.util.Arrays;

/**
 * Collects elements that each take the place of another, anywhere in a list, or are inserted
 * together at one place. They may come in any order, and make one patch.
 */
public final class Puts {
  private final Object[] leaving;
  private final Object[] entering;
  private final int[] positionsInInput;

  /**
   * For each, its place in the list in the high half and its number in the low half, so that they
   * sort by place. Insertions sort last.
   */
  private final long[] order;

  private int count;
  private int replacements;

  /** For exactly so many elements. */
  public Puts(int elements) {
    leaving = new Object[elements];
    entering = new Object[elements];
    positionsInInput = new int[elements];
    order = new long[elements];
  }

  public void replace(int at, Object old, Object element, int positionInInput) {
    leaving[count] = old;
    replacements++;
    note(at, element, positionInInput);
  }

  public void insert(Object element, int positionInInput) {
    note(Integer.MAX_VALUE, element, positionInInput);
  }

  private void note(int at, Object element, int positionInInput) {
    entering[count] = element;
    positionsInInput[count] = positionInInput;
    order[count] = ((long) at << Integer.SIZE) | count;
    count++;
  }

  /**
   * The patch, for elements that have passed the hooks and the element rules.
   *
   * @param gap where the insertions go; all the replaced elements lie on one side of it
   * @param backwards whether they go there in reverse, as through a reversed view
   */
  public Patch toPatch(int gap, boolean backwards) {
    Arrays.sort(order);
    Positions places = new Positions(replacements);
    Object[] before = new Object[replacements];
    Object[] after = new Object[count];
    int[] inInput = new int[count];
    for (int i = 0; i < count; i++) {
      long next = order[backwards && i >= replacements ? count - 1 - (i - replacements) : i];
      int number = (int) next;
      after[i] = entering[number];
      inInput[i] = positionsInInput[number];
      if (i < replacements) {
        places.add((int) (next >> Integer.SIZE));
        before[i] = leaving[number];
      }
    }
    return Patch.scattered(places, before, after, gap).admittedFrom(inInput);
  }
}
