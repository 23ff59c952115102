package dev.listsmith.guard;

import dev.listsmith.patch.Effect;
import dev.listsmith.rule.AppendChecker;
import dev.listsmith.rule.Rules;

/**
 * A set of rules, with the code that is made for them once they are busy. Factories that add no
 * rule of their own should share their type's.
 */
public final class RuleRunner {
  final Rules rules;
  final AppendChecker appends;

  /** Whether an append concerns its own element and nothing else, so that it needs no patch. */
  final boolean appendsAlone;

  public RuleRunner(Rules rules) {
    this.rules = rules;
    this.appends = new AppendChecker(rules);
    this.appendsAlone = rules.allowed().include(Effect.APPEND) && rules.changeRules().isEmpty();
  }
}
