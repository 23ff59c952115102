package dev.listsmith.declare;

import dev.listsmith.Lookup;
import dev.listsmith.query.message.Mismatch;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * A method whose generated code calls a handler. Its work depends on the element type or needs
 * access to the user's code, and one generated class must serve every factory.
 */
public sealed interface HandledMethod {
  Method method();

  /**
   * A method that does what a name says, such as a finder, an aggregate or a save.
   *
   * @param target the name that its {@code @Forward} gives; null if its own name counts
   * @param dropsResult whether it returns a collection of its type, whatever the change gives
   * @param asListMethod if the name is that of a list method, why it is not that method; the
   *     likelier mistake, should it be no query either
   */
  record ByName(
      Method method, @Nullable String target, boolean dropsResult, @Nullable Mismatch asListMethod)
      implements HandledMethod {}

  /** A {@code @Lookup} method. */
  record ByLookup(Method method, Lookup lookup) implements HandledMethod {}

  /** A method that forwards to a delegate. The handler only reads that field or accessor. */
  record ToDelegate(Method method, AccessibleObject delegate) implements HandledMethod {}
}
