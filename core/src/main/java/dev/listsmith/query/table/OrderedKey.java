package dev.listsmith.query.table;

import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Values;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key that a {@code HashMap} can put in a tree, so that colliding hashes do not make a load
 * quadratic. Equal keys compare as 0; so may unequal ones, which the map then tells apart slowly.
 */
public final class OrderedKey implements Comparable<OrderedKey> {
  private static final PerClass<List<Path>> COMPONENTS = new PerClass<>(OrderedKey::componentsOf);

  private final Object key;

  public OrderedKey(Object key) {
    this.key = key;
  }

  @Override
  public int compareTo(OrderedKey other) {
    return compare(key, other.key);
  }

  private static int compare(@Nullable Object a, @Nullable Object b) {
    Class<?> family = familyOf(a);
    Class<?> otherFamily = familyOf(b);
    if (a == null || b == null || family != otherFamily) {
      return family.getName().compareTo(otherFamily.getName());
    } else if (a instanceof CompositeKey x && b instanceof CompositeKey y) {
      int order = compare(x.first, y.first);
      return order != 0 ? order : compare(x.rest, y.rest);
    } else if (a instanceof Comparable<?>) {
      return Values.compare(a, b);
    }
    for (Path component : COMPONENTS.get(family)) {
      int order = compare(component.value(a), component.value(b));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /**
   * Values of different families are never equal. They must not tie either: a tree loses keys
   * unless ties are transitive. All values that have no order are one family.
   */
  private static Class<?> familyOf(@Nullable Object value) {
    if (value == null) {
      return Void.class;
    } else if (value instanceof CompositeKey) {
      return CompositeKey.class;
    } else if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass();
    } else if (!(value instanceof Comparable<?>)) {
      return COMPONENTS.get(value.getClass()).isEmpty() ? Object.class : value.getClass();
    }
    Class<?> family = value.getClass();
    while (Comparable.class.isAssignableFrom(family.getSuperclass())) {
      family = family.getSuperclass();
    }
    return family;
  }

  /** The components of a record whose {@code equals} is the compiler's, which is marked final. */
  private static List<Path> componentsOf(Class<?> type) {
    try {
      if (!type.isRecord()
          || !Modifier.isFinal(type.getMethod("equals", Object.class).getModifiers())) {
        return List.of();
      }
      Schema schema = Schema.forCode(TypeRef.of(type), false);
      return Arrays.stream(type.getRecordComponents())
          .map(component -> schema.path(component.getName()))
          .toList();
    } catch (NoSuchMethodException | Mismatch closed) {
      return List.of();
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrderedKey ordered && key.equals(ordered.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
