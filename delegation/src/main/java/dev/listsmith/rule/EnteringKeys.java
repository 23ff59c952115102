package dev.listsmith.rule;

import dev.listsmith.query.table.OrderedKey;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of the elements that one change adds, each with its place in the caller's input. */
final class EnteringKeys {
  static final int NONE = -1;

  /** Up to so many, comparing each with each is quicker than a hash table. */
  private static final int FEW = 16;

  private final @Nullable Object[] few;
  private final @Nullable Map<Object, Integer> many;

  EnteringKeys(int count) {
    this.few = new Object[count <= FEW ? count : 0];
    this.many = count <= FEW ? null : new HashMap<>(count + count / 3 + 1);
  }

  /** Notes a key, and gives the place of an earlier one that is the same, or {@link #NONE}. */
  int add(Object key, int place) {
    if (many != null) {
      Integer earlier = many.putIfAbsent(ordered(key), place);
      return earlier == null ? NONE : earlier;
    }
    int earlier = placeOf(key);
    few[place] = key;
    return earlier;
  }

  int placeOf(Object key) {
    if (many != null) {
      return many.getOrDefault(ordered(key), NONE);
    }
    for (int place = 0; place < few.length; place++) {
      if (same(key, few[place])) {
        return place;
      }
    }
    return NONE;
  }

  /**
   * Whether a hash table would take two keys for one. A class that has an {@code equals} but no
   * {@code hashCode} must not clash in a small collection, and pass in a large one.
   */
  static boolean same(Object key, @Nullable Object other) {
    return other != null && key.equals(other) && key.hashCode() == other.hashCode();
  }

  private static Object ordered(Object key) {
    return key instanceof String || key instanceof Number ? key : new OrderedKey(key);
  }
}
