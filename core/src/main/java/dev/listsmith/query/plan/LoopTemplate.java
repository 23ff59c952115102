package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.runtime.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** The pattern for a compiled scan. Each gets a copy, in which its whole test is a constant. */
public final class LoopTemplate implements ScanLoop {
  private static final MethodHandle TEST = Handles.heldBy(MethodHandles.lookup());

  @Override
  public int collect(
      Object[] elements, int from, int to, Matcher[] matchers, int[] found, int filled) {
    int count = filled;
    try {
      for (int position = from; position < to; position++) {
        if ((boolean) TEST.invokeExact(elements[position], matchers)) {
          found[count++] = position;
          if (count == found.length) {
            break;
          }
        }
      }
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
    return count;
  }
}
