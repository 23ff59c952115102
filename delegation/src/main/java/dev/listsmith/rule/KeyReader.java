package dev.listsmith.rule;

import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.CompositeKey;
import dev.listsmith.query.value.Moments;
import dev.listsmith.query.value.Values;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a unique key from an element, and says which elements have the same one. */
final class KeyReader {
  private final List<Path> paths;
  private final Class<?>[] types;
  private final boolean ignoreCase;

  KeyReader(List<Path> paths, boolean ignoreCase) {
    this.paths = paths;
    this.types = paths.stream().map(path -> path.type().boxed()).toArray(Class<?>[]::new);
    this.ignoreCase = ignoreCase;
  }

  boolean has(Object element, Object[] values) {
    Object[] own = valuesOf(element);
    return own != null && EnteringKeys.same(keyOf(values), keyOf(own));
  }

  /** An element that cannot be read any more must not keep itself from being replaced. */
  boolean stillHas(Object leaving, Object[] values) {
    try {
      return has(leaving, values);
    } catch (Exception unreadable) {
      return false;
    }
  }

  /** The values of an element's key, or null if any is null: such a key never clashes. */
  Object @Nullable [] valuesOf(Object element) {
    Object[] values = new Object[types.length];
    for (int i = 0; i < values.length; i++) {
      Object value = paths.get(i).value(element);
      if (value == null) {
        return null;
      }
      values[i] = value;
    }
    return values;
  }

  /** An object that is equal exactly for the values that count as the same key. */
  Object keyOf(Object[] values) {
    Object key = null;
    for (int i = values.length - 1; i >= 0; i--) {
      Object part = Values.distinctKey(values[i], types[i], ignoreCase);
      // A stored collection may hold this beside the Timestamp of its instant, and must still open.
      part = Moments.isFineSubclassOfTimestamp(values[i]) ? List.of(part) : part;
      key = key == null ? part : new CompositeKey(part, key);
    }
    return Objects.requireNonNull(key);
  }
}
