package dev.listsmith.list;

import dev.listsmith.change.AllowedEffects;
import dev.listsmith.change.Cause;
import dev.listsmith.change.Difference;
import dev.listsmith.change.EditEffects;
import dev.listsmith.change.Effect;
import dev.listsmith.change.Patch;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Splices;
import dev.listsmith.query.table.Table;
import dev.listsmith.rule.RefusalPolicy;
import dev.listsmith.rule.Rules;
import dev.listsmith.rule.Settling;
import dev.listsmith.wrapped.LazyLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Turns a request, in the terms of one list or view, into a patch that its type allows, and whose
 * newcomers have passed the hooks and the element rules.
 */
final class Patches {
  private Patches() {}

  /** Adds the input, which it takes over. */
  static Patch insertion(GuardedList list, int index, Object[] input, boolean many) {
    GuardedList.requireGap(index, list.size());
    int at = list.rootPosition(index, index);
    list.blueprint
        .rules
        .allowed()
        .require(at == list.root().size() ? Effect.APPEND : Effect.INSERT);
    return admitted(list, at, input, many);
  }

  /** As {@link #insertion}, at a position of the whole list, and whatever the type allows. */
  static Patch admitted(GuardedList list, int at, Object[] input, boolean many) {
    if (!many) {
      input[0] = admit(list, input[0]);
      return Patch.insertion(at, input, Cause.SINGLE);
    }
    Cause cause = admitAll(list, input);
    return Patch.insertion(at, list.orient(input), cause);
  }

  static Object admit(GuardedList list, @Nullable Object element) {
    return list.blueprint
        .runner
        .checksFor(1)
        .admit(list.root().instance(), element, Patch.NO_POSITION);
  }

  /** Puts what the hooks make of each element in its place. */
  static Cause admitAll(GuardedList list, Object[] input) {
    list.blueprint.runner.checksFor(input.length).admitAll(list.root().instance(), input);
    return list.isReversed() ? Cause.manyBackwards(input.length) : Cause.MANY;
  }

  /** Adds the input at the end, without loading a lazy list unless a rule or a watcher needs it. */
  static Patch appending(GuardedList list, Object[] input, boolean many, Settling.Scope scope) {
    Rules rules = list.blueprint.rules;
    if (list instanceof WrappedList wrapped
        && wrapped.presentAudience() == null
        && rules.listRules().isEmpty()
        && LazyLists.isUnloaded(list.contents())) {
      rules.allowed().require(Effect.APPEND);
      Patch patch = admitted(list, Patch.UNKNOWN_END, input, many);
      // An element rule may have read the list after all.
      return LazyLists.isUnloaded(list.contents())
          ? patch
          : Patch.insertion(list.size(), input, patch.cause());
    }
    return settled(list, insertion(list, list.size(), input, many), scope);
  }

  /** A change that names no position, as it will be made. Any change through a view names one. */
  static Patch settled(GuardedList list, Patch proposal, Settling.Scope scope) {
    return list instanceof RootList root
        ? list.blueprint.runner.checksFor(0).settled(root, proposal, scope, RefusalPolicy.THROWN)
        : proposal;
  }

  static Patch replacement(
      GuardedList list, int index, @Nullable Object old, @Nullable Object element) {
    list.blueprint.rules.allowed().require(Effect.REPLACE);
    return Patch.replacement(list.rootPosition(index, index + 1), old, admit(list, element));
  }

  static Patch removal(GuardedList list, int index, @Nullable Object old) {
    list.blueprint.rules.allowed().require(Effect.REMOVE);
    return Patch.removal(list.rootPosition(index, index + 1), old);
  }

  static Patch removalOfFirst(GuardedList list, @Nullable Object element) {
    list.blueprint.rules.allowed().require(Effect.REMOVE);
    int index = list.indexOf(element);
    return index < 0 ? Patch.NO_CHANGE : removal(list, index, list.get(index));
  }

  static Patch clearing(GuardedList list) {
    list.blueprint.rules.allowed().require(Effect.REMOVE);
    Object[] all = list.toArray();
    return whole(list, all, Splices.NOTHING, Cause.CLEAR);
  }

  static Patch removalAt(GuardedList list, Function<Table, Positions> selector) {
    list.blueprint.rules.allowed().require(Effect.REMOVE);
    Table table = list.table();
    Positions chosen = selector.apply(table);
    if (chosen.size() == 0) {
      return Patch.NO_CHANGE;
    }
    Positions positions = list instanceof RootList ? chosen : inRoot(list, table.size(), chosen);
    return new Patch(
        Splices.removing(positions, list.orient(table.pick(chosen).toArray())), Cause.SINGLE);
  }

  /** Ascending positions in a view of some size, as ascending positions in the whole list. */
  private static Positions inRoot(GuardedList view, int size, Positions chosen) {
    int count = chosen.size();
    int start = view.rootPosition(0, size);
    Positions positions = new Positions(count);
    for (int i = 0; i < count; i++) {
      positions.add(
          start + (view.isReversed() ? size - 1 - chosen.get(count - 1 - i) : chosen.get(i)));
    }
    return positions;
  }

  static Patch replacementOfAll(GuardedList list, UnaryOperator<Object> operator) {
    list.blueprint.rules.allowed().require(Effect.REPLACE);
    Object[] before = list.toArray();
    Object[] after =
        LambdaScanner.calling(operator, before.length)
            .map(list.root(), Table.passing(before), operator)
            .toArray();
    return whole(list, before, after, admitAll(list, after));
  }

  static Patch sorting(GuardedList list, @Nullable Comparator<? super Object> order) {
    list.blueprint.rules.allowed().require(Effect.REORDER);
    Object[] before = list.toArray();
    Object[] after = before.clone();
    Arrays.sort(after, order);
    return Difference.commonStart(before, after) == before.length
        ? Patch.NO_CHANGE
        : whole(list, before, after, Cause.sort());
  }

  static Patch editing(GuardedList list, Consumer<? super List<Object>> changes) {
    Object[] before = list.toArray();
    List<Object> draft = new ArrayList<>(Arrays.asList(before));
    changes.accept(draft);
    int start = list.rootPosition(0, before.length);
    AllowedEffects allowed = list.blueprint.rules.allowed();
    Difference difference =
        new Difference(list.orient(before), list.orient(draft.toArray()), !allowed.includeAll());
    new EditEffects(difference, allowed)
        .requireAllowed(start + before.length == list.root().size());
    return settled(
        list,
        difference.toPatch(start, list.isReversed(), element -> admit(list, element)),
        Settling.Scope.ADD);
  }

  private static Patch whole(GuardedList list, Object[] before, Object[] after, Cause cause) {
    int at = list.rootPosition(0, before.length);
    return new Patch(Splices.of(at, list.orient(before), list.orient(after)), cause);
  }
}
