package dev.listsmith.query.plan;

import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sort keys, resolved against an element type. Ties stay in list order. */
public final class Ordering {
  public static final Ordering NONE = new Ordering(List.of());

  /** A sort holds every key of every element at once, and its keys may come from outside. */
  public static final int MOST_KEYS = 128;

  /**
   * One key.
   *
   * @param index the index that has elements in this order, if there may be one
   */
  record Key(Path path, boolean descending, @Nullable IndexSpec index) {}

  /** An element's keys are read once, so that a sort calls no accessor twice. */
  private static final class Item {
    final int position;
    final @Nullable Object[] values;

    Item(int position, @Nullable Object[] values) {
      this.position = position;
      this.values = values;
    }
  }

  private final List<Key> keys;

  private Ordering(List<Key> keys) {
    this.keys = keys;
  }

  /** This ordering, with its ties broken by more keys. */
  public Ordering then(List<SortKey> orders, Schema schema, Set<String> declaredIndexes) {
    if (keys.size() + orders.size() > MOST_KEYS) {
      throw new Mismatch("a sort has at most " + MOST_KEYS + " keys. Give fewer.");
    }
    List<Key> all = new ArrayList<>(keys);
    for (SortKey order : orders) {
      Path path = sortable(schema.path(order.path()));
      IndexSpec index = IndexSpec.of(path, false, true, declaredIndexes.contains(path.toString()));
      all.add(
          new Key(path, order.descending(), index != null && index.mayBeExact() ? index : null));
    }
    return new Ordering(all);
  }

  /** Refuses a path whose values have no order. */
  public static Path sortable(Path given) {
    Path path = given.preferring(Values::hasOrder);
    if (path.type().raw() != Object.class && !Values.hasOrder(path.type().boxed())) {
      throw new Mismatch(
          path
              + " has no order: its type "
              + path.type()
              + " is not Comparable. Name a property of it instead.");
    }
    return path;
  }

  public Stream<Path> paths() {
    return keys.stream().map(Key::path);
  }

  public boolean isNone() {
    return keys.isEmpty();
  }

  List<Key> keys() {
    return keys;
  }

  /** The first so many in this order. When few are wanted, the rest are never sorted. */
  Positions first(Table table, Positions positions, int most) {
    Comparator<Item> order = this::compare;
    boolean few = most < positions.size() / 2;
    Queue<Item> kept =
        few ? new PriorityQueue<>(order.reversed()) : new ArrayDeque<>(positions.size());
    for (int i = 0; i < positions.size(); i++) {
      Item item = read(table, positions.get(i));
      if (!few || kept.size() < most) {
        kept.add(item);
      } else if (compare(item, kept.element()) < 0) {
        kept.remove();
        kept.add(item);
      }
    }
    Item[] items = kept.toArray(new Item[0]);
    Arrays.sort(items, order);
    Positions sorted = new Positions(items.length);
    for (Item item : items) {
      sorted.add(item.position);
    }
    return sorted.limit(most);
  }

  private Item read(Table table, int position) {
    @Nullable Object[] values = new Object[keys.size()];
    for (int i = 0; i < values.length; i++) {
      Object value = keys.get(i).path().value(table.array()[position]);
      values[i] = value instanceof CharSequence text ? text.toString() : value;
    }
    return new Item(position, values);
  }

  private int compare(Item a, Item b) {
    for (int i = 0; i < a.values.length; i++) {
      int order = Values.compare(a.values[i], b.values[i]);
      if (order != 0) {
        return (order < 0) == keys.get(i).descending() ? 1 : -1;
      }
    }
    return Integer.compare(a.position, b.position);
  }

  @Override
  public String toString() {
    return keys.stream()
        .map(key -> new SortKey(key.path().toString(), key.descending()).toString())
        .collect(Collectors.joining(", "));
  }
}
