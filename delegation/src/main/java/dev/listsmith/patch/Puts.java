package dev.listsmith.patch;

import dev.listsmith.query.table.Positions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Collects elements that each take the place of another, anywhere in a list, or are inserted
 * together at one place. They may come in any order, and make one patch.
 */
public final class Puts {
  private record Put(int at, Object leaving, Object entering, int positionInInput) {}

  private final List<Put> replacements = new ArrayList<>();
  private final List<Put> insertions = new ArrayList<>();

  public void replace(int at, Object leaving, Object entering, int positionInInput) {
    replacements.add(new Put(at, leaving, entering, positionInInput));
  }

  public void insert(Object entering, int positionInInput) {
    insertions.add(new Put(0, entering, entering, positionInInput));
  }

  /**
   * The patch, for elements that have passed the hooks and the element rules.
   *
   * @param gap where the insertions go; all the replaced elements lie on one side of it
   * @param backwards whether they go there in reverse, as through a reversed view
   */
  public Patch toPatch(int gap, boolean backwards) {
    List<Put> all = new ArrayList<>(replacements);
    all.sort(Comparator.comparingInt(Put::at));
    all.addAll(insertions);
    if (backwards) {
      Collections.reverse(all.subList(replacements.size(), all.size()));
    }
    Positions places = new Positions(replacements.size());
    Object[] before = new Object[replacements.size()];
    Object[] after = new Object[all.size()];
    int[] positionsInInput = new int[all.size()];
    for (int i = 0; i < after.length; i++) {
      Put put = all.get(i);
      after[i] = put.entering();
      positionsInInput[i] = put.positionInInput();
      if (i < before.length) {
        places.add(put.at());
        before[i] = put.leaving();
      }
    }
    return Patch.scattered(places, before, after, gap).admittedFrom(positionsInInput);
  }
}
