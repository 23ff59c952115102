package dev.listsmith.generate;

import java.lang.invoke.MethodType;

/**
 * One method of a generated class.
 *
 * @param modifiers as in {@code java.lang.reflect.Modifier}
 * @param cell its place among the cached methods, or {@link #NOT_CACHED}
 */
public record Stub(int modifiers, String name, MethodType type, Body body, int cell) {
  public static final int NOT_CACHED = -1;

  boolean isCached() {
    return cell != NOT_CACHED;
  }
}
