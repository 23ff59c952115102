package dev.listsmith.query.table;

import dev.listsmith.query.fixed.Immutability;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.KeyPart.Form;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Says which index is meant: of what properties, with or without case, hashed or sorted. Queries
 * and unique keys each make their own, and those that mean the same get the same index.
 */
public final class IndexSpec {
  /** How far an index can rely on the key of one element. */
  enum Trust {
    /** The key cannot change. */
    PROVEN,
    /** The user has said that it will not, so what is found by it is tested again. */
    PROMISED,
    NONE
  }

  /** Files each element under itself. */
  static final IndexSpec OF_ELEMENTS =
      new IndexSpec(List.of(new KeyPart(Path.ELEMENT, Form.ITSELF, false, false)), false);

  /** In the order in which they were named, which is that of the values given for a key. */
  private final List<KeyPart> parts;

  /** The places of the parts in a key, by their ids, so that the order of naming does not count. */
  private final int[] keyOrder;

  /** The parts in the order in which a key is put together. */
  private final KeyPart[] lastToFirst;

  private final List<String> partIds = new ArrayList<>();
  private final boolean sorted;
  private final boolean keyedExactly;
  private final boolean ofConstants;

  /** Interned, so that a look-up compares references alone. */
  private final String id;

  private IndexSpec(List<KeyPart> parts, boolean sorted) {
    this.parts = parts;
    this.sorted = sorted;
    boolean exactly = true;
    boolean constants = true;
    List<Integer> order = new ArrayList<>();
    for (KeyPart part : parts) {
      order.add(partIds.size());
      partIds.add(part.id());
      exactly &= Values.isKeyedExactly(part.type());
      constants &= Immutability.isConstant(part.type());
    }
    this.keyedExactly = exactly;
    this.ofConstants = constants;
    if (parts.size() > 1) {
      order.sort(Comparator.comparing(partIds::get));
    }
    this.keyOrder = new int[parts.size()];
    this.lastToFirst = new KeyPart[parts.size()];
    StringJoiner joined = new StringJoiner("; ", sorted ? "sorted " : "hash ", "");
    for (int i = 0; i < keyOrder.length; i++) {
      keyOrder[i] = order.get(i);
      lastToFirst[keyOrder.length - 1 - i] = parts.get(keyOrder[i]);
      joined.add(partIds.get(keyOrder[i]));
    }
    this.id = joined.toString().intern();
  }

  /** The index of one property, or null if the path may not have such an index. */
  public static @Nullable IndexSpec of(
      Path path, boolean ignoreCase, boolean sorted, boolean declared) {
    Class<?> type = path.type().boxed();
    if (type == Object.class
        || (sorted && !Values.hasOrder(type))
        || !(declared || path.mayBeFixed())) {
      return null;
    }
    Form form = sorted && Values.isSelfOrderedNumber(type) ? Form.ITSELF : Form.KEY;
    return new IndexSpec(List.of(new KeyPart(path, form, ignoreCase, declared)), sorted);
  }

  /** The hash index on the properties of several hash indexes together. */
  public static IndexSpec combining(List<IndexSpec> singles) {
    return new IndexSpec(singles.stream().map(single -> single.parts.get(0)).toList(), false);
  }

  /** The index of a unique key, or null if some part of the key can change. */
  public static @Nullable IndexSpec ofUniqueKey(
      List<Path> paths, boolean ignoreCase, Set<String> declaredIndexes) {
    List<KeyPart> parts = new ArrayList<>();
    for (Path path : paths) {
      Class<?> type = path.type().boxed();
      boolean declared = declaredIndexes.contains(path.toString());
      if (!declared && !path.mayBeFixed()) {
        return null;
      }
      boolean mayBeText = type == String.class || !Immutability.isConstant(type);
      Form form = Values.isKeyedExactly(type) ? Form.KEY : Form.DISTINCT_KEY;
      parts.add(new KeyPart(path, form, ignoreCase && mayBeText, declared));
    }
    return parts.isEmpty() ? null : new IndexSpec(parts, false);
  }

  /** Whether such an index can be {@linkplain Index#isExact exact}, given the right elements. */
  public boolean mayBeExact() {
    return keyedExactly && parts.stream().allMatch(part -> part.path().mayBeFixed());
  }

