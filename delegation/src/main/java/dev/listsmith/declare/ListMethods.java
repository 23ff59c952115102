package dev.listsmith.declare;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forwarding;
import dev.listsmith.list.ChangingMethods;
import dev.listsmith.list.GuardedList;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The methods of {@code List} and {@code DelegatingCollection}, and what implements each.
 *
 * <p>{@link GuardedList} implements those same interfaces, so the compiler has already matched each
 * method with its implementation. This class only finds the match again, by name and parameters.
 */
final class ListMethods {
  /** These have a meaning for every object, so a type cannot hide them. */
  private static final Set<String> OF_OBJECT = Set.of("equals", "hashCode", "toString");

  private static final Map<String, List<Method>> API = new TreeMap<>();
  private static final Map<String, List<Method>> IMPLEMENTATIONS = new HashMap<>();

  static {
    for (Class<?> owner :
        List.of(
            DelegatingCollection.class,
            List.class,
            Collection.class,
            Iterable.class,
            Object.class)) {
      for (Method method : MethodGroup.declaredBy(owner)) {
        boolean wanted = owner != Object.class || OF_OBJECT.contains(method.getName());
        if (wanted
            && !Modifier.isStatic(method.getModifiers())
            && !method.isSynthetic()
            && like(method) == null) {
          add(method, API);
        }
      }
    }
    for (Method method : GuardedList.class.getMethods()) {
      if (!method.isBridge() && !MethodGroup.isLibrary(method.getDeclaringClass())) {
        add(method, IMPLEMENTATIONS);
      }
    }
  }

  private ListMethods() {}

  private static void add(Method method, Map<String, List<Method>> byName) {
    byName.computeIfAbsent(method.getName(), unused -> new ArrayList<>()).add(method);
  }

  static Set<String> names() {
    return API.keySet();
  }

  /** The names that {@link Forwarding} may hide. */
  static Set<String> hideable() {
    Set<String> names =
        new TreeSet<>(
            Set.of(
                "edit",
                "reversed",
                "addFirst",
                "addLast",
                "getFirst",
                "getLast",
                "removeFirst",
                "removeLast"));
    Arrays.stream(List.class.getMethods())
        .filter(method -> !Modifier.isStatic(method.getModifiers()))
        .forEach(method -> names.add(method.getName()));
    names.removeAll(OF_OBJECT);
    return names;
  }

  /** Whether a method of the guarded list is one that changes it. */
  static boolean changes(Method implementation) {
    return implementation.getDeclaringClass() == ChangingMethods.class;
  }

  /** The names of the methods that can leave the list with other contents. */
  static Set<String> namesOfChanges() {
    Set<String> names = new TreeSet<>();
    IMPLEMENTATIONS.values().stream()
        .flatMap(List::stream)
        .filter(ListMethods::changes)
        .forEach(method -> names.add(method.getName()));
    names.remove("revalidate");
    return names;
  }

  static List<Method> named(String name) {
    return API.getOrDefault(name, List.of());
  }

  /** What to call for a method of the API; null for one that a later JDK brought. */
  static @Nullable Method implementationOf(Method api) {
    return like(api, IMPLEMENTATIONS);
  }

  /** The method of the API with the same name and erased parameters, or null. */
  static @Nullable Method like(Method method) {
    return like(method, API);
  }

  private static @Nullable Method like(Method method, Map<String, List<Method>> byName) {
    for (Method candidate : byName.getOrDefault(method.getName(), List.of())) {
      if (Arrays.equals(candidate.getParameterTypes(), method.getParameterTypes())) {
        return candidate;
      }
    }
    return null;
  }
}
