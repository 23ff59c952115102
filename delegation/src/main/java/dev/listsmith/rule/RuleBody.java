package dev.listsmith.rule;

import org.jspecify.annotations.Nullable;

/** The user's code in a hook or a rule. */
public interface RuleBody {
  /**
   * Gives what the code returned. A method without a parameter ignores the argument, and one with
   * two takes them in an array.
   */
  @Nullable Object call(Object instance, @Nullable Object argument);

  /**
   * Runs it as a rule. A void rule gives null, and holds. Boxing a boolean gives one of two
   * constants, so comparing references is safe, and lets the JIT drop the box.
   */
  @SuppressWarnings({"BoxedPrimitiveEquality", "ReferenceEquality"})
  static boolean holds(@Nullable Object returned) {
    return returned != Boolean.FALSE;
  }

  /** The same code, in a form that the JIT can inline where it is a constant. */
  default RuleBody direct() {
    return this;
  }
}
