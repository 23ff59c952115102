package dev.listsmith.query.plan;

import dev.listsmith.query.table.Key;
import dev.listsmith.query.table.OrderedKey;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The keys of some elements, whose {@link Holders} are sought. An element goes by its number. */
public final class SoughtKeys {
  public static final int NONE = -1;

  /** Up to so many, comparing each with each is quicker than a hash table. */
  private static final int FEW = 16;

  /** By number; null where an element has no key, or that of an earlier one. */
  private final @Nullable Object[] firsts;

  private final @Nullable Map<Object, Integer> many;

  /** Makes room for the keys of so many elements. */
  public SoughtKeys(int count) {
    this.firsts = new Object[count];
    this.many = count <= FEW ? null : new HashMap<>(count + count / 3 + 1);
  }

  /**
   * Notes an element's key, and gives the number of an earlier one that has it, or {@link #NONE}. A
   * null key is the same as no other.
   */
  public int add(@Nullable Object key, int nth) {
    if (key == null) {
      return NONE;
    }
    int earlier =
        many == null
            ? firstWith(key)
            : Objects.requireNonNullElse(many.putIfAbsent(ordered(key), nth), NONE);
    if (earlier == NONE) {
      firsts[nth] = key;
    }
    return earlier;
  }

  /** The number of the first element that has a key, or {@link #NONE}. */
  int firstWith(@Nullable Object key) {
    if (key == null) {
      return NONE;
    } else if (many != null) {
      return many.getOrDefault(ordered(key), NONE);
    }
    for (int nth = 0; nth < firsts.length; nth++) {
      if (Key.same(key, firsts[nth])) {
        return nth;
      }
    }
    return NONE;
  }

  int count() {
    return firsts.length;
  }

  /** The key of an element, unless it has none or an earlier one has the same. */
  @Nullable Object keyIfFirst(int nth) {
    return firsts[nth];
  }

  private static Object ordered(Object key) {
    return key instanceof String || key instanceof Number ? key : new OrderedKey(key);
  }
}
