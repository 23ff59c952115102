package dev.listsmith.rule;

import dev.listsmith.change.Patch;

/** Makes the public objects of rules, whose classes this package cannot name. */
public interface Violations {
  /** The exception for a rule that a collection has found broken. */
  RuntimeException of(Object instance, String rule, Blame blame);

  /**
   * The violation for a step or rule that threw: what it threw, if that was its own refusal, or
   * else a new one with that cause.
   */
  RuntimeException from(Throwable thrown, Object instance, String rule, Blame blame);

  /** What a rule of a change is given. */
  Object changeOf(Patch patch);
}
