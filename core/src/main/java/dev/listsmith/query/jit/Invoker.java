package dev.listsmith.query.jit;

import org.jspecify.annotations.Nullable;

/**
 * Calls one method or constructor, or reads one field, that is known only at run time. Each user of
 * it hides it behind an interface that says what the call is for.
 */
public interface Invoker {
  /** A member that takes only the first argument ignores the second; a void one gives null. */
  @Nullable Object invoke(@Nullable Object first, @Nullable Object second);

  /**
   * The form to hold as a constant, through which the JIT can inline the member. It may have to be
   * made, so only code that is busy should ask.
   */
  default Invoker direct() {
    return this;
  }
}
