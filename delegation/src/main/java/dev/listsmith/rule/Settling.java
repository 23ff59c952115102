package dev.listsmith.rule;

import dev.listsmith.change.AllowedEffects;
import dev.listsmith.change.Cause;
import dev.listsmith.change.Draft;
import dev.listsmith.change.Draft.Entry;
import dev.listsmith.change.Patch;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a change that names no position, so that it keeps a type's key, order and limit: clashes
 * first, then order, then eviction. The rules then judge the outcome as they would any other.
 */
public record Settling(@Nullable Merger merger, @Nullable SortOrder order, int most) {
  /** What is settled for each kind of call. */
  public enum Scope {
    /** All, whatever effects the type allows. */
    LOAD,
    ADD,
    /** A save or an update, whose clashes are refused, so that renaming loses no row. */
    BY_KEY,
    /** {@code addLast}, which names a position, but still evicts. */
    EVICTION
  }

  /** Null if there is nothing to settle. */
  public static @Nullable Settling of(@Nullable Merger merger, List<ListRule> rules) {
    SortOrder order = null;
    int most = Integer.MAX_VALUE;
    for (ListRule rule : rules) {
      order = rule instanceof SortOrder sorted ? sorted : order;
      most = rule instanceof SizeRule limit ? limit.most() : most;
    }
    return merger == null && order == null && most == Integer.MAX_VALUE
        ? null
        : new Settling(merger, order, most);
  }

  public Patch settle(
      Rules rules, RuledList list, Patch proposal, Scope scope, RefusalPolicy refusals) {
    boolean merges = merger != null && (scope == Scope.LOAD || scope == Scope.ADD);
    boolean sorts = order != null && scope != Scope.EVICTION;
    Table table = list.indexedTable();
    // A wrapped list is read by position from here on, and may be linked or far away.
    List<Object> elements = table != null ? table : Arrays.asList(list.contents().toArray());
    if (proposal.isEmpty()
        || !(merges || sorts || (long) elements.size() + proposal.growth() > most)) {
      return proposal;
    }
    Draft draft = new Draft(elements, proposal);
    Object keptRule = proposal.cause().keptRule();
    if (merger != null && merges) {
      AllowedEffects effects = scope == Scope.ADD ? rules.allowed() : null;
      try {
        keptRule =
            merger.merge(draft, rules, list.instance(), effects, refusals)
                ? merger.key().holders().key()
                : null;
      } catch (Mismatch unreadable) {
        throw merger.key().refusal(unreadable);
      }
    }
    if (order != null && sorts) {
      boolean knownInOrder =
          table != null && !list.isPartial() && (table.isEmpty() || order.isFixedOn(table.get(0)));
      if (!knownInOrder && !staysInOrder(draft, order)) {
        draft.lift(
            IntStream.range(0, draft.staying())
                .mapToObj(nth -> draft.entryAt(draft.positionOfStaying(nth)))
                .toList());
      }
      place(draft, order);
    }
    draft.dropFirst((int) Math.max(0, (long) draft.staying() + draft.entries.size() - most));
    return draft.toPatch(keptRule);
  }

  private static boolean staysInOrder(Draft draft, SortOrder order) {
    for (int nth = 1; nth < draft.staying(); nth++) {
      if (order.compare(
              draft.list.get(draft.positionOfStaying(nth - 1)),
              draft.list.get(draft.positionOfStaying(nth)))
          > 0) {
        return false;
      }
    }
    return true;
  }

  /** Sorts the entries stably, and finds the gap of each among the elements that stay. */
  private static void place(Draft draft, SortOrder order) {
    boolean edited = draft.proposal.cause().request() == Cause.Request.REARRANGE;
    for (Entry entry : draft.entries) {
      // Among its equals, an entry goes by its gap. One with new keys goes after them all.
      if (!edited
          && entry.replaced >= 0
          && order.compare(draft.list.get(entry.replaced), entry.element) != 0) {
        entry.gap = draft.list.size();
      }
    }
    draft.entries.sort((a, b) -> compare(a, b.element, b.gap, order));
    int passed = 0;
    int floor = 0;
    for (Entry entry : draft.entries) {
      // The last is tried first, since elements often come in order.
      for (int high = draft.staying(), middle = high - 1;
          passed < high;
          middle = (passed + high) >>> 1) {
        int position = draft.positionOfStaying(middle);
        if (compare(entry, draft.list.get(position), position, order) > 0) {
          passed = middle + 1;
        } else {
          high = middle;
        }
      }
      // It keeps its own gap if that is between the same two.
      floor = Math.max(floor, passed == 0 ? 0 : draft.positionOfStaying(passed - 1) + 1);
      entry.gap = Math.max(floor, Math.min(entry.gap, draft.positionOfStaying(passed)));
      floor = entry.gap;
    }
  }

  private static int compare(Entry entry, Object other, int itsPlace, SortOrder order) {
    int byKeys = order.compare(entry.element, other);
    return byKeys != 0 ? byKeys : Integer.compare(entry.gap, itsPlace);
  }
}
