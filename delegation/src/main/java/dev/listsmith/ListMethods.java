package dev.listsmith;

import dev.listsmith.guard.Changes;
import dev.listsmith.guard.Derivations;
import dev.listsmith.guard.GuardedList;
import dev.listsmith.guard.Questions;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The methods of {@code List} and {@code DelegatingCollection}, and what implements each. */
final class ListMethods {
  private static final Map<String, String> RENAMED =
      Map.of("equals", "isEqualTo", "hashCode", "hashOfElements", "toString", "describe");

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
        boolean wanted = owner != Object.class || RENAMED.containsKey(method.getName());
        if (wanted
            && !Modifier.isStatic(method.getModifiers())
            && !method.isSynthetic()
            && like(method) == null) {
          API.computeIfAbsent(method.getName(), unused -> new ArrayList<>()).add(method);
        }
      }
    }
    for (Class<?> owner :
        List.of(Changes.class, Derivations.class, Questions.class, GuardedList.class)) {
      for (Method method : owner.getMethods()) {
        IMPLEMENTATIONS.computeIfAbsent(method.getName(), unused -> new ArrayList<>()).add(method);
      }
    }
  }

  private ListMethods() {}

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
    names.removeAll(RENAMED.keySet());
    return names;
  }

  /** Whether the methods of that name are there to change the list. */
  static boolean changes(String name) {
    return name.matches("(add|remove|retain|replace).*|set|sort|clear|edit|revalidate");
  }

  static List<Method> named(String name) {
    return API.getOrDefault(name, List.of());
  }

  /** What to call for a method of the API; null for one that a later JDK brought. */
  static @Nullable Method implementationOf(Method api) {
    for (Method candidate :
        IMPLEMENTATIONS.getOrDefault(
            RENAMED.getOrDefault(api.getName(), api.getName()), List.of())) {
      List<Class<?>> parameters = List.of(candidate.getParameterTypes());
      int skipped = Modifier.isStatic(candidate.getModifiers()) ? 1 : 0;
      if (parameters.subList(skipped, parameters.size()).equals(List.of(api.getParameterTypes()))) {
        return candidate;
      }
    }
    return null;
  }

  /** The method of the API with the same name and erased parameters, or null. */
  static @Nullable Method like(Method method) {
    return named(method.getName()).stream()
        .filter(known -> Arrays.equals(known.getParameterTypes(), method.getParameterTypes()))
        .findFirst()
        .orElse(null);
  }

  /** One of the two methods that a generated class has although no interface declares them. */
  static Method extra(String name) {
    return Objects.requireNonNull(IMPLEMENTATIONS.get(name)).get(0);
  }
}
