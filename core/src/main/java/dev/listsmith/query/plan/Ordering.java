package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.plan.ColumnScanner.Extreme;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Collation;
import dev.listsmith.query.value.OrderCodes;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sort keys, resolved against an element type. Ties stay in list order. */
public final class Ordering {
  public static final Ordering NONE = new Ordering(List.of());

  /** A sort reads every key of every element, and its keys may come from outside. */
  public static final int MOST_KEYS = 128;

  /** A sort holds the values of so many keys at once. */
  private static final int KEYS_AT_ONCE = 4;

  /**
   * One key.
   *
   * @param index the index that has elements in this order, if there may be one
   */
  public record Key(Column column, SortKey written, @Nullable IndexSpec index) {
    /** Resolves a key as it was written. */
    static Key of(SortKey written, Schema schema, Set<String> declaredIndexes) {
      Path path = sortable(schema.path(written.path()));
      if (written.ignoreCase() && !ResolvedFilter.hasCase(Operator.EQUALS, path.type())) {
        throw new Mismatch(
            "IgnoreCase has no effect on a sort by " + path + ", which is no text. Remove it.");
      }
      if (written.locale() != null && !ResolvedFilter.hasCase(Operator.EQUALS, path.type())) {
        throw new Mismatch(
            "collated has no effect on a sort by " + path + ", which is no text. Remove it.");
      }
      IndexSpec index =
          IndexSpec.of(path, written.ignoreCase(), true, declaredIndexes.contains(path.toString()));
      return new Key(
          Column.of(path),
          written.withPath(path.toString()),
          index != null && index.mayBeExact() && written.locale() == null ? index : null);
    }

    Path path() {
      return column.path();
    }

    /** This key, for a busy query to hold as a constant. */
    public Key direct() {
      return new Key(column.direct(), written, index);
    }

    /** The values of some elements, ready to be compared in ascending order. */
    OrderCodes codesOf(Table table) {
      @Nullable Object[] values = column.scannerFor(table.size()).values(table, Object.class);
      if (written.locale() != null) {
        Collation.replaceByKeys(values, written.locale(), written.ignoreCase());
      }
      return new OrderCodes(
          values, written.putsNullsFirst() == written.descending(), written.ignoreCase());
    }

    /** The position of the element that this key puts first, among one or more. */
    public int positionOfFirst(Table table) {
      Extreme extreme = column.scannerFor(table.size()).extreme(table, written.descending());
      boolean nullIsFirst =
          written.putsNullsFirst() ? extreme.firstNull() >= 0 : extreme.position() < 0;
      return nullIsFirst ? extreme.firstNull() : extreme.position();
    }
  }

  private final List<Key> keys;

  /** What the same name means if the elements have a property that this one does not sort by. */
  private final @Nullable Rival rival;

  private record Rival(Ordering ordering, List<Path> signs) {
    boolean isMeant(Table table) {
      try {
        return table.stream()
            .anyMatch(element -> signs.stream().anyMatch(sign -> sign.value(element) != null));
      } catch (Mismatch noSuchProperty) {
        return false;
      }
    }
  }

  private Ordering(List<Key> keys) {
    this(keys, null);
  }

  private Ordering(List<Key> keys, @Nullable Rival rival) {
    this.keys = keys;
    this.rival = rival;
  }

  /**
   * This ordering, unless some element has a value for a key of the other's that this one lacks.
   * Only the rows can tell whether "DueNullsLast" is a key of theirs, or a key and an option.
   */
  public Ordering yieldingTo(Ordering other) {
    List<String> own = paths().map(Path::toString).toList();
    List<Path> signs = other.paths().filter(path -> !own.contains(path.toString())).toList();
    List<Key> unindexed =
        keys.stream().map(key -> new Key(key.column(), key.written(), null)).toList();
    return new Ordering(unindexed, new Rival(other, signs));
  }

  /** This ordering, with its ties broken by more keys. */
  public Ordering then(List<SortKey> orders, Schema schema, Set<String> declaredIndexes) {
    requireRoomFor(orders.size());
    Ordering longer = this;
    for (SortKey order : orders) {
      longer = longer.then(new Ordering(List.of(Key.of(order, schema, declaredIndexes))));
    }
    return longer;
  }

