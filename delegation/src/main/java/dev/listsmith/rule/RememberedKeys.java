package dev.listsmith.rule;

import dev.listsmith.patch.Patch;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who holds each unique key of one owned list, so that a change need not scan for a clash. */
public final class RememberedKeys {
  private final Map<UniqueKey, Map<Object, Object>> remembered = new IdentityHashMap<>();

  /** The holder of each value of a key, or null if two elements share a value already. */
  @Nullable Map<Object, Object> holders(UniqueKey key, List<Object> contents) {
    return remembered.computeIfAbsent(key, unused -> holdersAmong(key, contents));
  }

  /** Follows a change that was made. It never throws: a map that cannot follow is forgotten. */
  public void follow(Patch patch) {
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

  /** Two can share a value after a mutation, or in a list that was never checked. */
  static @Nullable Map<Object, Object> holdersAmong(UniqueKey key, List<Object> elements) {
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
