package dev.listsmith.change;

import dev.listsmith.query.table.Splices;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Collects elements that each take the place of another, or are inserted, anywhere in a list. They
 * come in the caller's order, and make one patch.
 */
public final class Puts {
  private final Object[] leaving;
  private final Object[] entering;
  private final int[] positionsInInput;

  /**
   * For each, its place in the high half and its number in the low half, so that they sort by
   * place. Gaps have the even places, and elements the odd ones.
   */
  private final long[] order;

  private final boolean backwards;
  private int count;
  private int replacements;

  /**
   * For exactly so many elements.
   *
   * @param backwards whether insertions at one gap go there in reverse, as through a reversed view
   */
  public Puts(int elements, boolean backwards) {
    this.leaving = new Object[elements];
    this.entering = new Object[elements];
    this.positionsInInput = new int[elements];
    this.order = new long[elements];
    this.backwards = backwards;
  }

  public void replace(int at, Object old, Object element, int positionInInput) {
    leaving[count] = old;
    replacements++;
    note(2L * at + 1, element, positionInInput);
  }

  public void insert(int gap, Object element, int positionInInput) {
    note(2L * gap, element, positionInInput);
  }

  private void note(long place, Object element, int positionInInput) {
    entering[count] = element;
    positionsInInput[count] = positionInInput;
    order[count] = (place << 31) | (backwards ? Integer.MAX_VALUE - count : count);
    count++;
  }

  /** The patch, which the given rule, if any, need not check. */
  public Patch toPatch(@Nullable Object keptRule) {
    Arrays.sort(order);
    Splices.Builder places = new Splices.Builder(1);
    Object[] before = new Object[replacements];
    Object[] after = new Object[count];
    int[] newcomers = new int[count];
    for (int index = 0, replaced = 0; index < count; index++) {
      int low = (int) order[index] & Integer.MAX_VALUE;
      int nth = backwards ? Integer.MAX_VALUE - low : low;
      int leaves = (int) (order[index] >>> 31) & 1;
      places.add((int) (order[index] >>> 32), leaves, 1);
      after[index] = entering[nth];
      newcomers[nth] = index;
      if (leaves == 1) {
        before[replaced++] = leaving[nth];
      }
    }
    Cause cause = new Cause(Cause.Request.SINGLE, newcomers, positionsInInput, null, keptRule);
    return new Patch(places.build(before, after), cause);
  }
}
