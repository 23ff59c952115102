package dev.listsmith.query.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The pattern for an invoker. {@link Handles} makes a copy of it for each handle. */
public final class InvokerTemplate implements Invoker {
  private static final MethodHandle TARGET = Handles.heldBy(MethodHandles.lookup());

  @Override
  public @Nullable Object invoke(@Nullable Object first, @Nullable Object second) {
    try {
      return (Object) TARGET.invokeExact(first, second);
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }
}
