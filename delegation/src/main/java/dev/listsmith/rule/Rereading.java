package dev.listsmith.rule;

import dev.listsmith.change.Patch;
import dev.listsmith.change.Preview;
import dev.listsmith.query.table.Splices;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Runs an element rule that has read the list again, for a change of many elements.
 *
 * <p>Each newcomer has passed against the list as it was, and so has not met the others. It must
 * also pass with the earlier ones in, as if they had come one by one, or else against all the
 * others of the outcome. The list shows each of those states from a copy, so the real elements stay
 * as they are.
 */
public final class Rereading {
  private final Patch patch;
  private final Table withEarlier;

  /** The elements that leave for good. A newcomer does not replace one that only moves. */
  private final Set<Object> departed = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The newcomers that were inserted so far, by their index among the entering elements. */
  private final BitSet inserted = new BitSet();

  private int insertions;

  private Rereading(List<Object> before, Patch patch) {
    this.patch = patch;
    this.withEarlier = Table.owning(before.toArray());
    Collections.addAll(departed, patch.departed());
  }

  /** Throws, or tells the refusals, if a rule that read the list refuses a newcomer. */
  public static void check(Rules rules, RuledList list, Patch patch, RefusalPolicy refusals) {
    List<ElementRule> readers = new ArrayList<>();
    for (ElementStep step : rules.elementSteps()) {
      if (step instanceof ElementRule rule && rule.hasRead(list)) {
        readers.add(rule);
      }
    }
    if (readers.isEmpty()) {
      return;
    }
    Rereading rereading = new Rereading(list.contents(), patch);
    SecondChance chance =
        SecondChance.inChange(list, new Preview(list.contents(), patch.splices()));
    for (int nth = 0; nth < patch.newcomers(); nth++) {
      Object element = patch.newcomer(nth);
      int position = patch.positionInInput(nth);
      for (ElementRule rule : readers) {
        try {
          if (!refusals.include(rule, position)) {
            chance.require(rule, rereading.withEarlier, element, patch.positionOf(nth), position);
          }
        } catch (Exception | AssertionError refused) {
          refusals.note(refused, rule.text(), Blame.on(element, position));
        }
      }
      if (!refusals.include(position)) {
        rereading.putIn(nth);
      }
    }
  }

  /** Puts a newcomer in the place of the element that it replaces, or else where it will stand. */
  private void putIn(int nth) {
    Splices change = patch.splices();
    int index = ~change.originOf(patch.positionOf(nth));
    int splice = change.spliceOfEntering(index);
    int offset = index - change.firstEntering(splice);
    int shift = inserted.length() <= index ? insertions : inserted.get(0, index).cardinality();
    int at = change.at(splice) + Math.min(offset, change.leaves(splice)) + shift;
    if (offset < change.leaves(splice) && departed.contains(withEarlier.get(at))) {
      withEarlier.replace(at, patch.newcomer(nth));
    } else {
      withEarlier.insert(at, patch.newcomer(nth));
      inserted.set(index);
      insertions++;
    }
  }
}
