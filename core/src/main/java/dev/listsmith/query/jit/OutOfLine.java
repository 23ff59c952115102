package dev.listsmith.query.jit;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a slow path out of the machine code of the quick path beside it.
 *
 * <p>The JIT inlines each call that has been made a hundred times, with all that it calls in turn.
 * An append that now and then updates an index would so come to hold all the code of indexes. That
 * uses up the JIT's budget before it reaches the rest of the append, and makes the append too large
 * to be inlined into its caller. Java has no annotation against this, but the JIT cannot see
 * through a method handle that is no constant. Such a call costs a few nanoseconds.
 */
public final class OutOfLine {
  // Not final, or they would be constants.
  private static MethodHandle get = Handles.find(MethodHandles.lookup(), Supplier.class, "get");
  private static MethodHandle run = Handles.find(MethodHandles.lookup(), Runnable.class, "run");

  private OutOfLine() {}

  @SuppressWarnings("unchecked") // it is what the supplier gave
  public static <T extends @Nullable Object> T get(Supplier<T> slowPath) {
    try {
      return (T) (Object) get.invokeExact(slowPath);
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }

  public static void run(Runnable slowPath) {
    try {
      run.invokeExact(slowPath);
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }
}