  /**
   * Whether the index finds all that equals this key. A subclass of the key's type may bring an
   * {@code equals} of its own, which the hashes of the filed keys know nothing of.
   */
  public boolean canLookUp(@Nullable Object key) {
    return ofConstants || ((isDeclared() || Immutability.holdsFor(key)) && Values.hashes(key));
  }

  /** For each property of this index, its place among some single ones; null if one is missing. */
  public int @Nullable [] placesAmong(List<@Nullable IndexSpec> singles) {
    int[] places = new int[parts.size()];
    Arrays.fill(places, -1);
    for (int place = 0; place < singles.size(); place++) {
      IndexSpec single = singles.get(place);
      int part = single == null ? -1 : partIds.indexOf(single.partIds.get(0));
      if (part >= 0) {
        places[part] = place;
      }
    }
    for (int place : places) {
      if (place < 0) {
        return null;
      }
    }
    return places;
  }

  /** Where the property that comes at some place in a key was named. */
  public int placeOfPart(int placeInKey) {
    return keyOrder[placeInKey];
  }

  public boolean isComposite() {
    return keyOrder.length > 1;
  }

  /** Whether the other means the same index. */
  @SuppressWarnings("ReferenceEquality") // the ids are interned
  public boolean isSameAs(IndexSpec other) {
    return id == other.id;
  }

  /** What an element is filed under; null if any of its values is null. */
  public @Nullable Object keyOf(Object element) {
    Object key = null;
    for (KeyPart part : lastToFirst) {
      Object value = part.path().value(element);
      if (value == null) {
        return null;
      }
      key = key == null ? part.keyOf(value) : new CompositeKey(part.keyOf(value), key);
    }
    return key;
  }

  /** What an element with these values is filed under. */
  public Object keyOfValues(Object[] values) {
    Object[] keys = new Object[values.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = parts.get(i).keyOf(values[i]);
    }
    return join(keys);
  }

  /** One key from the keys of the properties, in the order in which those were named. */
  public Object join(@Nullable Object[] keys) {
    if (keyOrder.length == 2) { // made outside a loop, the JIT need not allocate it for a look-up
      return new CompositeKey(keyAt(0, keys), keyAt(1, keys));
    }
    Object key = keyAt(keyOrder.length - 1, keys);
    for (int i = keyOrder.length - 2; i >= 0; i--) {
      key = new CompositeKey(keyAt(i, keys), key);
    }
    return key;
  }

  private Object keyAt(int place, @Nullable Object[] keys) {
    return Objects.requireNonNull(keys[keyOrder[place]]);
  }

  Trust trustIn(Object element) {
    Trust trust = Trust.PROVEN;
    for (KeyPart part : lastToFirst) {
      if (!part.path().isFixedOn(element)) {
        if (!part.declared()) {
          return Trust.NONE;
        }
        trust = Trust.PROMISED;
      }
    }
    return trust;
  }

  /** The key, if one read of each part gives it and proves that it cannot change; else null. */
  @Nullable Object keyIfPlainlyProven(Object element) {
    Object key = null;
    for (KeyPart part : lastToFirst) {
      Object value = part.path().valueIfPlainlyFixed(element);
      if (value == null) {
        return null;
      }
      key = key == null ? part.keyOf(value) : new CompositeKey(part.keyOf(value), key);
    }
    return key;
  }

  /** Whether each element that equals this one is certain to have its key. */
  boolean agreesWithEqualsOf(Object element) {
    for (KeyPart part : parts) {
      if (!part.path().agreesWithEqualsOf(element)) {
        return false;
      }
    }
    return true;
  }

  /** Whether values are equal whenever their keys are. */
  boolean isKeyedExactly() {
    return keyedExactly;
  }

  /** Whether the objects that serve as keys can never be mutated. */
  boolean hasConstantKeys() {
    return ofConstants;
  }

  /** Whether the user asked for exactly this index. */
  boolean isDeclared() {
    return !isComposite() && parts.get(0).declared();
  }

  boolean isSorted() {
    return sorted;
  }

  /** The sorted index that can stand in for this hashed one, if there is one. */
  @Nullable IndexSpec sortedInstead() {
    return !sorted && !isComposite() && Values.isOrderedConstant(parts.get(0).type())
        ? new IndexSpec(parts, true)
        : null;
  }

  @Override
  public String toString() {
    StringJoiner names = new StringJoiner(" and ", (sorted ? "sorted" : "hash") + " index on ", "");
    parts.forEach(part -> names.add(part.toString()));
    return names.toString();
  }
}
