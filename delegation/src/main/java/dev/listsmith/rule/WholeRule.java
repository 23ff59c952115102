package dev.listsmith.rule;

/**
 * What must hold of the whole collection: an {@code @Invariant} with no parameter. The user's code
 * reads the outcome through the collection's ordinary methods.
 */
public record WholeRule(String text, RuleBody body, boolean overlooked) implements ListRule {
  @Override
  public void check(Outcome outcome) {
    if (!RuleBody.holds(body.call(outcome.instance(), null))) {
      throw outcome.refusal(this, outcome.blameOnChange());
    }
  }

  @Override
  public boolean isOfWhole() {
    return true;
  }

  @Override
  public WholeRule direct() {
    return new WholeRule(text, body.direct(), overlooked);
  }
}
