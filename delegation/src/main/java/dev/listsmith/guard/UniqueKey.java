package dev.listsmith.guard;

import dev.listsmith.query.QueryException;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Mismatch;
import dev.listsmith.query.value.Moments;
import dev.listsmith.query.value.Values;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The properties that no two elements may share. */
public final class UniqueKey {
  private final List<Path> paths;
  private final Class<?>[] types;
  private final boolean ignoreCase;

  /** Whether an element's key stays as it is, so that keys can be remembered. */
  final boolean stable;

  /** Whether that is known from its types, and is not just the user's word. */
  final boolean immutable;

  public UniqueKey(List<Path> paths, boolean ignoreCase, Set<String> declaredIndexes) {
    this.paths = paths;
    this.types = paths.stream().map(path -> path.type().boxed()).toArray(Class<?>[]::new);
    this.ignoreCase = ignoreCase;
    this.immutable = paths.stream().allMatch(Path::isImmutable);
    this.stable =
        paths.stream()
            .allMatch(path -> path.isImmutable() || declaredIndexes.contains(path.toString()));
  }

  /** Null if any part is null: such a key never clashes. */
  @Nullable Object of(Object element) {
    Object[] parts = new Object[paths.size()];
    for (int i = 0; i < parts.length; i++) {
      Object value = valueOf(paths.get(i), element);
      if (value == null) {
        return null;
      }
      Object part = Values.distinctKey(value, types[i], ignoreCase);
      // A stored collection may hold such a value beside the Timestamp of its instant, and must
      // open.
      parts[i] = Moments.isFineSubclassOfTimestamp(value) ? List.of(part) : part;
    }
    boolean ordersItself =
        parts.length == 1 && (parts[0] instanceof String || parts[0] instanceof Number);
    return ordersItself ? parts[0] : new OrderedKey(parts);
  }

  private @Nullable Object valueOf(Path path, Object element) {
    try {
      return path.value(element);
    } catch (Mismatch mismatch) {
      throw new QueryException(this + ": " + mismatch.reason());
    }
  }

  @Override
  public String toString() {
    return "unique "
        + paths.stream().map(Path::toString).collect(Collectors.joining(" and "))
        + (ignoreCase ? ", ignoring case" : "");
  }
}
