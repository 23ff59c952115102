package dev.listsmith.declare;

import dev.listsmith.query.reflect.TypeRef;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The compiler's rules for passing a value, and for picking one method or constructor of many. */
final class Overloads {
  private static final List<Class<?>> WIDENING =
      List.of(Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);

  private Overloads() {}

  /** Whether Java would pass a value of one class as the other. */
  static boolean isAssignable(Class<?> from, Class<?> to, boolean boxing) {
    if (from.isPrimitive() != to.isPrimitive() && !boxing) {
      return false;
    } else if (TypeRef.box(to).isAssignableFrom(TypeRef.box(from))) {
      return true;
    }
    // A char widens to the same types as a short.
    int rank = WIDENING.indexOf(from == char.class ? Short.class : TypeRef.box(from));
    return to.isPrimitive() && rank >= 0 && WIDENING.indexOf(TypeRef.box(to)) > rank;
  }

  static boolean fit(List<Class<?>> given, List<Class<?>> wanted, boolean boxing) {
    return given.size() == wanted.size()
        && IntStream.range(0, given.size())
            .allMatch(i -> isAssignable(given.get(i), wanted.get(i), boxing));
  }

  /** The last candidate whose parameters could be passed to all the others, or null. */
  static <T> @Nullable T mostSpecific(
      List<T> candidates, Function<T, List<Class<?>>> parameters, boolean boxing) {
    T best = null;
    for (T candidate : candidates) {
      List<Class<?>> own = parameters.apply(candidate);
      if (candidates.stream().allMatch(other -> fit(own, parameters.apply(other), boxing))) {
        best = candidate;
      }
    }
    return best;
  }
}
