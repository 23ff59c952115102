package dev.listsmith.guard;

import dev.listsmith.loop.LambdaLoops;
import dev.listsmith.patch.Edit;
import dev.listsmith.patch.Effect;
import dev.listsmith.patch.LazyLists;
import dev.listsmith.patch.Patch;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import dev.listsmith.rule.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a request, in the terms of one list or view, into a patch that its type allows. */
final class Patches {
  private Patches() {}

  /** Adds the input, which it takes over. */
  static Patch insertion(GuardedList list, int index, Object[] input) {
    GuardedList.requireGap(index, list.size());
    int at = list.rootPosition(index, index);
    list.blueprint
        .rules
        .allowed()
        .require(at == list.root().size() ? Effect.APPEND : Effect.INSERT);
    return oriented(list, Patch.insertion(at, list.orient(input)));
  }

  /** Adds the input at the end, without loading a lazy list unless a rule has to read it. */
  static Patch appending(GuardedList list, Object[] input) {
    Rules rules = list.blueprint.rules;
    if (list instanceof WrappedList
        && rules.changeRules().isEmpty()
        && LazyLists.isUnloaded(list.contents())) {
      rules.allowed().require(Effect.APPEND);
      return Patch.insertion(Patch.UNKNOWN_END, input);
    }
    return insertion(list, list.size(), input);
  }

  static Patch replacement(
      GuardedList list, int index, @Nullable Object old, @Nullable Object element) {
    list.blueprint.rules.allowed().require(Effect.REPLACE);
    return Patch.replacement(list.rootPosition(index, index + 1), old, element);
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
    return new Patch(
        Patch.Form.SPLICE, list.rootPosition(0, all.length), list.orient(all), Patch.NOTHING);
  }

  static Patch removalAt(GuardedList list, Function<Table, Positions> selector) {
    list.blueprint.rules.allowed().require(Effect.REMOVE);
    Table table = list.table();
    Positions chosen = selector.apply(table);
    if (chosen.size() == 0) {
      return Patch.NO_CHANGE;
    }
    return Patch.removal(
        list instanceof RootList ? chosen : inRoot(list, table.size(), chosen),
        list.orient(table.pick(chosen).array()));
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
        LambdaLoops.calling(operator, before.length)
            .map(list.root(), Table.passing(before), operator)
            .toArray();
    return whole(list, Patch.Form.REPLACEMENT, before, after).inBulk();
  }

  static Patch sorting(GuardedList list, @Nullable Comparator<? super Object> order) {
    list.blueprint.rules.allowed().require(Effect.REORDER);
    Object[] before = list.toArray();
    Object[] after = before.clone();
    Arrays.sort(after, order);
    return Edit.commonStart(before, after) == before.length
        ? Patch.NO_CHANGE
        : whole(list, Patch.Form.REORDERING, before, after);
  }

  static Patch editing(GuardedList list, Consumer<? super List<Object>> changes) {
    Object[] before = list.toArray();
    List<Object> draft = new ArrayList<>(Arrays.asList(before));
    changes.accept(draft);
    int start = list.rootPosition(0, before.length);
    Edit edit =
        new Edit(list.orient(before), list.orient(draft.toArray()), list.blueprint.rules.allowed());
    edit.requireAllowed(start + before.length == list.root().size());
    return oriented(list, edit.toPatch(start));
  }

  private static Patch whole(GuardedList list, Patch.Form form, Object[] before, Object[] after) {
    return oriented(
        list,
        new Patch(
            form, list.rootPosition(0, before.length), list.orient(before), list.orient(after)));
  }

  private static Patch oriented(GuardedList list, Patch patch) {
    return patch.givenBackwards(list.isReversed());
  }
}
