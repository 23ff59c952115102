package dev.listsmith.link;

import dev.listsmith.query.runtime.BoundedCache;
import dev.listsmith.query.runtime.PerClass;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps values that concern a declared type and an element class, without keeping the loader of
 * either alive. Each value is stored with the class that may be unloaded first.
 */
public final class TypeCache<V> {
  private static final int MOST_PER_CLASS = 256;

  private final PerClass<BoundedCache<List<?>, V>> byClass =
      new PerClass<>(unused -> new BoundedCache<>(MOST_PER_CLASS));

  /**
   * The value for two classes, or null if none is kept.
   *
   * @param detail whatever else the value depends on; it must refer to no class of the user's
   */
  public @Nullable V get(Class<?> type, @Nullable Class<?> element, List<?> detail) {
    return storeOf(type, element).get(Arrays.asList(type, element, detail));
  }

  /** Keeps a value, and returns it. */
  public V put(Class<?> type, @Nullable Class<?> element, List<?> detail, V value) {
    return storeOf(type, element).put(Arrays.asList(type, element, detail), value);
  }

  private BoundedCache<List<?>, V> storeOf(Class<?> type, @Nullable Class<?> element) {
    return byClass.get(element == null || PerClass.outlives(element, type) ? type : element);
  }
}
