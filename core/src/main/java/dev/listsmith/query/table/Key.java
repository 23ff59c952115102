package dev.listsmith.query.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes one object of some properties of an element, which is equal for just the elements that
 * agree in all of them. Indexes and rules all build their keys here.
 */
public final class Key {

  /** The places of the parts in a key, by their ids, so that the order of naming does not count. */
  private final int[] order;

  /** The parts in the order in which a key is put together. */
  private final KeyPart[] lastToFirst;

  private final KeyPart first;

  Key(List<KeyPart> parts) {
    this.first = parts.get(0);
    List<Integer> places = new ArrayList<>();
    for (int place = 0; place < parts.size(); place++) {
      places.add(place);
    }
    if (parts.size() > 1) {
      places.sort(Comparator.comparing(place -> parts.get(place).id()));
    }

    this.order = new int[parts.size()];
    this.lastToFirst = new KeyPart[parts.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = places.get(i);
      lastToFirst[order.length - 1 - i] = parts.get(order[i]);
    }
  }

  /** An element's key; null if any of its values is null. */
  public @Nullable Object of(Object element) {
    return read(element, /* onlyIfProven= */ false);
  }

  /** The key, if one read of each part gives it and proves that it cannot change; else null. */
  @Nullable Object ifPlainlyProven(Object element) {
    return read(element, /* onlyIfProven= */ true);
  }

  private @Nullable Object read(Object element, boolean onlyIfProven) {
    Object key = null;
    for (KeyPart part : lastToFirst) {
      Object value =
          onlyIfProven ? part.path().valueIfPlainlyFixed(element) : part.path().value(element);
      if (value == null) {
        return null;
      }
      key = key == null ? part.keyOf(value) : new CompositeKey(part.keyOf(value), key);
    }
    return key;
  }

  /** One key from the keys of the properties, in the order in which those were named. */
  public Object join(Object[] keys) {
    Object key = keys[order[order.length - 1]];
    for (int i = order.length - 2; i >= 0; i--) {
      key = new CompositeKey(keys[order[i]], key);
    }
    return key;
  }

  /** Where the property that comes at some place in a key was named. */
  public int placeOfPart(int placeInKey) {
    return order[placeInKey];
  }

  /** Whether two elements have the same key. It makes none for elements that plainly differ. */
  public boolean isShared(Object element, Object other) {
    for (KeyPart part : lastToFirst) {
      if (!part.mayBeSame(part.path().value(element), part.path().value(other))) {
        return false;
      }
    }
    return same(Objects.requireNonNull(of(element)), of(other));
  }

  /**
   * Whether a hash table would take two keys for one. A class that has an {@code equals} but no
   * {@code hashCode} must not clash in a small collection, and pass in a large one.
   */
  public static boolean same(Object key, @Nullable Object other) {
    return other != null && key.equals(other) && key.hashCode() == other.hashCode();
  }

  /** At most what the characters of a key's texts take. */
  static long bytesOfTextsIn(@Nullable Object key) {
    if (key instanceof CompositeKey parts) {
      return bytesOfTextsIn(parts.first) + bytesOfTextsIn(parts.rest);
    }
    return key instanceof String text ? 2L * text.length() : 0;
  }

  /** The property that was named first. */
  public KeyPart firstPart() {
    return first;
  }
}
