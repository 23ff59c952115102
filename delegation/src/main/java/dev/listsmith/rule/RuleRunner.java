package dev.listsmith.rule;

import dev.listsmith.change.AllowedEffects;
import dev.listsmith.change.Cause;
import dev.listsmith.change.Patch;
import dev.listsmith.query.jit.Warming;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a set of rules, and gives them code of their own once they are busy. Factories that add no
 * rule of their own share their type's runner, so that they become busy together.
 */
public final class RuleRunner extends Warming<Checks> {

  /** The JIT would not inline more, and a handle of hundreds could exhaust the stack. */
  private static final int MOST_RULES_TO_SPECIALISE = 32;

  private final Rules rules;
  private final AllowedEffects allowed;

  private final boolean hasListRules;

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
    this.hasListRules = !rules.listRules().isEmpty();
    this.shared = new ChecksTemplate(rules);
  }

  public AllowedEffects allowed() {
    return allowed;
  }

  /** Whether any rule judges elements together. */
  public boolean hasListRules() {
    return hasListRules;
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
    return rules.elementSteps().size() + rules.listRules().size() > MOST_RULES_TO_SPECIALISE
        ? shared
        : copier.copy(
            Checks.class, ChecksTemplate.class, MethodHandles.lookup(), JoinedRules.of(rules));
  }

  /** What must pass while a list shows the outcome of a patch; null if nothing must. */
  public @Nullable Runnable judgeOf(RuledList list, Patch patch) {
    return hasListRules ? new Outcome(list, patch, checksFor(0)) : null;
  }

  /** Checks what a list holds already. No hook runs. */
  public void recheck(RuledList list, Object[] contents) {
    Checks checks = checksFor(contents.length);
    checks.recheckAll(list, contents);
    if (hasListRules) {
      boolean waived = rules.waiver().coversWhole(contents);
      Outcome outcome = new Outcome(list, Patch.insertion(0, contents, Cause.RECHECK), checks);
      if (!waived && !list.isPartial()) {
        outcome.run();
        return;
      }
      for (ListRule rule : rules.listRules()) {
        if (!(rule.isOfWhole() && list.isPartial()) && !(rule.overlooked() && waived)) {
          rule.check(outcome);
        }
      }
    }
  }

  public Rules rules() {
    return rules;
  }
}
