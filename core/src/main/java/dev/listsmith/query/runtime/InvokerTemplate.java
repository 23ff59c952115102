package dev.listsmith.query.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pattern for an invoker. {@link Handles} makes a copy of it for each handle. */
final class InvokerTemplate implements Invoker {
  private static final MethodHandle TARGET =
      Objects.requireNonNull(Copies.constantOf(MethodHandles.lookup(), MethodHandle.class));

  @Override
  public @Nullable Object invoke(@Nullable Object first, @Nullable Object second) {
    try {
      return (Object) TARGET.invokeExact(first, second);
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }
}
