package dev.listsmith.guard;

import org.jspecify.annotations.Nullable;

/**
 * What a generated method calls when it is not a plain forward. It picks the form that fits its
 * parameters.
 */
public interface Handler {
  @Nullable Object run(GuardedList list, @Nullable Object[] arguments);

  default @Nullable Object runWith(GuardedList list, @Nullable Object argument) {
    return run(list, new Object[] {argument});
  }

  default @Nullable Object runWithInt(GuardedList list, int argument) {
    return runWith(list, argument);
  }
}
