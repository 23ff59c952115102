package dev.listsmith.link;

import dev.listsmith.query.jit.PerClass;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A value for each pair of a declared type and an element class, which keeps the loader of neither
 * alive. Each value is stored with the class that may be unloaded first.
 */
public final class TypeCache<V> {
  private final BiFunction<Class<?>, @Nullable Class<?>, V> compute;
  private final PerClass<OfClass> byClass = new PerClass<>(OfClass::new);

  /** The values that are stored with one class. */
  private final class OfClass {
    final V withoutElement;
    final Map<Class<?>, V> byElement = new ConcurrentHashMap<>();
    final Map<Class<?>, V> byType = new ConcurrentHashMap<>();

    OfClass(Class<?> owner) {
      withoutElement = compute.apply(owner, null);
    }
  }

  /** The function must be cheap, take any class, and run none of the user's code. */
  public TypeCache(BiFunction<Class<?>, @Nullable Class<?>, V> compute) {
    this.compute = compute;
  }

  public V get(Class<?> type, @Nullable Class<?> element) {
    if (element == null) {
      return byClass.get(type).withoutElement;
    }
    boolean withType = PerClass.outlives(element, type);
    Map<Class<?>, V> values = withType ? byClass.get(type).byElement : byClass.get(element).byType;
    Class<?> other = withType ? element : type;
    V known = values.get(other);
    return known != null
        ? known
        : values.computeIfAbsent(other, unused -> compute.apply(type, element));
  }
}
