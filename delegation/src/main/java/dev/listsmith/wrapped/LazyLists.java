package dev.listsmith.wrapped;

import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.reflect.Classes;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Recognises a list that an ORM has not loaded yet. Such a list can take an append without loading,
 * but loads every row as soon as it is asked for its size.
 */
public final class LazyLists {
  /** Hibernate's way to ask, known by name so that we need no dependency. */
  private static final String IS_LOADED = "wasInitialized";

  private static final PerClass<Optional<Method>> IS_LOADED_METHOD =
      new PerClass<>(LazyLists::isLoadedMethodOf);

  private LazyLists() {}

  public static boolean isUnloaded(List<?> list) {
    Optional<Method> isLoaded =
        Classes.isJdk(list.getClass()) ? Optional.empty() : IS_LOADED_METHOD.get(list.getClass());
    try {
      return isLoaded.isPresent() && !(Boolean) isLoaded.get().invoke(list);
    } catch (ReflectiveOperationException unanswered) {
      return false; // loading it is slow, but never wrong
    }
  }

  private static Optional<Method> isLoadedMethodOf(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getName().equals(IS_LOADED) && method.getParameterCount() == 0)
        .filter(method -> method.getReturnType() == boolean.class && method.trySetAccessible())
        .findFirst();
  }
}
