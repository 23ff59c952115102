package dev.listsmith.link;

import dev.listsmith.guard.GuardedList;
import dev.listsmith.guard.Handler;
import dev.listsmith.query.finder.Runner;
import dev.listsmith.query.runtime.Copies;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hands a declared method's arguments to its busy query. Only {@linkplain Copies copies} of this
 * class are used, so the JIT can inline the query into the generated method.
 */
final class BusyHandler extends Handler {
  private static final Runner RUNNER =
      Objects.requireNonNull(Copies.constantOf(MethodHandles.lookup(), Runner.class));

  @Override
  public @Nullable Object run(GuardedList list, @Nullable Object[] arguments) {
    return RUNNER.run(list, arguments);
  }

  @Override
  public @Nullable Object runWith(GuardedList list, @Nullable Object argument) {
    return RUNNER.run(list, new Object[] {argument});
  }
}
