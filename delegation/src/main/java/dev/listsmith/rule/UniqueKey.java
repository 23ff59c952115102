package dev.listsmith.rule;

import dev.listsmith.patch.Patch;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.message.Excerpt;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Moments;
import dev.listsmith.query.value.Values;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The properties that no two elements may share. */
public final class UniqueKey implements ChangeRule {
  private static final int SMALLEST_TO_REMEMBER = 16;

  private final Violations violations;
  private final List<Path> paths;
  private final Class<?>[] types;
  private final boolean ignoreCase;

  /** Whether an element's key stays as it is, so that keys can be remembered. */
  private final boolean stable;

  /** Whether that is known from its types, and is not just the user's word. */
  private final boolean immutable;

  public UniqueKey(
      List<Path> paths, boolean ignoreCase, Set<String> declaredIndexes, Violations violations) {
    this.violations = violations;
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
  public void checkChange(RuledList list, Patch patch) {
    Map<Object, Integer> entering = entering(patch);
    if (!entering.isEmpty() && !checkFromMemory(entering, list, patch)) {
      checkByScan(entering, list.contents(), patch);
    }
  }

  @Override
  public void checkContents(RuledList list, Object[] contents, boolean waived) {
    Map<Object, Integer> unused = entering(Patch.insertion(0, contents).inBulk());
  }

  /** The place in the input of each entering key. It throws if two of them clash. */
  private Map<Object, Integer> entering(Patch patch) {
    Object[] added = patch.addedInInputOrder();
    Map<Object, Integer> entering = new LinkedHashMap<>();
    for (int nth = 0; nth < added.length; nth++) {
      Object value = of(added[nth]);
      Integer earlier = value == null ? null : entering.putIfAbsent(value, nth);
      if (earlier != null) {
        throw clash(patch, nth, added[earlier]);
      }
    }
    return entering;
  }

  /** False if it takes a scan to tell. */
  private boolean checkFromMemory(Map<Object, Integer> entering, RuledList list, Patch patch) {
    RememberedKeys remembered = stable ? list.rememberedKeys() : null;
    if (remembered == null || list.contents().size() < SMALLEST_TO_REMEMBER) {
      return false;
    }
    Map<Object, Object> holders = remembered.holders(this, list.contents());
    Map<Object, Object> leaving = RememberedKeys.holdersAmong(this, Arrays.asList(patch.removed()));
    if (holders == null || leaving == null) {
      return false;
    }
    for (Map.Entry<Object, Integer> entry : entering.entrySet()) {
      Object holder = holders.get(entry.getKey());
      if (holder != null && leaving.get(entry.getKey()) != holder) {
        if (immutable) {
          throw clash(patch, entry.getValue(), holder);
        }
        return false;
      }
    }
    return true;
  }

  private void checkByScan(Map<Object, Integer> entering, List<Object> contents, Patch patch) {
    Map<Integer, Object> clashes = new HashMap<>();
    patch.forEachSurvivor(
        contents,
        survivor -> {
          Integer nth = entering.get(of(survivor));
          if (nth != null) {
            clashes.putIfAbsent(nth, survivor);
          }
        });
    if (!clashes.isEmpty()) {
      int first = Collections.min(clashes.keySet());
      throw clash(patch, first, Objects.requireNonNull(clashes.get(first)));
    }
  }

  private RuntimeException clash(Patch patch, int nth, Object holder) {
    Object element = patch.addedInInputOrder()[nth];
    String advice =
        element == holder
            ? " It is there already."
            : " It clashes with " + Excerpt.of(holder) + ".";
    if (patch.isOneSet()) {
      advice += " To move elements, as Collections.swap does, do it inside edit(...).";
    }
    return violations.of(toString(), element, patch.positionInInput(nth), advice);
  }

  @Override
  public String toString() {
    return "unique "
        + paths.stream().map(Path::toString).collect(Collectors.joining(" and "))
        + (ignoreCase ? ", ignoring case" : "");
  }
}
