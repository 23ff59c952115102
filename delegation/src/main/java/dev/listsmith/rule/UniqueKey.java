package dev.listsmith.rule;

import dev.listsmith.patch.Patch;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.message.Excerpt;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.plan.KeyScan;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.Candidates;
import dev.listsmith.query.table.Index;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Indexes;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The properties that no two elements may share.
 *
 * <p>The entering elements are first checked against each other, and then against those that stay.
 * In a large list that we own, a key that cannot change is looked up in the table's index for it,
 * which finders use too. Otherwise the list is scanned. Indexes and scans only propose a holder:
 * {@link KeyReader} alone decides what is the same key, so every route gives the same answer.
 */
public final class UniqueKey implements ChangeRule {
  /** Where an index proposes more holders than this, a scan is quicker than making their keys. */
  private static final int MOST_CANDIDATES = 64;

  private final Violations violations;
  private final List<Path> paths;
  private final KeyReader reader;
  private final boolean ignoreCase;
  private final KeyScan scan;

  /** Null for a key that can change. */
  private final @Nullable IndexSpec spec;

  public UniqueKey(
      List<Path> paths, boolean ignoreCase, Set<String> declaredIndexes, Violations violations) {
    this.violations = violations;
    this.paths = paths;
    this.reader = new KeyReader(paths, ignoreCase);
    this.ignoreCase = ignoreCase;
    this.scan = new KeyScan(paths, ignoreCase);
    this.spec = IndexSpec.ofUniqueKey(paths, ignoreCase, declaredIndexes);
  }

  @Override
  public void checkChange(RuledList list, Patch patch) {
    Object[] added = patch.addedInInputOrder();
    try {
      if (added.length == 1 && !movesSome(patch)) {
        checkOne(added[0], list, patch);
      } else if (added.length > 0) {
        checkMany(added, list, patch);
      }
    } catch (Mismatch unreadable) {
      throw refusal(unreadable);
    }
  }

  @Override
  public void checkEntry(RuledList list, int from, int to, Object entering) {
    checkEntry(list, from, to, entering, scan.sifter());
  }

  void checkEntry(RuledList list, int from, int to, Object entering, KeyScan.Sifter sifter) {
    Table table = Objects.requireNonNull(list.indexedTable());
    boolean scans = spec == null || table.indexesAt(table.size()) == null;
    try {
      if (scans && sifter.rulesOut(entering, table, from, to)) {
        return;
      }
    } catch (Mismatch unreadable) {
      throw refusal(unreadable);
    }
    checkChange(
        list,
        from == to
            ? Patch.insertion(from, new Object[] {entering})
            : Patch.replacement(from, table.get(from), entering));
  }

  @Override
  public ChangeRule direct() {
    return new BusyKey(this, scan.ownSifter());
  }

  @Override
  public void checkOutcome(RuledList list, @Nullable Object cause) {}

  @Override
  public void checkContents(RuledList list, Object[] contents, boolean waived) {
    try {
      EnteringKeys unused = keysOf(contents, Patch.insertion(0, contents).inBulk());
    } catch (Mismatch unreadable) {
      throw refusal(unreadable);
    }
  }

  /**
   * Where the elements with one key go in a save.
   *
   * @param winner the place in the input of the last of them
   * @param at the position of the holder, if there is one
   */
  public record Save(int winner, int at, @Nullable Object holder) {}

  /** What becomes of each key of the input in a range of the list, in order of first appearance. */
  public List<Save> placesFor(Object[] input, RuledList list, int from, int to) {
    try {
      return new SavePlanner(reader, input).plan(list, spec, from, to);
    } catch (Mismatch unreadable) {
      throw refusal(unreadable);
    }
  }

  private void checkOne(Object element, RuledList list, Patch patch) {
    Object[] values = reader.valuesOf(element);
    if (values == null) {
      return;
    }
    Index index = indexFor(list, patch);
    if (index == null || !checkInIndex(index, 0, values, list, patch)) {
      Object holder =
          scan.find(
              list.contents(),
              patch.from(),
              endOf(patch),
              values,
              held -> reader.has(held, values));
      if (holder != null) {
        throw clash(patch, 0, holder);
      }
    }
  }

  private void checkMany(Object[] added, RuledList list, Patch patch) {
    EnteringKeys entering = keysOf(added, patch);
    Index index = indexFor(list, patch);
    for (int nth = 0; nth < added.length; nth++) {
      Object[] values = index == null ? null : reader.valuesOf(added[nth]);
      if (index == null || (values != null && !checkInIndex(index, nth, values, list, patch))) {
        checkEachSurvivor(entering, list.contents(), patch);
        return;
      }
    }
  }

