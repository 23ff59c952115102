package dev.listsmith.query.table;

import dev.listsmith.query.property.Immutability;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.KeyPart.Filing;
import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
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
      new IndexSpec(List.of(new KeyPart(Path.ELEMENT, Filing.ITSELF, false, false)), false);

  /** What rows are filed under. In a sorted index that is the last part alone. */
  public final Key key;

  /** The other parts of a sorted index, within each value of which it has an order; or null. */
  public final @Nullable Key group;

  private final List<KeyPart> parts;

  private final List<String> partIds = new ArrayList<>();
  private final boolean sorted;
  private final boolean keyedExactly;
  private final boolean ofConstants;
  private final boolean foldsCase;

  /** Interned, so that a look-up compares references alone. */
  final String id;

  private IndexSpec(List<KeyPart> parts, boolean sorted) {
    int grouping = sorted ? parts.size() - 1 : 0;
    this.key = new Key(parts.subList(grouping, parts.size()));
    this.group = grouping == 0 ? null : new Key(parts.subList(0, grouping));
    this.parts = parts;
    this.sorted = sorted;
    boolean exactly = true;
    boolean constants = true;
    boolean folds = false;

    for (KeyPart part : parts) {
      partIds.add(part.id());
      folds |= part.ignoreCase();
      exactly &= Values.isKeyedExactly(part.type());
      constants &= Immutability.isConstant(part.type());
    }
    this.keyedExactly = exactly;
    this.ofConstants = constants;
    this.foldsCase = folds;

    StringJoiner joined = new StringJoiner("; ", sorted ? "sorted " : "hash ", "");
    for (int i = 0; i < parts.size(); i++) {
      int place =
          group != null && i < grouping
              ? group.placeOfPart(i)
              : grouping + key.placeOfPart(i - grouping);
      joined.add(partIds.get(place));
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
    Filing filing = sorted ? sortedFiling(type) : Filing.KEY;
    return new IndexSpec(List.of(new KeyPart(path, filing, ignoreCase, declared)), sorted);
  }

  /** An order needs no equality key of a number, which would be one more object for each row. */
  private static Filing sortedFiling(Class<?> type) {
    return Numbers.isStandard(type) || Values.isSelfOrderedNumber(type)
        ? Filing.ITSELF
        : Filing.KEY;
  }

  /** The hash index on the properties of several hash indexes together. */
  public static IndexSpec combining(List<IndexSpec> singles) {
    return new IndexSpec(singles.stream().map(single -> single.parts.get(0)).toList(), false);
  }

  /** This sorted index, within each value of the properties of some hash indexes. */
  public IndexSpec within(List<IndexSpec> singles) {
    List<KeyPart> all = new ArrayList<>(combining(singles).parts);
    all.addAll(parts);
    return new IndexSpec(all, true);
  }

  /**
   * The hash index on the key of a rule, whether or not that can change.
   *
   * @param promised says of a path whether it is taken not to change
   */
  public static IndexSpec ofRule(List<Path> paths, boolean ignoreCase, Predicate<Path> promised) {
    return new IndexSpec(partsOfRule(paths, ignoreCase, promised), false);
  }

  /**
   * The {@link SortedIndex} in which a rule finds the neighbours of an element.
   *
   * @param group the properties in which neighbours agree; there may be none
   * @param promised says of a path whether it is taken not to change
   */
  public static IndexSpec ofOrderedRule(List<Path> group, Path order, Predicate<Path> promised) {
    List<KeyPart> parts = partsOfRule(group, false, promised);
    parts.add(new KeyPart(order, sortedFiling(order.type().boxed()), false, promised.test(order)));
    return new IndexSpec(parts, true);
  }

  private static List<KeyPart> partsOfRule(
      List<Path> paths, boolean ignoreCase, Predicate<Path> promised) {
    List<KeyPart> parts = new ArrayList<>();
    for (Path path : paths) {
      Class<?> type = path.type().boxed();
      boolean mayBeText = type == String.class || !Immutability.isConstant(type);
      boolean plain = Values.isKeyedExactly(type) && !Date.class.isAssignableFrom(type);
      parts.add(
          new KeyPart(
              path,
              plain ? Filing.KEY : Filing.DISTINCT_KEY,
              ignoreCase && mayBeText,
              promised.test(path)));
    }
    return parts;
  }

  /** The key of an element's group; null if there are no groups, or one of its values is null. */
  @Nullable Object groupOf(Object element) {
    return group == null ? null : group.of(element);
  }

  /** False if some part can change on any element, so that there can be no such index. */
  public boolean isPossible() {
    for (KeyPart part : parts) {
      if (!part.declared() && !part.path().mayBeFixed()) {
        return false;
      }
    }
    return true;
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

  public boolean isComposite() {
    return parts.size() > 1;
  }

  /** Whether the other means the same index. */
  @SuppressWarnings("ReferenceEquality") // the ids are interned
  public boolean isSameAs(IndexSpec other) {
    return id == other.id;
  }

  Trust trustIn(Object element) {
    Trust trust = Trust.PROVEN;
    for (KeyPart part : parts) {
      if (!part.path().isFixedOn(element)) {
        if (!part.declared()) {
          return Trust.NONE;
        }
        trust = Trust.PROMISED;
      }
    }
    return trust;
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

  Price price() {
    if (!sorted) {
      return Price.OF_HASHING;
    }
    return coding().holdsKeys() ? Price.OF_SORTING_OBJECTS : Price.OF_SORTING_CODES;
  }

  Coding coding() {
    return Coding.of(key.firstPart().type());
  }

  /** About what the objects take that are made for one key, such as a box or a folded text. */
  int bytesOfKey() {
    return 48 * parts.size();
  }

  /** What the characters take of the texts that were folded for a key, which may be very long. */
  long bytesOfTextsIn(@Nullable Object filed) {
    return foldsCase ? Key.bytesOfTextsIn(filed) : 0;
  }

  /** Whether the user asked for exactly this index. */
  boolean isDeclared() {
    return !isComposite() && parts.get(0).declared();
  }

  public boolean isSorted() {
    return sorted;
  }

  /** The sorted index that can stand in for this hashed one, if there is one. */
  @Nullable IndexSpec sortedInstead() {
    KeyPart part = parts.get(0);
    return !sorted && !isComposite() && Values.isOrderedConstant(part.type())
        ? of(part.path(), part.ignoreCase(), true, part.declared())
        : null;
  }

  @Override
  public String toString() {
    List<String> names = parts.stream().map(KeyPart::toString).toList();
    int last = names.size() - 1;
    return sorted
        ? "sorted index on "
            + names.get(last)
            + (last == 0 ? "" : " within " + String.join(" and ", names.subList(0, last)))
        : "hash index on " + String.join(" and ", names);
  }
}
