package dev.listsmith.rule;

import org.jspecify.annotations.Nullable;

/** Makes the public exception for a broken rule, which this package cannot name. */
public interface Violations {
  /**
   * Makes one.
   *
   * @param advice sentences to end the message with, each after a space
   */
  RuntimeException of(String rule, @Nullable Object element, int position, String advice);

  /**
   * The exception for a step or rule that threw: what it threw, if that was its own refusal, or
   * else a new one with that cause.
   */
  RuntimeException from(Throwable thrown, String rule, @Nullable Object element, int position);
}
