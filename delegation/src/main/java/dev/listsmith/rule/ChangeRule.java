package dev.listsmith.rule;

import dev.listsmith.patch.Patch;

/**
 * A rule that judges elements together. It has a method for each route by which contents come to be
 * checked, so a new kind of rule does not compile until it has an answer for them all.
 */
public sealed interface ChangeRule permits UniqueKey, CollectionRule {
  /** Throws if the patch would leave the list breaking this rule. */
  void checkChange(RuledList list, Patch patch);

  /**
   * Throws if what the list holds already breaks this rule.
   *
   * @param waived whether a {@link Waiver} covers these contents as a whole
   */
  void checkContents(RuledList list, Object[] contents, boolean waived);
}
