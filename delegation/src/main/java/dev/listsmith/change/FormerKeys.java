package dev.listsmith.change;

import dev.listsmith.query.table.Key;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys that elements had before an update's operator ran. It may mutate them, and they then no
 * longer show which groups they have left.
 */
public final class FormerKeys {
  private final IdentityHashMap<Key, Map<Object, @Nullable Object>> known =
      new IdentityHashMap<>(2);

  /**
   * The key of an element that leaves. If that cannot be read it has none, so that it can leave.
   */
  public static @Nullable Object ofLeaving(Object element, Key key, @Nullable FormerKeys former) {
    Map<Object, @Nullable Object> keys = former == null ? null : former.known.get(key);
    try {
      return keys != null && keys.containsKey(element) ? keys.get(element) : key.of(element);
    } catch (RuntimeException unreadable) {
      return null;
    }
  }

  /** If an element is in the list twice, the key that was noted first stays. */
  public void note(Object element, Key key) {
    Object held = ofLeaving(element, key, this);
    known.computeIfAbsent(key, absent -> new IdentityHashMap<>()).put(element, held);
  }
}