  /** This ordering, with its ties broken by another. */
  public Ordering then(Ordering more) {
    if (isNone()) {
      return more;
    }
    List<Key> all = new ArrayList<>(keys.size() + more.keys.size());
    all.addAll(keys);
    all.addAll(more.keys);
    return new Ordering(
        all, rival == null ? null : new Rival(rival.ordering().then(more), rival.signs()));
  }

  /** Refuses so many more keys if they would be too many. */
  public void requireRoomFor(int more) {
    if (keys.size() + more > MOST_KEYS) {
      throw new Mismatch("a sort has at most " + MOST_KEYS + " keys. Give fewer.");
    }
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

  /** Whether a sorted index may have the elements in this order. */
  public boolean mayUseIndex() {
    return !isNone() && keys.get(0).index() != null;
  }

  /** The key, if there is only one and the first element can be found by it in a single pass. */
  public @Nullable Key keyOfFirst() {
    Key key = keys.size() == 1 && rival == null ? keys.get(0) : null;
    return key != null
            && key.path().type().raw() != Object.class
            && !key.written().ignoreCase()
            && key.written().locale() == null
        ? key
        : null;
  }

  List<Key> keys() {
    return keys;
  }

  /** The first so many of some positions, which ascend where their elements tie. */
  Positions first(Table table, Positions positions, int most) {
    int[] rows = firstRows(table.pick(positions), most);
    for (int i = 0; i < rows.length; i++) {
      rows[i] = positions.get(rows[i]);
    }
    return new Positions(rows, Math.min(most, rows.length));
  }

  /** The first so many elements of a table, in this order. */
  public Table first(Table table, int most) {
    if (isNone()) {
      return table.slice(0, Math.min(most, table.size()));
    }
    int[] rows = firstRows(table, most);
    Object[] sorted = new Object[Math.min(most, rows.length)];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = table.at(rows[i]);
    }
    return Table.owning(sorted);
  }

  /** The element that this order puts last, of one or more. */
  public Object last(Table table) {
    if (rival != null && rival.isMeant(table)) {
      return rival.ordering().last(table);
    }
    return table.at(sorterOf(table).last(table.size()));
  }

  /** The positions of at least the first so many elements. No accessor is called twice. */
  private int[] firstRows(Table table, int most) {
    if (rival != null && rival.isMeant(table)) {
      return rival.ordering().firstRows(table, most);
    }
    Key key = most == 1 && !table.isEmpty() ? keyOfFirst() : null;
    return key != null
        ? new int[] {key.positionOfFirst(table)}
        : sorterOf(table).first(most, table.size());
  }

  /** Takes the keys a few at a time. All that is kept of the earlier ones is each row's rank. */
  private Sorter sorterOf(Table table) {
    List<Key> deciding = keys.size() > KEYS_AT_ONCE ? withoutRepeats() : keys;
    OrderCodes ranks = null;
    for (int from = 0; ; from += KEYS_AT_ONCE) {
      int to = Math.min(deciding.size(), from + KEYS_AT_ONCE);
      Sorter sorter = sorterOf(table, deciding, from, to);
      if (ranks != null) {
        sorter = new Sorter(ranks, /* descending= */ false, sorter);
      }
      if (to == deciding.size()) {
        return sorter;
      }
      ranks = sorter.ranks(table.size());
    }
  }

  private static Sorter sorterOf(Table table, List<Key> keys, int from, int to) {
    Key key = keys.get(from);
    return new Sorter(
        key.codesOf(table),
        key.written().descending(),
        from + 1 < to ? sorterOf(table, keys, from + 1, to) : null);
  }

  private List<Key> withoutRepeats() {
    Set<SortKey> seen = new HashSet<>();
    return keys.stream().filter(key -> seen.add(key.written())).toList();
  }

  @Override
  public String toString() {
    return keys.stream().map(key -> key.written().toString()).collect(Collectors.joining(", "));
  }
}
