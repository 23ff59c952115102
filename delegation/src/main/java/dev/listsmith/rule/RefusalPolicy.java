package dev.listsmith.rule;

import dev.listsmith.query.jit.Handles;

/** What becomes of a refusal: a change stops at the first, and {@code violations} goes on. */
public interface RefusalPolicy {
  RefusalPolicy THROWN =
      (thrown, rule, blame) -> {
        throw Handles.rethrow(thrown);
      };

  /** Takes what a rule threw. */
  void note(Throwable thrown, String rule, Blame blame);

  /** Whether the element at a position of the input has been refused. */
  default boolean include(int position) {
    return false;
  }

  /** Whether one rule has refused it. */
  default boolean include(ElementRule rule, int position) {
    return false;
  }
}
