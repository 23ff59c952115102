package dev.listsmith.query.reflect;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A value for each class that keeps no class loader alive: neither the class's, nor ours. A plain
 * {@code ClassValue} on a class such as {@code String} would pin our loader for good.
 */
public final class PerClass<V> {
  private final Function<Class<?>, V> compute;
  private final Map<Class<?>, V> ofLastingClasses = new ConcurrentHashMap<>();
  private final ClassValue<V> ofPassingClasses =
      new ClassValue<>() {
        @Override
        protected V computeValue(Class<?> type) {
          return compute.apply(type);
        }
      };

  public PerClass(Function<Class<?>, V> compute) {
    this.compute = compute;
  }

  public V get(Class<?> type) {
    V known = ofLastingClasses.get(type);
    if (known != null) {
      return known;
    }
    return outlives(type, PerClass.class)
        ? ofLastingClasses.computeIfAbsent(type, compute)
        : ofPassingClasses.get(type);
  }

  /** Whether the first class's loader is the second's, or one of its ancestors. */
  public static boolean outlives(Class<?> first, Class<?> second) {
    ClassLoader wanted = first.getClassLoader();
    ClassLoader loader = second.getClassLoader();
    while (loader != wanted && loader != null) {
      loader = loader.getParent();
    }
    return loader == wanted;
  }
}
