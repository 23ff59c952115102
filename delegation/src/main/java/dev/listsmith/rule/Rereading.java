package dev.listsmith.rule;

import dev.listsmith.change.Patch;
import dev.listsmith.change.Preview;
import dev.listsmith.query.table.Splices;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs an element rule that has read the list again, for a change of many elements.
 *
 * <p>Each newcomer has passed against the list as it was, and so has not met the others. It must
 * also pass with the earlier ones in, as if they had come one by one, or else against all the
 * others of the outcome. The list shows each of those states from a copy, so the real elements stay
 * as they are.
 */
public final class Rereading {
  private final RuledList list;
  private final Patch patch;
  private final Table withEarlier;

  /** Made only if a newcomer fails with the earlier ones. */
  private @Nullable Table outcome;

  /** The newcomers that were inserted so far, by their index among the entering elements. */
  private final BitSet inserted = new BitSet();

  private int insertions;
  private final List<Object> before;

  private Rereading(RuledList list, Patch patch) {
    this.list = list;
    this.patch = patch;
    this.before = list.contents();
    this.withEarlier = Table.owning(before.toArray());
  }

  /** Throws, or tells the refusals, if a rule that read the list refuses a newcomer. */
  public static void check(Rules rules, RuledList list, Patch patch, RefusalPolicy refusals) {
    List<ElementRule> readers = new ArrayList<>();
    for (ElementStep step : rules.elementSteps()) {
      if (step instanceof ElementRule rule
          && rule.body() instanceof ListReader reader
          && list.wasReadBy(reader.number())) {
        readers.add(rule);
      }
    }
    Rereading rereading = readers.isEmpty() ? null : new Rereading(list, patch);
    for (int nth = 0; rereading != null && nth < patch.newcomers(); nth++) {
      for (ElementRule rule : readers) {
        rereading.judge(rule, nth, refusals);
      }
      if (!refusals.include(patch.positionInInput(nth))) {
        rereading.putIn(nth);
      }
    }
  }

  private void judge(ElementRule rule, int nth, RefusalPolicy refusals) {
    Object element = patch.newcomer(nth);
    int position = patch.positionInInput(nth);
    try {
      list.showing(
          withEarlier,
          () -> {
            Object unused = rule.admit(list.instance(), element, position);
          });
    } catch (Exception | AssertionError refused) {
      if (outcome == null) {
        outcome = Table.owning(new Preview(before, patch.splices()).toArray());
      }
      if (!passesAgainstOthers(rule, list, outcome, patch.positionOf(nth))) {
        refusals.note(refused, rule.text(), Blame.on(element, position));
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
    if (offset < change.leaves(splice)) {
      withEarlier.replace(at, patch.newcomer(nth));
    } else {
      withEarlier.insert(at, patch.newcomer(nth));
      inserted.set(index);
      insertions++;
    }
  }

  /**
   * Whether an element that a list holds already, and that a rule has refused beside itself, passes
   * against all the others. Other threads may be reading the list, so the rule runs on a result.
   */
  static boolean excuses(ElementStep step, RuledList list, Object[] contents, int position) {
    if (!(step instanceof ElementRule rule && rule.body() instanceof ListReader reader)) {
      return false;
    }
    RuledList result = reader.listOf().apply(list.readOnlyResult(Table.owning(Splices.NOTHING)));
    // A new instance has fields of its own, and must not pass for that reason.
    return result.changing(
        () ->
            passesAgainstOthers(rule, result, Table.owning(contents.clone()), position)
                && result.wasReadBy(reader.number()));
  }

  private static boolean passesAgainstOthers(
      ElementRule rule, RuledList list, Table all, int position) {
    Object element = all.get(position);
    boolean[] passes = {false};
    all.delete(position);
    try {
      list.showing(
          all, () -> passes[0] = RuleBody.holds(rule.body().call(list.instance(), element)));
    } catch (Exception | AssertionError refused) {
      // The caller has the first refusal to throw.
    }
    all.insert(position, element);
    return passes[0];
  }
}
