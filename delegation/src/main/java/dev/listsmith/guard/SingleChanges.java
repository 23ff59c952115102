package dev.listsmith.guard;

import dev.listsmith.patch.Effect;
import dev.listsmith.patch.Patch;
import dev.listsmith.query.table.Table;
import dev.listsmith.rule.Checks;
import dev.listsmith.rule.RuleRunner;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Gate} for one element of an owned list, which is what most changes are. It takes the
 * same steps and asks the same rules, but a position and an element say all that a patch would, so
 * none is made unless a listener must be told.
 *
 * <p>The caller has seen that the list {@linkplain RootList#isFree is free}.
 */
final class SingleChanges {
  private SingleChanges() {}

  static void insert(OwnedList list, int index, @Nullable Object element) {
    Table table = list.table();
    RuleRunner runner = list.blueprint.runner;
    ReadingMethods.requireGap(index, table.size());
    runner.allowed().require(index == table.size() ? Effect.APPEND : Effect.INSERT);
    Object entering;
    list.beginChange();
    try {
      entering = admit(list, runner, element, index, index);
      table.insert(index, entering);
      if (runner.hasChangeRules()) {
        judge(list, entering, index, 1, Patch.NOTHING);
      }
    } finally {
      list.endChange();
    }
    list.countChange(/* structural= */ true);
    if (list.hasListeners()) {
      Gate.announce(list, Patch.insertion(index, new Object[] {entering}));
    }
  }

  /**
   * The first load of a list whose rules each look at one element, so that it needs no patch
   * either.
   */
  static void fill(OwnedList list, Object[] elements) {
    list.beginChange();
    try {
      list.blueprint.runner.checksFor(elements.length).admitAll(list.instance(), elements);
    } finally {
      list.endChange();
    }
    list.table().splice(0, 0, elements);
    list.countChange(/* structural= */ true);
  }

  static Object set(OwnedList list, int index, @Nullable Object element) {
    Table table = list.table();
    RuleRunner runner = list.blueprint.runner;
    Object leaving = table.get(index);
    runner.allowed().require(Effect.REPLACE);
    Object entering;
    list.beginChange();
    try {
      entering = admit(list, runner, element, index, index + 1);
      table.replace(index, entering);
      if (runner.hasChangeRules()) {
        judge(list, entering, index, 1, new Object[] {leaving});
      }
    } finally {
      list.endChange();
    }
    list.countChange(/* structural= */ false);
    if (list.hasListeners()) {
      Gate.announce(list, Patch.replacement(index, leaving, entering));
    }
    return leaving;
  }

  static Object remove(OwnedList list, int index) {
    Table table = list.table();
    RuleRunner runner = list.blueprint.runner;
    Object leaving = table.get(index);
    runner.allowed().require(Effect.REMOVE);
    list.beginChange();
    try {
      table.delete(index);
      if (runner.hasChangeRules()) {
        judge(list, leaving, index, 0, new Object[] {leaving});
      }
    } finally {
      list.endChange();
    }
    list.countChange(/* structural= */ true);
    if (list.hasListeners()) {
      Gate.announce(list, Patch.removal(index, leaving));
    }
    return leaving;
  }

  /** Checks an element that is to take the place of a range, and gives it as the hooks left it. */
  private static Object admit(
      OwnedList list, RuleRunner runner, @Nullable Object element, int from, int to) {
    Checks checks = runner.checksFor(1);
    Object entering = checks.admit(list.instance(), element, Patch.NO_POSITION);
    if (runner.hasChangeRules()) {
      checks.checkEntry(list, from, to, entering);
    }
    return entering;
  }

  /** Lets the rules read the changed list. If one refuses, what was there is put back. */
  private static void judge(
      OwnedList list, Object cause, int index, int added, Object[] whatWasThere) {
    list.setOnTrial(true);
    try {
      list.blueprint.runner.checksFor(1).checkOutcome(list, cause);
    } catch (Throwable refusal) {
      list.table().splice(index, index + added, whatWasThere);
      throw refusal;
    } finally {
      list.setOnTrial(false);
    }
  }
}
