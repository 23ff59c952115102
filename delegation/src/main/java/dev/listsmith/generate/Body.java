package dev.listsmith.generate;

import dev.listsmith.guard.GuardedList;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;

/** What a generated method does. */
public sealed interface Body {
  /**
   * Calls a method of the guarded list.
   *
   * @param fluent whether it drops the result and returns {@code this}
   */
  record OnList(Callee target, boolean fluent) implements Body {
    public OnList(Method target, boolean fluent) {
      this(new Callee(GuardedList.class, target), fluent);
    }
  }

  /** Calls a method of the object that a handler reads from {@code this}. */
  record OnField(int handler, Class<?> receiver, Method target, boolean fluent) implements Body {}

  /** Gives its arguments to a handler. */
  record Handled(int handler) implements Body {}

  /** Runs the user's own body, by way of a direct supertype. */
  record Inherited(Class<?> supertype) implements Body {}

  /** Calls the same method under another erasure. */
  record Bridge(MethodType target) implements Body {}

  /** Throws {@code UnsupportedOperationException}. */
  record Refusal(String message) implements Body {}
}
