package dev.listsmith.guard;

import dev.listsmith.query.value.Excerpt;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The unique keys of one collection. A scan is always right; where keys cannot change, remembering
 * who holds each one spares that scan. Either way the first clashing element of the input is named.
 */
final class Uniqueness {
  private static final int SMALLEST_TO_REMEMBER = 16;

  private final Rules rules;
  private final Map<UniqueKey, Map<Object, Object>> remembered = new HashMap<>();

  Uniqueness(Rules rules) {
    this.rules = rules;
  }

  /** Throws if the patch would leave two elements with one key. */
  void check(List<Object> contents, boolean owned, Patch patch) {
    Object[] added = patch.addedInInputOrder();
    for (UniqueKey key : rules.parts.uniqueKeys()) {
      Map<Object, Integer> entering = new LinkedHashMap<>();
      for (int nth = 0; nth < added.length; nth++) {
        Object value = key.of(added[nth]);
        Integer earlier = value == null ? null : entering.putIfAbsent(value, nth);
        if (earlier != null) {
          throw clash(key, patch, nth, added[earlier]);
        }
      }
      if (!entering.isEmpty() && !(owned && checkFromMemory(key, entering, contents, patch))) {
        checkByScan(key, entering, contents, patch);
      }
    }
  }

  /** False if it takes a scan to tell. */
  private boolean checkFromMemory(
      UniqueKey key, Map<Object, Integer> entering, List<Object> contents, Patch patch) {
    if (!key.stable || contents.size() < SMALLEST_TO_REMEMBER) {
      return false;
    }
    Map<Object, Object> holders = remembered.computeIfAbsent(key, unused -> holders(key, contents));
    Map<Object, Object> leaving =
        patch.removed().length == 0 ? Map.of() : holders(key, Arrays.asList(patch.removed()));
    if (holders == null || leaving == null) {
      return false;
    }
    for (Map.Entry<Object, Integer> entry : entering.entrySet()) {
      Object holder = holders.get(entry.getKey());
      if (holder != null && leaving.get(entry.getKey()) != holder) {
        if (key.immutable) {
          throw clash(key, patch, entry.getValue(), holder);
        }
        return false;
      }
    }
    return true;
  }

  private void checkByScan(
      UniqueKey key, Map<Object, Integer> entering, List<Object> contents, Patch patch) {
    Map<Integer, Object> clashes = new HashMap<>();
    patch.forEachSurvivor(
        contents,
        survivor -> {
          Integer nth = entering.get(key.of(survivor));
          if (nth != null) {
            clashes.putIfAbsent(nth, survivor);
          }
        });
    if (!clashes.isEmpty()) {
      int first = Collections.min(clashes.keySet());
      throw clash(key, patch, first, Objects.requireNonNull(clashes.get(first)));
    }
  }

  private RuntimeException clash(UniqueKey key, Patch patch, int nth, Object holder) {
    Object element = patch.addedInInputOrder()[nth];
    String detail =
        element == holder
            ? " It is there already."
            : " It clashes with " + Excerpt.of(holder) + ".";
    if (patch.isOneSet()) {
      detail += " To move elements, as Collections.swap does, do it inside edit(...).";
    }
    return rules.violations.of(key.toString(), element, patch.placeInInput(nth), detail);
  }

  /** Follows a change that was made. It never throws: a map that cannot follow is forgotten. */
  void committed(Patch patch) {
    remembered.entrySet().removeIf(entry -> !follow(entry.getKey(), entry.getValue(), patch));
  }

  private static boolean follow(UniqueKey key, Map<Object, Object> holders, Patch patch) {
    try {
      for (Object element : patch.removed()) {
        Object value = key.of(element);
        if (value != null && holders.remove(value) != element) {
          return false;
        }
      }
      for (Object element : patch.added()) {
        Object value = key.of(element);
        if (value != null) {
          holders.put(value, element);
        }
      }
      return true;
    } catch (Throwable unreadable) { // the change is made, so nothing may fail it now
      return false;
    }
  }

  /** Null if two share a key already, as they can after a mutation or in a list never checked. */
  private static @Nullable Map<Object, Object> holders(UniqueKey key, List<Object> elements) {
    Map<Object, Object> holders = new HashMap<>();
    for (Object element : elements) {
      Object value = key.of(element);
      if (value != null && holders.put(value, element) != null) {
        return null;
      }
    }
    return holders;
  }
}
