package dev.listsmith.rule;

/** What must hold of each change, as a listener would hear of it. A load and a recheck are none. */
public record ChangeRule(String text, RuleBody body) implements ListRule {
  @Override
  public void check(Outcome outcome) {
    if (!outcome.isRecheck()
        && !outcome.list.isBeingMade()
        && !RuleBody.holds(
            body.call(outcome.instance(), outcome.violations().changeOf(outcome.patch())))) {
      throw outcome.refusal(this, outcome.blameOnChange());
    }
  }

  @Override
  public boolean isOfWhole() {
    return true;
  }

  @Override
  public ChangeRule direct() {
    return new ChangeRule(text, body.direct());
  }
}
