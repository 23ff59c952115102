package dev.listsmith.list;

import dev.listsmith.change.AllowedEffects;
import dev.listsmith.change.Cause;
import dev.listsmith.change.Effect;
import dev.listsmith.change.FormerKeys;
import dev.listsmith.change.Patch;
import dev.listsmith.change.Puts;
import dev.listsmith.query.property.Immutability;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Splices;
import dev.listsmith.query.table.Table;
import dev.listsmith.rule.SavePlanner;
import dev.listsmith.rule.Settling;
import dev.listsmith.rule.UniqueKey;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The changes that find their own places: {@code save}, {@code saveAll} and {@code updateBy}. Each
 * is one patch through the {@link Gate}.
 */
public final class KeyedChanges {
  private KeyedChanges() {}

  /** Replaces the holder of the element's key, or appends. It gives the element as stored. */
  public static Object save(GuardedList list, UniqueKey key, @Nullable Object element) {

    Object[] input = {element};
    Gate.pass(list, () -> saving(list, key, input, /* many= */ false));
    return input[0];
  }

  public static void saveAll(GuardedList list, UniqueKey key, Iterable<?> elements) {
    Gate.pass(list, () -> saving(list, key, ReadingMethods.arrayOf(elements), /* many= */ true));
  }

  /** The hooks may change a key, so they run before any place is looked for. */
  private static Patch saving(GuardedList list, UniqueKey key, Object[] input, boolean many) {
    if (many) {
      Cause unused = Patches.admitAll(list, input);
    } else {
      input[0] = Patches.admit(list, input[0]);
    }
    int size = list.size();
    int start = list.rootPosition(0, size);
    Effect adding =
        list.rootPosition(size, size) == list.root().size() ? Effect.APPEND : Effect.INSERT;
    Patch proposal =
        new SavePlanner(key, input, list.root().contents(), start, start + size)
            .toPatch(list.blueprint.runner.allowed(), adding, list.isReversed(), many);
    return Patches.settled(list, proposal, Settling.Scope.BY_KEY);
  }

  /**
   * Replaces some elements and appends others, as one change. An element that is put back in its
   * own place passes the hooks and the rules again, which an edit would spare it.
   */
  public static void put(GuardedList list, Map<Integer, ?> replacements, List<?> additions) {
    Gate.pass(list, () -> putting(list, replacements, additions));
  }

  private static Patch putting(GuardedList list, Map<Integer, ?> replacements, List<?> additions) {
    AllowedEffects allowed = list.blueprint.runner.allowed();
    Puts puts = new Puts(replacements.size() + additions.size(), list.isReversed());
    replacements.forEach(
        (index, element) -> {
          allowed.require(Effect.REPLACE);
          int at = list.rootPosition(index, index + 1);
          puts.replace(at, list.get(index), Patches.admit(list, element), index);
        });
    int size = list.size();
    int end = list.rootPosition(size, size);
    for (int i = 0; i < additions.size(); i++) {
      allowed.require(end == list.root().size() ? Effect.APPEND : Effect.INSERT);
      puts.insert(end, Patches.admit(list, additions.get(i)), size + i);
    }
    return Patches.settled(list, puts.toPatch(null), Settling.Scope.ADD);
  }

  /** Replaces each chosen element by what the operator makes of it, and gives the new ones. */
  static Table update(
      GuardedList list, Function<Table, Positions> selector, Function<Object, ?> operator) {
    Update update = new Update(list, selector, operator);
    Patch patch;
    try {
      patch = Gate.commit(list, update::propose);
    } catch (Throwable refusal) {
      if (update.mayHaveMutated) {
        list.root().startAfresh(); // the mutation stands, so indexes and caches must not hide it
      }
      throw refusal;
    }
    Gate.announce(list.root(), patch);
    return Table.owning(update.stored);
  }

  private static final class Update {
    private final GuardedList list;
    private final Function<Table, Positions> selector;
    private final Function<Object, ?> operator;

    /** The new elements, in the order in which the old ones were chosen. */
    Object[] stored = Splices.NOTHING;

    /** Whether the operator has thrown, or given back the very element that it was given. */
    boolean mayHaveMutated;

    Update(GuardedList list, Function<Table, Positions> selector, Function<Object, ?> operator) {
      this.list = list;
      this.selector = selector;
      this.operator = operator;
    }

    Patch propose() {
      list.blueprint.runner.allowed().require(Effect.REPLACE);
      Table table = list.table();
      Positions chosen = selector.apply(table);
      stored = new Object[chosen.size()];

      FormerKeys formerKeys = null;
      Puts puts = new Puts(stored.length, /* backwards= */ false);
      for (int i = 0; i < stored.length; i++) {
        Object old = table.get(chosen.get(i));
        formerKeys = list.blueprint.rules.noteGroupsOf(old, formerKeys);
        stored[i] = Patches.admit(list, apply(old));
        int at = list.rootPosition(chosen.get(i), chosen.get(i) + 1);
        puts.replace(at, old, stored[i], Patch.NO_POSITION);
      }
      Patch patch = Patches.settled(list, puts.toPatch(null), Settling.Scope.BY_KEY);
      return formerKeys == null
          ? patch
          : new Patch(patch.splices(), patch.cause().with(formerKeys));
    }

    private @Nullable Object apply(Object old) {
      try {
        Object updated = operator.apply(old);
        mayHaveMutated |= updated == old;
        return updated;
      } catch (Throwable thrown) {
        mayHaveMutated |= !Immutability.holdsFor(old); // it may have called a setter first
        throw thrown;
      }
    }
  }
}
