package dev.listsmith.rule;

import dev.listsmith.query.table.OrderedKey;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The keys of the elements that one change adds, each with its place in the caller's input. */
final class EnteringKeys {
  static final int NONE = -1;

  /** Up to so many, comparing each with each is quicker than a hash table. */
  private static final int FEW = 16;

  /** By place; null where an element has no key, or that of an earlier one. */
  private final @Nullable Object[] firsts;

  private final @Nullable Map<Object, Integer> many;
  private boolean empty = true;

  EnteringKeys(int count) {
    this.firsts = new Object[count];
    this.many = count <= FEW ? null : new HashMap<>(count + count / 3 + 1);
  }

  /**
   * Notes a key, and gives the place of an earlier one that is the same, or {@link #NONE}. A null
   * key is the same as no other.
   */
  int add(@Nullable Object key, int place) {
    if (key == null) {
      return NONE;
    }
    int earlier =
        many == null
            ? placeOf(key)
            : Objects.requireNonNullElse(many.putIfAbsent(ordered(key), place), NONE);
    if (earlier == NONE) {
      firsts[place] = key;
      empty = false;
    }
    return earlier;
  }

  int placeOf(@Nullable Object key) {
    if (key == null) {
      return NONE;
    } else if (many != null) {
      return many.getOrDefault(ordered(key), NONE);
    }
    for (int place = 0; place < firsts.length; place++) {
      if (same(key, firsts[place])) {
        return place;
      }
    }
    return NONE;
  }

  /** Whether the element at a place has a key, and no earlier one has the same. */
  boolean isFirst(int place) {
    return firsts[place] != null;
  }

  boolean isEmpty() {
    return empty;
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
