package dev.listsmith.rule;

import dev.listsmith.change.AllowedEffects;
import dev.listsmith.change.Cause;
import dev.listsmith.change.Draft;
import dev.listsmith.change.Draft.Entry;
import dev.listsmith.change.Patch;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.table.Windows;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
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

  /** The same, in a form that the JIT can inline where it is a constant. For busy code only. */
  Settling direct() {
    return new Settling(
        merger == null ? null : merger.direct(), order == null ? null : order.direct(), most);
  }

  /** The change as it will be made. If a key cannot be read or compared, there is none. */
  Patch settle(Rules rules, RuledList list, Patch proposal, Scope scope, RefusalPolicy refusals) {
    Merger merging = scope == Scope.LOAD || scope == Scope.ADD ? merger : null;
    SortOrder sorting = scope == Scope.EVICTION ? null : order;
    // An edit says what the whole list is to hold, even if that is what it holds.
    if ((proposal.isEmpty() && proposal.cause().request() != Cause.Request.REARRANGE)
        || (merging == null
            && sorting == null
            && (long) list.contents().size() + proposal.growth() <= most)) {
      return proposal;
    }
    Draft draft = new Draft(byPosition(list), proposal);
    Object keptRule = proposal.cause().keptRule();
    if (merging != null) {
      AllowedEffects effects = scope == Scope.ADD ? rules.allowed() : null;
      try {
        keptRule =
            merging.merge(draft, rules, list.instance(), effects, refusals)
                ? merging.key().holders().key()
                : null;
      } catch (Mismatch unreadable) {
        return abandon(merging.key().refusal(unreadable), merging.key(), refusals);
      } catch (Exception | AssertionError thrown) {
        return abandon(thrown, merging.key(), refusals);
      }
    }
    if (sorting != null) {
      try {
        if (!sorting.isCertainOf(list) && !staysInOrder(draft, sorting)) {
          draft.liftOutOfOrder(sorting);
        }
        place(draft, sorting);
      } catch (Exception | AssertionError thrown) {
        return abandon(thrown, sorting, refusals);
      }
    }
    draft.dropFirst((int) Math.max(0, (long) draft.staying() + draft.entries.size() - most));
    return draft.toPatch(keptRule);
  }

  /** A wrapped list may be linked, far away or shared, and is then read once. */
  private static List<Object> byPosition(RuledList list) {
    List<Object> contents = list.contents();
    return list.indexedTable() != null
            || (contents instanceof RandomAccess && Windows.suit(contents))
        ? contents
        : Arrays.asList(contents.toArray());
  }

  private static Patch abandon(Throwable thrown, ListRule rule, RefusalPolicy refusals) {
    refusals.note(thrown, rule.text(), Blame.on(null, Patch.NO_POSITION));
    return Patch.NO_CHANGE;
  }

  private static boolean staysInOrder(Draft draft, SortOrder order) {
    for (int nth = 1; nth < draft.staying(); nth++) {
      if (order.compare(draft.nthStaying(nth - 1), draft.nthStaying(nth)) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Sorts the entries stably, and finds the gap of each among the elements that stay. */
  private static void place(Draft draft, SortOrder order) {
    for (Entry entry : draft.entries) {
      // Among its equals, an entry goes by its gap. One with new keys goes after them all.
      if (!draft.isEdit() && hasNewKeys(entry, draft, order)) {
        entry.gap = draft.list.size();
      }
    }
    if (draft.entries.size() > 1) {
      draft.entries.sort((a, b) -> compare(a, b.element, b.gap, order));
    }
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
      // It keeps the place that it was given, if that is between the same two.
      floor = Math.max(floor, passed == 0 ? 0 : draft.positionOfStaying(passed - 1) + 1);
      if (entry.replaced < draft.positionOfStaying(passed)) {
        floor = Math.max(floor, entry.replaced);
      }
      entry.gap = floor;
    }
  }

  /** An object that is put back may have been mutated, and then only its neighbours can tell. */
  private static boolean hasNewKeys(Entry entry, Draft draft, SortOrder order) {
    if (entry.replaced < 0 || entry.turn == Entry.MOVED) {
      return false;
    }
    Object old = draft.list.get(entry.replaced);
    if (old != entry.element) {
      return order.compare(old, entry.element) != 0;
    }
    int next = draft.stayingBefore(entry.replaced);
    return (next > 0 && order.compare(draft.nthStaying(next - 1), old) > 0)
        || (next < draft.staying() && order.compare(old, draft.nthStaying(next)) > 0);
  }

  private static int compare(Entry entry, Object other, int itsPlace, SortOrder order) {
    int byKeys = order.compare(entry.element, other);
    return byKeys != 0 ? byKeys : Integer.compare(entry.gap, itsPlace);
  }
}
