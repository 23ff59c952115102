package dev.listsmith.generate;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;

/**
 * One method of a generated class.
 *
 * @param modifiers as in {@code java.lang.reflect.Modifier}
 * @param cacheIndex its place among the cached methods, or {@link #NOT_CACHED}
 * @param parameterNames empty if unknown. Frameworks read them, as for the key of a cache
 */
public record GeneratedMethod(
    int modifiers,
    String name,
    MethodType type,
    MethodBody body,
    int cacheIndex,
    List<String> parameterNames) {
  public static final int NOT_CACHED = -1;

  public GeneratedMethod(
      int modifiers, String name, MethodType type, MethodBody body, int cacheIndex) {
    this(modifiers, name, type, body, cacheIndex, List.of());
  }

  /** The names that the compiler has kept for a method's parameters. */
  public static List<String> parameterNamesOf(Method method) {
    List<String> names = new ArrayList<>();
    if (method.getDeclaringClass().getClassLoader() != null) {
      for (Parameter parameter : method.getParameters()) {
        if (!parameter.isNamePresent()) {
          return List.of();
        }
        names.add(parameter.getName());
      }
    }
    return names;
  }

  boolean isCached() {
    return cacheIndex != NOT_CACHED;
  }
}
