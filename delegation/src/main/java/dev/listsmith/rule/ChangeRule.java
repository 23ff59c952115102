package dev.listsmith.rule;

import dev.listsmith.patch.Patch;
import org.jspecify.annotations.Nullable;

/**
 * A rule that judges elements together. It has a method for each route by which contents come to be
 * checked, so a new kind of rule does not compile until it has an answer for them all.
 */
public sealed interface ChangeRule permits UniqueKey, CollectionRule {
  /** The rule in words. */
  String text();

  /** Throws if the patch would leave the list breaking this rule. */
  void checkChange(RuledList list, Patch patch);

  /**
   * The first half of checking a change of one element of an owned list: throws if the element may
   * not take the place of a range, which is empty or holds one. The list is still as it was.
   *
   * @param kept a rule that the change is known to keep, as a save keeps its own key
   */
  void checkEntry(RuledList list, int from, int to, Object entering, @Nullable ChangeRule kept);

  /**
   * The second half: throws if the list, which now shows the change on trial, breaks this rule.
   *
   * @param cause the element that entered, or else the one that left
   */
  void checkOutcome(RuledList list, @Nullable Object cause);

  /**
   * The same rule, in a form that the JIT can inline where it is a constant. For busy code only.
   */
  default ChangeRule direct() {
    return this;
  }

  /**
   * Throws if what the list holds already breaks this rule.
   *
   * @param waived whether a {@link Waiver} covers these contents as a whole
   */
  void checkContents(RuledList list, Object[] contents, boolean waived);
}
