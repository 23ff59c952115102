package dev.listsmith;

import dev.listsmith.query.message.Mismatch;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with a declaration, so that one exception can say it all. */
final class Faults {
  private final Set<String> lines = new TreeSet<>();

  void add(String where, String what) {
    lines.add(where + ": " + what);
  }

  void add(Method method, String what) {
    add(describe(method), what);
  }

  void addAll(Faults others) {
    lines.addAll(others.lines);
  }

  /** What an attempt gives, or null if it meets a fault. */
  <T> @Nullable T attempt(String where, Supplier<@Nullable T> attempt) {
    try {
      return attempt.get();
    } catch (Mismatch mismatch) {
      add(where, mismatch.reason());
      return null;
    }
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  void throwIfAny(Class<?> type) {
    if (!isEmpty()) {
      throw new DefinitionException(
          type.getSimpleName() + " cannot be implemented:\n  " + String.join("\n  ", lines));
    }
  }

  static String describe(Method method) {
    return method.getName() + describe(method.getParameterTypes());
  }

  static String describe(Class<?>[] parameters) {
    StringJoiner names = new StringJoiner(", ", "(", ")");
    for (Class<?> parameter : parameters) {
      names.add(parameter.getSimpleName());
    }
    return names.toString();
  }
}
