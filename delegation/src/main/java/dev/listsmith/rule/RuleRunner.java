package dev.listsmith.rule;

import dev.listsmith.patch.AllowedEffects;
import dev.listsmith.patch.Patch;

/**
 * Runs a set of rules, and gives them code of their own once they are busy. Factories that add no
 * rule of their own share their type's runner, so that they become busy together.
 */
public final class RuleRunner {
  /**
   * How many elements are checked before the rules get a class of their own. It is high enough that
   * a program's first use, or a factory that is soon dropped, never makes one.
   */
  private static final int ELEMENTS_TO_SPECIALISE = 5_000;

  /** The JIT would not inline more, and a handle of hundreds could exhaust the stack. */
  private static final int MOST_RULES_TO_SPECIALISE = 32;

  private final Rules rules;
  private final AllowedEffects allowed;

  private final boolean hasChangeRules;

  // Collections in other threads may race on these two, which at worst makes a second class.
  private Checks checks;
  private int elementsLeft = ELEMENTS_TO_SPECIALISE;

  public RuleRunner(Rules rules) {
    this.rules = rules;
    this.allowed = rules.allowed();
    this.hasChangeRules = !rules.changeRules().isEmpty();
    this.checks = Checks.shared(rules);
  }

  public AllowedEffects allowed() {
    return allowed;
  }

  /** Whether any rule judges elements together. */
  public boolean hasChangeRules() {
    return hasChangeRules;
  }

  /** The checks to use for a change that concerns so many elements. */
  public Checks checksFor(int elements) {
    if (elementsLeft > 0) {
      count(elements);
    }
    return checks;
  }

  /** Whether the checks are now as quick as they will get. */
  public boolean isBusy() {
    return elementsLeft <= 0;
  }

  private void count(int elements) {
    int left = elementsLeft - elements;
    elementsLeft = left;
    if (left <= 0
        && rules.elementSteps().size() + rules.changeRules().size() <= MOST_RULES_TO_SPECIALISE) {
      checks = Checks.specialised(rules);
    }
  }

  /** Throws to refuse a change. The hooks write their results into the patch. */
  public void checkChange(RuledList list, Patch patch) {
    Object instance = list.instance();
    Checks current = checksFor(patch.after().length);
    if (patch.isAllInputInOrder()) {
      current.admitAll(instance, patch.after());
    } else if (!patch.isAdmitted()) {
      patch.admit((element, position) -> current.admit(instance, element, position));
    }
    if (hasChangeRules) {
      for (ChangeRule rule : rules.changeRules()) {
        rule.checkChange(list, patch);
      }
    }
  }

  /** Checks what a list holds already. No hook runs. */
  public void checkContents(RuledList list, Object[] contents) {
    checksFor(contents.length).recheckAll(list.instance(), contents);
    if (hasChangeRules) {
      boolean waived = rules.waiver().coversWhole(contents);
      for (ChangeRule rule : rules.changeRules()) {
        rule.checkContents(list, contents, waived);
      }
    }
  }

  public Rules rules() {
    return rules;
  }
}
