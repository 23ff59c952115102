package dev.listsmith.generate;

import java.lang.invoke.MethodType;

/**
 * One method of a generated class.
 *
 * @param modifiers as in {@code java.lang.reflect.Modifier}
 * @param cacheIndex its place among the cached methods, or {@link #NOT_CACHED}
 */
public record GeneratedMethod(
    int modifiers, String name, MethodType type, MethodBody body, int cacheIndex) {
  public static final int NOT_CACHED = -1;

  boolean isCached() {
    return cacheIndex != NOT_CACHED;
  }
}
