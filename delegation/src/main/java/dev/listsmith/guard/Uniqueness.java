package dev.listsmith.guard;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The unique keys of one collection. A scan is the judge; a set of the keys in use, kept where they
 * cannot change, only spares most changes that scan.
 */
final class Uniqueness {
  private static final int SMALLEST_TO_REMEMBER = 16;

  private final Rules rules;
  private final Map<UniqueKey, Set<Object>> inUse = new HashMap<>();

  Uniqueness(Rules rules) {
    this.rules = rules;
  }

  /** Throws if the patch would leave two elements with one key. */
  void check(List<Object> contents, boolean owned, Patch patch) {
    Object[] added = patch.added();
    if (added.length == 0) {
      return;
    }
    for (UniqueKey key : rules.parts.uniqueKeys()) {
      Map<Object, Integer> entering = new HashMap<>();
      for (int i = 0; i < added.length; i++) {
        Object value = key.of(added[i]);
        Integer earlier = value == null ? null : entering.putIfAbsent(value, i);
        if (earlier != null) {
          throw clash(key, patch, i, added[earlier]);
        }
      }
      if (!entering.isEmpty()
          && !(owned && key.stable && areFree(key, entering.keySet(), contents, patch))) {
        patch.forEachSurvivor(
            contents,
            survivor -> {
              Integer clashing = entering.get(key.of(survivor));
              if (clashing != null) {
                throw clash(key, patch, clashing, survivor);
              }
            });
      }
    }
  }

  private boolean areFree(UniqueKey key, Set<Object> entering, List<Object> contents, Patch patch) {
    if (contents.size() < SMALLEST_TO_REMEMBER) {
      return false;
    }
    Set<Object> taken = inUse.computeIfAbsent(key, unused -> keysOf(key, contents));
    Set<Object> leaving =
        patch.removed().length == 0 ? Set.of() : keysOf(key, Arrays.asList(patch.removed()));
    for (Object value : entering) {
      if (taken.contains(value) && !leaving.contains(value)) {
        return false;
      }
    }
    return true;
  }

  private RuntimeException clash(UniqueKey key, Patch patch, int index, Object holder) {
    Object element = patch.added()[index];
    String detail =
        element == holder
            ? " It is there already. To move elements, as Collections.swap does, do it inside edit(...)."
            : " It clashes with " + holder + ".";
    return rules.violations.of(key.toString(), element, patch.placeInInput(index), detail);
  }

  /** Follows a change that was made. It never throws: a set that cannot follow is forgotten. */
  void committed(Patch patch) {
    inUse.entrySet().removeIf(entry -> !follow(entry.getKey(), entry.getValue(), patch));
  }

  private static boolean follow(UniqueKey key, Set<Object> taken, Patch patch) {
    try {
      for (Object element : patch.removed()) {
        Object value = key.of(element);
        if (value != null && !taken.remove(value)) {
          return false;
        }
      }
      for (Object element : patch.added()) {
        Object value = key.of(element);
        if (value != null) {
          taken.add(value);
        }
      }
      return true;
    } catch (RuntimeException unreadable) {
      return false;
    }
  }

  private static Set<Object> keysOf(UniqueKey key, List<Object> elements) {
    return elements.stream()
        .map(key::of)
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
