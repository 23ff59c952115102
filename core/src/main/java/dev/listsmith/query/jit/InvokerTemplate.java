package dev.listsmith.query.jit;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Calls a method handle. The JIT inlines a handle only from a static final field, so a busy one
 * gets a {@linkplain Warming copy} of this class to hold it.
 */
final class InvokerTemplate implements Invoker {
  private static final @Nullable MethodHandle OWN =
      Warming.constantOf(MethodHandles.lookup(), MethodHandle.class);

  private final MethodHandle target;

  /** The handle takes two objects, and gives one. */
  InvokerTemplate(MethodHandle target) {
    this.target = target;
  }

  /** For a copy. */
  InvokerTemplate() {
    this(Objects.requireNonNull(OWN));
  }

  @Override
  public @Nullable Object invoke(@Nullable Object first, @Nullable Object second) {
    try {
      return (Object) (OWN != null ? OWN : target).invokeExact(first, second);
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }
}
