package dev.listsmith.query.table;

import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Values;
import org.jspecify.annotations.Nullable;

/** Says which index is meant: of what path, folded or not, hashed or sorted. */
public final class IndexSpec {
  private final Path path;
  private final boolean ignoreCase;
  private final boolean sorted;
  private final boolean declared;
  private final boolean exact;
  private final boolean constantKeys;

  /** Whether values are filed as they are: their keys would lose the order that they know. */
  private final boolean selfOrdered;

  /** Interned, so that a look-up compares references alone. */
  private final String name;

  private IndexSpec(
      Path path, boolean ignoreCase, boolean sorted, boolean declared, boolean exact) {
    this.path = path;
    this.ignoreCase = ignoreCase;
    this.sorted = sorted;
    this.declared = declared;
    this.exact = exact;
    this.constantKeys = exact || Values.isOrderedConstant(path.type().boxed());
    this.selfOrdered = sorted && Values.isSelfOrderedNumber(path.type().boxed());
    this.name =
        ((sorted ? "sorted" : "hash") + " index on " + path + (ignoreCase ? " ignoring case" : ""))
            .intern();
  }

  /** Null if the path may not have such an index. */
  public static @Nullable IndexSpec of(
      Path path, boolean ignoreCase, boolean sorted, boolean declared) {
    Class<?> type = path.type().boxed();
    boolean immutable = path.isImmutable();
    boolean possible = path.isKnown() && type != Object.class && (!sorted || Values.hasOrder(type));
    return possible && (immutable || declared)
        ? new IndexSpec(
            path, ignoreCase, sorted, declared, immutable && Values.isKeyedExactly(type))
        : null;
  }

  /** Whether what the index finds needs no second look: its keys say all, and cannot go stale. */
  public boolean isExact() {
    return exact;
  }

  /** Whether the objects that serve as keys cannot themselves be mutated. */
  boolean hasConstantKeys() {
    return constantKeys;
  }

  boolean isDeclared() {
    return declared;
  }

  boolean isSorted() {
    return sorted;
  }

  /** The sorted index that can stand in for this hashed one, if there is one. */
  @Nullable IndexSpec sortedInstead() {
    return !sorted && Values.isOrderedConstant(path.type().boxed())
        ? new IndexSpec(path, ignoreCase, true, declared, exact)
        : null;
  }

  public @Nullable Object keyOf(Object element) {
    Object value = path.read(element);
    return value == null || selfOrdered ? value : Values.key(value, ignoreCase);
  }

  @Override
  public String toString() {
    return name;
  }
}
