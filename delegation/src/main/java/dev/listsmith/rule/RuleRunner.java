package dev.listsmith.rule;

import dev.listsmith.patch.AllowedEffects;
import dev.listsmith.patch.Patch;
import dev.listsmith.query.runtime.Warming;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/**
 * Runs a set of rules, and gives them code of their own once they are busy. Factories that add no
 * rule of their own share their type's runner, so that they become busy together.
 */
public final class RuleRunner extends Warming<Checks> {

  /** The JIT would not inline more, and a handle of hundreds could exhaust the stack. */
  private static final int MOST_RULES_TO_SPECIALISE = 32;

  private final Rules rules;
  private final AllowedEffects allowed;

  private final boolean hasChangeRules;

  private final Checks shared;

  /** For rules that last as long as their type. */
  public static RuleRunner ofType(Rules rules) {
    return new RuleRunner(rules, Threshold.ELEMENTS_CHECKED);
  }

  /** For rules that include some of one factory's own, and are dropped with it. */
  public static RuleRunner ofOneFactory(Rules rules) {
    return new RuleRunner(rules, Threshold.ELEMENTS_CHECKED_FOR_ONE_FACTORY);
  }

  private RuleRunner(Rules rules, Threshold threshold) {
    super(threshold);
    this.rules = rules;
    this.allowed = rules.allowed();
    this.hasChangeRules = !rules.changeRules().isEmpty();
    this.shared = new RuleLoops(rules);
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
    Checks own = ownFor(elements);
    return own != null ? own : shared;
  }

  /** The checks to hold as a constant. They may have to be made, so only busy code should ask. */
  public Checks direct() {
    return Objects.requireNonNullElse(ownNow(), shared);
  }

  @Override
  protected Checks makeOwn(Copier copier) {
    return rules.elementSteps().size() + rules.changeRules().size() > MOST_RULES_TO_SPECIALISE
        ? shared
        : copier.copy(Checks.class, RuleLoops.class, MethodHandles.lookup(), JoinedRules.of(rules));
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