  /** It throws if two of the elements clash. */
  private EnteringKeys keysOf(Object[] added, Patch patch) {
    EnteringKeys entering = new EnteringKeys(added.length);
    for (int nth = 0; nth < added.length; nth++) {
      Object[] values = reader.valuesOf(added[nth]);
      int earlier = values == null ? EnteringKeys.NONE : entering.add(reader.keyOf(values), nth);
      if (earlier != EnteringKeys.NONE) {
        throw clash(patch, nth, added[earlier]);
      }
    }
    return entering;
  }

  /** The key of the nth entering element, or null if it has none. Throws if the key is taken. */
  @Nullable Object freeKeyOf(Patch patch, int nth, EnteringKeys taken) {
    Object[] added = patch.addedInInputOrder();
    try {
      Object[] values = reader.valuesOf(added[nth]);
      Object key = values == null ? null : reader.keyOf(values);
      int earlier = key == null ? EnteringKeys.NONE : taken.placeOf(key);
      if (earlier != EnteringKeys.NONE) {
        throw clash(patch, nth, added[earlier]);
      }
      return key;
    } catch (Mismatch unreadable) {
      throw refusal(unreadable);
    }
  }

  /** The index to check a change in, or null if the list must be scanned. */
  private @Nullable Index indexFor(RuledList list, Patch patch) {
    Table table = list.indexedTable();
    Indexes indexes =
        spec == null || table == null
            ? null
            : table.indexesAt(Math.max(table.size(), patch.growth()));
    if (spec == null || table == null || indexes == null) {
      return null;
    } else if (table.size() - patch.removed().length < patch.growth()
        || table.size() == patch.removed().length) {
      // A load, which scans less than it adds. Queries may still come to want the index.
      indexes.noteUniqueKey(spec);
      return null;
    }
    return indexes.ofUniqueKey(spec);
  }

  /** Throws if the nth entering element clashes. False if it takes a scan to tell. */
  private boolean checkInIndex(Index index, int nth, Object[] values, RuledList list, Patch patch) {
    Candidates candidates = index.find(List.of(Objects.requireNonNull(spec).keyOfValues(values)));
    if (candidates.estimate() > MOST_CANDIDATES) {
      return false;
    }
    Positions positions = candidates.positions(MOST_CANDIDATES);
    for (int i = 0; i < positions.size(); i++) {
      int position = positions.get(i);
      Object held = list.contents().get(position);
      if (!patch.covers(position)) {
        if (reader.has(held, values)) {
          throw clash(patch, nth, held);
        } else if (index.reliesOnPromise()) {
          return false; // it was mutated, so another may have taken its key
        }
      } else if (movesSome(patch) || (index.reliesOnPromise() && !reader.stillHas(held, values))) {
        return false;
      }
    }
    return true;
  }

  /** Names the first clashing element of the input, wherever its holder stands. */
  private void checkEachSurvivor(EnteringKeys entering, List<Object> contents, Patch patch) {
    NavigableMap<Integer, Object> holders = new TreeMap<>();
    patch.forEachSurvivor(
        contents,
        survivor -> {
          Object[] values = reader.valuesOf(survivor);
          int nth = values == null ? EnteringKeys.NONE : entering.placeOf(reader.keyOf(values));
          if (nth != EnteringKeys.NONE) {
            holders.putIfAbsent(nth, survivor);
          }
        });
    if (!holders.isEmpty()) {
      throw clash(patch, holders.firstKey(), holders.firstEntry().getValue());
    }
  }

  private static int endOf(Patch patch) {
    return patch.from() + patch.before().length;
  }

  /** Whether some of the elements in the patch's range stay, as they may in an edit. */
  private static boolean movesSome(Patch patch) {
    return patch.removed().length < patch.before().length;
  }

  private QueryException refusal(Mismatch unreadable) {
    return new QueryException(this + ": " + unreadable.reason());
  }

  private RuntimeException clash(Patch patch, int nth, Object holder) {
    Object element = patch.addedInInputOrder()[nth];
    String advice =
        element == holder
            ? " It is there already."
            : " It clashes with " + Excerpt.of(holder) + ".";
    if (patch.isOneSet()) {
      advice += " To move elements, as Collections.swap does, do it inside edit(...).";
    }
    return violations.of(toString(), element, patch.positionInInput(nth), advice);
  }

  @Override
  public String text() {
    return toString();
  }

  @Override
  public String toString() {
    return "unique "
        + paths.stream().map(Path::toString).collect(Collectors.joining(" and "))
        + (ignoreCase ? ", ignoring case" : "");
  }
}
