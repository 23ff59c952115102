package dev.listsmith.rule;

import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.CompositeKey;
import dev.listsmith.query.value.Moments;
import dev.listsmith.query.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a unique key from an element, and says which elements have the same one. */
final class KeyReader {
  private final Path[] paths;
  private final Class<?>[] types;
  private final boolean ignoreCase;

  KeyReader(List<Path> paths, boolean ignoreCase) {
    this.paths = paths.toArray(new Path[0]);
    this.types = paths.stream().map(path -> path.type().boxed()).toArray(Class<?>[]::new);
    this.ignoreCase = ignoreCase;
  }

  boolean haveSameKey(Object element, Object other) {
    Object key = keyOf(element);
    return key != null && EnteringKeys.same(key, keyOf(other));
  }

  /**
   * An object that is equal exactly for the elements that have the same key. It is null if any part
   * of the key is: such a key never clashes.
   */
  @Nullable Object keyOf(Object element) {
    Object key = null;
    for (int i = 0; i < paths.length; i++) {
      Object value = paths[i].value(element);
      if (value == null) {
        return null;
      }
      Object part = Values.distinctKey(value, types[i], ignoreCase);
      // A stored collection may hold this beside the Timestamp of its instant, and must still open.
      part = Moments.isFineSubclassOfTimestamp(value) ? List.of(part) : part;
      key = key == null ? part : new CompositeKey(part, key);
    }
    return key;
  }
}
