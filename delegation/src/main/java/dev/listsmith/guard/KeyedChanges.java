package dev.listsmith.guard;

import dev.listsmith.patch.Effect;
import dev.listsmith.patch.Patch;
import dev.listsmith.patch.Puts;
import dev.listsmith.query.fixed.Immutability;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import dev.listsmith.rule.Checks;
import dev.listsmith.rule.UniqueKey;
import java.util.List;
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
    if (list instanceof OwnedList owned && owned.isFree()) {
      return owned.shortGate().save(owned, key, element);
    }
    Object[] input = {element};
    Gate.pass(list, () -> saving(list, key, input, /* bulk= */ false));
    return input[0];
  }

  public static void saveAll(GuardedList list, UniqueKey key, Iterable<?> elements) {
    Gate.pass(list, () -> saving(list, key, ReadingMethods.arrayOf(elements), /* bulk= */ true));
  }

  /** The hooks may change a key, so they run before any place is looked for. */
  private static Patch saving(GuardedList list, UniqueKey key, Object[] input, boolean bulk) {
    Checks checks = list.blueprint.runner.checksFor(input.length);
    for (int i = 0; i < input.length; i++) {
      input[i] = checks.admit(list.root().instance(), input[i], bulk ? i : Patch.NO_POSITION);
    }
    int size = list.size();
    int start = list.rootPosition(0, size);
    int gap = list.rootPosition(size, size);
    Effect adding = gap == list.root().size() ? Effect.APPEND : Effect.INSERT;
    List<UniqueKey.Save> saves = key.placesFor(input, list.root(), start, start + size);
    Puts puts = new Puts(saves.size());
    boolean certain = true;
    // A key that is held outside a sub-list is not found here, so the key's own check refuses it.
    for (UniqueKey.Save save : saves) {
      int position = bulk ? save.winner() : Patch.NO_POSITION;
      Object holder = save.holder();
      list.blueprint.runner.allowed().require(holder == null ? adding : Effect.REPLACE);
      if (holder == null) {
        puts.insert(input[save.winner()], position);
      } else {
        puts.replace(save.at(), holder, input[save.winner()], position);
      }
      certain &= save.certain();
    }
    Patch patch = puts.toPatch(gap, list.isReversed());
    return certain ? patch.keeping(key) : patch;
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
    Object[] stored = Patch.NOTHING;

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
      Checks checks = list.blueprint.runner.checksFor(stored.length);
      Puts puts = new Puts(stored.length);
      for (int i = 0; i < stored.length; i++) {
        Object old = table.get(chosen.get(i));
        stored[i] = checks.admit(list.root().instance(), apply(old), Patch.NO_POSITION);
        int at = list.rootPosition(chosen.get(i), chosen.get(i) + 1);
        puts.replace(at, old, stored[i], Patch.NO_POSITION);
      }
      return puts.toPatch(list.rootPosition(table.size(), table.size()), list.isReversed());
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
