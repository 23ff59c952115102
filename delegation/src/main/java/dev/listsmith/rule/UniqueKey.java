package dev.listsmith.rule;

import dev.listsmith.patch.Patch;
import dev.listsmith.patch.Puts;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.message.Excerpt;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.plan.KeyScan;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.runtime.OutOfLine;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The properties that no two elements may share.
 *
 * <p>The entering elements are first checked against each other, and then, by a {@link KeySearch},
 * against those that stay.
 */
public final class UniqueKey implements ChangeRule {
  private final Violations violations;
  private final List<Path> paths;
  private final KeyReader reader;
  private final boolean ignoreCase;
  private final KeySearch search;

  public UniqueKey(
      List<Path> paths, boolean ignoreCase, Set<String> declaredIndexes, Violations violations) {
    this.violations = violations;
    this.paths = paths;
    this.reader = new KeyReader(paths, ignoreCase);
    this.ignoreCase = ignoreCase;
    this.search =
        new KeySearch(
            reader,
            IndexSpec.ofUniqueKey(paths, ignoreCase, declaredIndexes),
            new KeyScan(paths, ignoreCase));
  }

  @Override
  public void checkChange(RuledList list, Patch patch) {
    Object[] added = patch.addedInInputOrder();
    if (added.length == 0 || patch.isKnownToKeep(this)) {
      return;
    }
    try {
      EnteringKeys keys = keysOf(added, patch);
      FirstClash clash = new FirstClash(patch);
      search.visitHolders(list, keys, added, clash);
      patch.forEachMoved(moved -> clash.note(keys.placeOf(reader.keyOf(moved)), moved));
      if (clash.holder != null) {
        throw clash(patch, clash.place, clash.holder);
      }
    } catch (Mismatch unreadable) {
      throw refusal(unreadable);
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void checkEntry(
      RuledList list, int from, int to, Object entering, @Nullable ChangeRule kept) {
    if (kept == this) {
      return;
    }
    Table table = Objects.requireNonNull(list.indexedTable());
    int holder = holderIn(table, entering);
    if (holder != KeySearch.NONE && (holder != from || from == to)) {
      OutOfLine.run(() -> checkDoubtful(list, from, to, entering, holder, kept != null));
    }
  }

  private void checkDoubtful(
      RuledList list, int from, int to, Object entering, int holder, boolean saving) {
    List<Object> contents = list.contents();
    Patch patch =
        from == to
            ? Patch.insertion(from, new Object[] {entering})
            : saving
                ? savingAt(from, contents, entering)
                : Patch.replacement(from, contents.get(from), entering);
    if (holder != KeySearch.UNSURE) {
      throw clash(patch, 0, contents.get(holder));
    }
    checkChange(list, patch);
  }

  /** The patch of a save that replaces an element, which is no {@code set}. */
  private static Patch savingAt(int at, List<Object> contents, Object entering) {
    Puts puts = new Puts(1);
    puts.replace(at, contents.get(at), entering, Patch.NO_POSITION);
    return puts.toPatch(contents.size(), /* backwards= */ false);
  }

  private int holderIn(Table table, Object element) {
    try {
      return search.holderIn(table, element);
    } catch (Mismatch unreadable) {
      throw refusal(unreadable);
    }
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
   * @param certain whether no other element of the list has the key, so that it needs no check
   */
  public record Save(int winner, int at, @Nullable Object holder, boolean certain) {}

  /** What becomes of each key of the input in a range of the list, in order of first appearance. */
  public List<Save> placesFor(Object[] input, RuledList list, int from, int to) {
    try {
      return SavePlanner.plan(search, input, list, from, to);
    } catch (Mismatch unreadable) {
      throw refusal(unreadable);
    }
  }

  /**
   * As {@link #placesFor}, for one element and a whole owned list. It throws if the key has two
   * holders, so the save needs no further check by this rule.
   */
  public Save placeFor(Object element, RuledList list) {
    Table table = Objects.requireNonNull(list.indexedTable());
    int at = holderIn(table, element);
    if (at != KeySearch.UNSURE) {
      return new Save(0, at, at == KeySearch.NONE ? null : table.get(at), /* certain= */ true);
    }
    Save save = placesFor(new Object[] {element}, list, 0, table.size()).get(0);
    if (!save.certain()) {
      checkChange(list, savingAt(save.at(), list.contents(), element));
    }
    return save;
  }

  /** It throws if two of the elements clash. */
  private EnteringKeys keysOf(Object[] added, Patch patch) {
    EnteringKeys entering = new EnteringKeys(added.length);
    for (int nth = 0; nth < added.length; nth++) {
      int earlier = entering.add(reader.keyOf(added[nth]), nth);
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
      Object key = reader.keyOf(added[nth]);
      int earlier = taken.placeOf(key);
      if (earlier != EnteringKeys.NONE) {
        throw clash(patch, nth, added[earlier]);
      }
      return key;
    } catch (Mismatch unreadable) {
      throw refusal(unreadable);
    }
  }

  /** Names the first clashing element of the input, wherever its holder stands. */
  private static final class FirstClash implements KeySearch.Visitor {
    private final Patch patch;
    int place;
    @Nullable Object holder;

    FirstClash(Patch patch) {
      this.patch = patch;
    }

    @Override
    public boolean ignores(int position) {
      return patch.covers(position);
    }

    @Override
    public int ignored() {
      return patch.before().length;
    }

    @Override
    public void visit(int place, int position, Object holder) {
      note(place, holder);
    }

    void note(int place, Object holder) {
      if (place != EnteringKeys.NONE && (this.holder == null || place < this.place)) {
        this.place = place;
        this.holder = holder;
      }
    }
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
