package dev.listsmith.rule;

import java.util.List;

/**
 * A rule that judges elements together. It has one check, which a load, a change of any size, a
 * recheck and {@code violations} all reach.
 */
public interface ListRule {
  /** The rule in words. */
  String text();

  /** Throws if the list, which shows the outcome of a change, breaks this rule. */
  void check(Outcome outcome);

  /**
   * Whether a part of a list that keeps this rule may break it. Such a rule runs after the others,
   * and not on a query's result until that is changed.
   */
  default boolean isOfWhole() {
    return false;
  }

  /** The groups within which it holds, if it must know which one an element has left. */
  default Groups groups() {
    return Groups.ONE;
  }

  /** Whether release 1.0 failed to run it, so that a {@link Waiver} covers it. */
  default boolean overlooked() {
    return false;
  }

  /**
   * The same rule, in a form that the JIT can inline where it is a constant. For busy code only.
   */
  default ListRule direct() {
    return this;
  }

  /** Joins the rules that the type and its supertypes have declared before it. */
  default void addTo(List<ListRule> earlier, RuleSite site) {
    earlier.add(this);
  }
}
