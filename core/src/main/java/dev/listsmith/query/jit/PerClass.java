package dev.listsmith.query.jit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value for each class that keeps no class loader alive: neither the class's, nor ours. A plain
 * {@code ClassValue} on a class such as {@code String} would pin our loader for good.
 *
 * <p>No lock is held while a value is computed, because that can run a user's code: reading an
 * annotation initializes the enums that it names, and one of those may ask for the same value. So a
 * value may be computed twice, and computing must have no lasting effect. Every caller gets the one
 * that was finished first.
 */
public final class PerClass<V> {
  private static final @Nullable ClassLoader OUR_LOADER = PerClass.class.getClassLoader();

  private final Function<Class<?>, V> compute;
  private final Map<Class<?>, V> ofClassesThatOutliveUs = new ConcurrentHashMap<>();
  private final ClassValue<V> ofOtherClasses =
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
    if (type.getClassLoader() == OUR_LOADER || !outlives(type, PerClass.class)) {
      return ofOtherClasses.get(type);
    }
    V known = ofClassesThatOutliveUs.get(type);
    if (known != null) {
      return known;
    }
    V computed = compute.apply(type);
    V earlier = ofClassesThatOutliveUs.putIfAbsent(type, computed);
    return earlier != null ? earlier : computed;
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
