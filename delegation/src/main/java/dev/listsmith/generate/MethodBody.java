package dev.listsmith.generate;

import dev.listsmith.list.GuardedList;
import dev.listsmith.query.reflect.KotlinMethod;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;

/** What a generated method does. */
public sealed interface MethodBody {
  /**
   * Calls a method of the guarded list.
   *
   * @param fluent whether it drops the result and returns {@code this}
   */
  record CallList(CallTarget target, boolean fluent) implements MethodBody {
    public CallList(Method target, boolean fluent) {
      this(new CallTarget(GuardedList.class, target), fluent);
    }
  }

  /** Calls a method of a delegate: the value of a field or accessor, which a handler reads. */
  record CallDelegate(int handler, Class<?> receiver, Method target, boolean fluent)
      implements MethodBody {}

  /** Gives its arguments to a handler. */
  record CallHandler(int handler, boolean fluent) implements MethodBody {}

  /**
   * Makes a change on a copy of the list, and returns the copy. The change calls the list or a
   * handler.
   */
  record OnCopy(MethodBody change) implements MethodBody {}

  /** Runs the user's own body, by way of a direct supertype. */
  record CallSuper(Class<?> supertype) implements MethodBody {}

  /** Runs the user's own body, which Kotlin moved to a static method that takes the instance. */
  record CallStatic(Method target) implements MethodBody {}

  /** Calls the same method under another erasure. */
  record Bridge(MethodType target) implements MethodBody {}

  /** Boxes the Kotlin values that a method is given, and calls another of this class with them. */
  record Boxing(KotlinMethod method, String target) implements MethodBody {}

  /** Throws {@code UnsupportedOperationException}. */
  record Refuse(String message) implements MethodBody {}
}
