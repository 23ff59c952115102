package dev.listsmith.query.plan;

import dev.listsmith.query.jit.OutOfLine;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.Index;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Indexes;
import dev.listsmith.query.table.Key;
import dev.listsmith.query.table.Members;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Values;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the elements of a list that hold a key, for any rule and for a save alike.
 *
 * <p>In a large table, a key that cannot change is looked up in its index, which finders use too.
 * Otherwise the list is read once. Either way the {@link Key} has the last word, so every route
 * gives the same answer.
 *
 * <p>It is a record because the JIT treats a record's fields as constants.
 *
 * @param spec the key's index
 * @param indexable whether the key cannot change, or is promised not to
 * @param whenFrozen the index for a table in which any key may have one
 * @param firstPart sifts the elements of a list that has no index
 * @param siftsExactly whether each that it lets through is a holder
 */
public record Holders(
    IndexSpec spec,
    boolean indexable,
    IndexSpec whenFrozen,
    Column firstPart,
    boolean siftsExactly) {
  public static final int NONE = -1;

  /** How many elements of a wrapped list are sifted at a time. */
  private static final int STRETCH = 32;

  /** Each look-up makes the keys of all unfiled rows. With more of them, a pass is quicker. */
  private static final int MOST_UNFILED = 64;

  /** Is told of each holder. Those of one key come in list order. */
  public interface Visitor {
    /** The number is that of the first sought element with the key. */
    void visit(int nth, int position, Object holder);
  }

  public static Holders of(List<Path> paths, boolean ignoreCase, Set<String> declaredIndexes) {
    IndexSpec spec =
        IndexSpec.ofRule(paths, ignoreCase, path -> declaredIndexes.contains(path.toString()));
    return new Holders(
        spec,
        spec.isPossible(),
        IndexSpec.ofRule(paths, ignoreCase, path -> true),
        Column.of(paths.get(0)),
        paths.size() == 1 && !ignoreCase && Values.isComparedByEquals(paths.get(0).type().boxed()));
  }

  /** The same, in a form that the JIT can inline where it is a constant. For busy code only. */
  public Holders direct() {
    return new Holders(spec, indexable, whenFrozen, firstPart.direct(), siftsExactly);
  }

  public Key key() {
    return spec.key;
  }

  /**
   * The first position, from a given one on, at which one element's key is held; or {@link #NONE}.
   * Without an index, it makes no key for the elements that it passes.
   *
   * @param except a position that does not count, or NONE
   */
  public int next(Object element, List<Object> list, int from, int except) {
    if (list instanceof Table table && table.size() < Indexes.SMALLEST_TABLE) {
      from = nextAlike(element, table, from, table.size(), except);
      if (from == NONE || siftsExactly) {
        return from;
      }
    }
    // The rest is out of line, so that a rule's check stays small enough to be inlined.
    int start = from;
    return OutOfLine.get(
        () ->
            list instanceof Table table
                ? nextIn(table, element, start, except)
                : nextByStretches(element, list, start, except));
  }

  private int nextIn(Table table, Object element, int from, int except) {
    Index index = table.size() < Indexes.SMALLEST_TABLE ? null : indexIn(table, 1);
    Positions found = index == null ? null : lookUp(key().of(element), element, index, table);
    if (found == null) {
      return sift(element, table, from, table.size(), except);
    }
    for (int i = 0; i < found.size(); i++) {
      if (found.get(i) >= from && found.get(i) != except) {
        return found.get(i);
      }
    }
    return NONE;
  }

  private int nextByStretches(Object element, List<Object> list, int from, int except) {
    Object[] stretch = new Object[STRETCH];
    Table shown = Table.passing(stretch);
    Iterator<Object> rest = from == 0 ? list.iterator() : list.listIterator(from);
    for (int start = from, length = STRETCH; length == STRETCH; start += length) {
      for (length = 0; length < STRETCH && rest.hasNext(); length++) {
        stretch[length] = rest.next();
      }
      int at = sift(element, shown, 0, length, except - start);
      if (at != NONE) {
        return start + at;
      }
    }
    return NONE;
  }

  private int sift(Object element, Table table, int from, int to, int except) {
    int at = from - 1;
    do {
      at = nextAlike(element, table, at + 1, to, except);
    } while (at != NONE && !siftsExactly && !key().isShared(element, table.at(at)));
    return at;
  }

  private int nextAlike(Object element, Table table, int from, int to, int except) {
    return firstPart
        .scannerFor(to - from)
        .nextAlike(element, key().firstPart(), table, from, to, except);
  }

  /**
   * For each of some keys, the elements that have it; null for a null key. Equal keys get the same
   * object.
   */
  public @Nullable Members[] membersOf(@Nullable Object[] keys, List<Object> list) {
    SoughtKeys sought = new SoughtKeys(keys.length);
    Index index = list instanceof Table table ? indexIn(table, keys.length) : null;
    boolean anyToFind = false;
    @Nullable Members[] members = new Members[keys.length];
    for (int nth = 0; nth < keys.length; nth++) {
      Object key = keys[nth];
      int earlier = sought.add(key, nth);
      if (earlier != SoughtKeys.NONE) {
        members[nth] = members[earlier];
      } else if (key != null) {
        Members indexed = index == null ? null : index.membersOf(key, (Table) list);
        members[nth] = indexed != null ? indexed : new Members.Listed(list);
        anyToFind |= indexed == null;
      }
    }
    if (anyToFind) {
      visit(
          sought,
          list,
          (nth, position, holder) ->
              ((Members.Listed) Objects.requireNonNull(members[nth])).add(position));
    }
    return members;
  }

  /** The elements that have the key of one. Null or none, if it has no key. */
  public @Nullable Members membersLike(Object element, List<Object> list) {
    if (list instanceof Table table && table.size() < Indexes.SMALLEST_TABLE) {
      Members.Listed members = new Members.Listed(list);
      for (int at = -1; (at = sift(element, table, at + 1, table.size(), NONE)) != NONE; ) {
        members.add(at);
      }
      return members;
    }
    Object key = key().of(element);
    Index index = key != null && list instanceof Table table ? indexIn(table, 1) : null;
    Members indexed = index == null || key == null ? null : index.membersOf(key, (Table) list);
    return indexed != null ? indexed : membersOf(new Object[] {key}, list)[0];
  }

  /** Finds the holders of many keys. */
  public void visit(SoughtKeys sought, List<Object> list, Visitor visitor) {
    if (list instanceof Table table && visitByIndex(sought, table, visitor)) {
      return;
    }
    int position = 0;
    for (Object held : list) {
      int nth = sought.firstWith(key().of(held));
      if (nth != SoughtKeys.NONE) {
        visitor.visit(nth, position, held);
      }
      position++;
    }
  }

  /** False, with nothing visited, if there is no index or it cannot tell. */
  private boolean visitByIndex(SoughtKeys sought, Table table, Visitor visitor) {
    Index index = indexIn(table, sought.count());
    if (index == null) {
      return false;
    }
    Positions[] found = new Positions[sought.count()];
    for (int nth = 0; nth < found.length; nth++) {
      Positions holders = lookUp(sought.keyIfFirst(nth), null, index, table);
      if (holders == null) {
        return false;
      }
      found[nth] = holders;
    }
    for (int nth = 0; nth < found.length; nth++) {
      for (int i = 0; i < found[nth].size(); i++) {
        visitor.visit(nth, found[nth].get(i), table.get(found[nth].get(i)));
      }
    }
    return true;
  }

  /** Tells a table of this key, so that queries prefer its index. That is not built yet. */
  public void announceTo(List<Object> list) {
    Indexes indexes =
        indexable && list instanceof Table table ? table.indexesAt(table.size()) : null;
    if (indexes != null) {
      indexes.noteUniqueKey(spec);
    }
  }

  /** The index in which to look so many keys up, built now if need be; null if a pass is better. */
  private @Nullable Index indexIn(Table table, int keys) {
    Indexes indexes = indexable || table.isFrozen() ? table.indexesAt(table.size()) : null;
    if (indexes == null || keys > table.size() / 2) {
      return null;
    }
    Index index = indexes.ofRule(table.isFrozen() ? whenFrozen : spec);
    return index != null && index.unfiledRows() <= MOST_UNFILED ? index : null;
  }

  /** Null if the index cannot tell. The owner, if given, is known to have the key. */
  private @Nullable Positions lookUp(
      @Nullable Object key, @Nullable Object owner, Index index, Table table) {
    if (key == null) {
      return new Positions(0);
    } else if (!Values.hashes(key)) {
      return null; // a pass may never come to hash it
    }
    Positions proposed = index.positionsOf(key);
    if (index.isExact()) {
      return proposed;
    }
    int count = proposed.size();
    proposed.retain(
        position -> table.get(position) == owner || Key.same(key, key().of(table.get(position))),
        count);
    // If one was mutated against the user's word, another may have taken its key.
    return proposed.size() < count && index.reliesOnPromise() ? null : proposed;
  }
}
