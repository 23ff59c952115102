package dev.listsmith.change;

import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Splices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change that is being rewritten: the positions that are taken out of a list, and the entries
 * that are put in. The other elements <em>stay</em>, and are never listed, so the work does not
 * grow with the list.
 */
public final class Draft {
  private static final Comparator<Entry> BY_GAP = Comparator.comparingInt(entry -> entry.gap);

  /** An element that is put in. */
  public static final class Entry {
    /** The turn of one that was in the list already, and only moves. */
    public static final int MOVED = -1;

    public Object element;

    /** It goes before whatever stays at this position of the list, or after it. */
    public int gap;

    /** The position of the element whose place it was given, or -1. */
    public final int replaced;

    /** Its number among the newcomers of the proposal, or {@link #MOVED}. */
    public int turn = MOVED;

    Entry(Object element, int gap, int replaced) {
      this.element = element;
      this.gap = gap;
      this.replaced = replaced;
    }
  }

  /** The list as it is. */
  public final List<Object> list;

  public final Patch proposal;

  /** In the order in which they will stand. */
  public final List<Entry> entries;

  private final Positions taken;

  public Draft(List<Object> list, Patch proposal) {
    Splices change = proposal.splices();
    this.list = list;
    this.proposal = proposal;
    this.entries = new ArrayList<>(change.entering().length);
    this.taken = new Positions(change.leaving().length + 1);
    for (int splice = 0; splice < change.count(); splice++) {
      int at = change.at(splice);
      int leaves = change.leaves(splice);
      for (int i = 0; i < leaves; i++) {
        taken.add(at + i);
      }
      for (int i = 0; i < change.enters(splice); i++) {
        entries.add(
            new Entry(
                change.entering()[entries.size()],
                at + Math.min(i, leaves),
                i < leaves ? at + i : -1));
      }
    }
    for (int nth = 0; nth < proposal.newcomers(); nth++) {
      entries.get(proposal.indexOf(nth)).turn = nth;
    }
  }

  public boolean isEdit() {
    return proposal.cause().request() == Cause.Request.REARRANGE;
  }

  public boolean stays(int position) {
    return taken.searchInOrder(position) < 0;
  }

  /** How many elements stay. */
  public int staying() {
    return list.size() - taken.size();
  }

  /** The position of the nth element that stays; the size of the list for one past the last. */
  public int positionOfStaying(int nth) {
    return taken.nthAbsent(nth);
  }

  public Object nthStaying(int nth) {
    return list.get(positionOfStaying(nth));
  }

  /** How many elements stay before a position that is taken out. */
  public int stayingBefore(int position) {
    return position - taken.searchInOrder(position);
  }

  /** An entry for an element that stays, to be given to {@link #lift}. */
  public Entry entryAt(int position) {
    return new Entry(list.get(position), position, position);
  }

  /**
   * Turns elements that stay into entries in their own places, so that they can move or be
   * replaced.
   */
  public void lift(List<Entry> lifted) {
    lifted.forEach(entry -> taken.add(entry.replaced));
    taken.inListOrder();
    entries.addAll(lifted);
    entries.sort(BY_GAP);
  }

  /** Lifts the fewest elements that leave the others in order. */
  public void liftOutOfOrder(Comparator<Object> order) {
    Entry[] sorted = new Entry[staying()];
    Arrays.setAll(sorted, nth -> entryAt(positionOfStaying(nth)));
    Arrays.sort(sorted, (a, b) -> order.compare(a.element, b.element));
    int[] origins = Arrays.stream(sorted).mapToInt(entry -> entry.replaced).toArray();
    List<Entry> lifted = new ArrayList<>();
    int from = 0;
    for (int anchor : Difference.anchors(origins)) {
      lifted.addAll(Arrays.asList(sorted).subList(from, anchor));
      from = anchor + 1;
    }
    lift(lifted);
  }

  /** Takes out so many of the first elements that the list would have. */
  public void dropFirst(int count) {
    int dropped = 0;
    Positions evicted = new Positions(1);
    while (dropped + evicted.size() < count) {
      int position = positionOfStaying(evicted.size());
      if (dropped < entries.size() && entries.get(dropped).gap <= position) {
        dropped++;
      } else {
        evicted.add(position);
      }
    }
    entries.subList(0, dropped).clear();
    for (int i = 0; i < evicted.size(); i++) {
      taken.add(evicted.get(i));
    }
    taken.inListOrder();
  }

  /** The patch, which the given rule, if any, need not check. */
  public Patch toPatch(@Nullable Object keptRule) {
    Splices.Builder places = new Splices.Builder(2);
    List<Object> leaving = new ArrayList<>(taken.size());
    List<Entry> entering = new ArrayList<>(entries.size());
    int next = 0; // among the taken positions
    for (int i = 0, floor = 0; i <= entries.size(); i++) {
      int gap = i < entries.size() ? Math.max(floor, entries.get(i).gap) : Integer.MAX_VALUE;
      for (; next < taken.size() && taken.get(next) < gap; next++) {
        places.add(taken.get(next), 1, 0);
        leaving.add(list.get(taken.get(next)));
      }
      if (i < entries.size()) {
        Entry entry = entries.get(i);
        boolean lastInGap = i + 1 == entries.size() || entries.get(i + 1).gap > gap;
        boolean replaces =
            next < taken.size() && taken.get(next) == gap && (entry.replaced == gap || lastInGap);
        if (replaces) {
          next++;
          floor = gap + 1;
          if (entry.turn == Entry.MOVED && entry.element == list.get(gap)) {
            continue; // it ends where it was
          }
          leaving.add(list.get(gap));
        }
        places.add(gap, replaces ? 1 : 0, 1);
        entering.add(entry);
      }
    }
    Patch patch = patchOf(places, leaving.toArray(), entering, keptRule);
    if (!isEdit() || patch.newcomers() == entering.size()) {
      return patch;
    }
    // What the edit moved may have been sorted back to where it was.
    Object[] outcome = new Preview(list, patch.splices()).toArray();
    return new Difference(list.toArray(), outcome, /* orderMatters= */ false)
        .toPatch(0, /* backwards= */ false, admitted -> admitted);
  }

  private Patch patchOf(
      Splices.Builder places, Object[] leaving, List<Entry> entering, @Nullable Object keptRule) {
    Object[] elements = new Object[entering.size()];
    BitSet isNewcomer = new BitSet();
    List<Object> moved = new ArrayList<>();
    long[] turns = new long[elements.length];
    for (int index = 0; index < elements.length; index++) {
      Entry entry = entering.get(index);
      elements[index] = entry.element;
      turns[index] = ((long) entry.turn << Integer.SIZE) | index;
      if (entry.turn == Entry.MOVED) {
        moved.add(entry.element);
      } else {
        isNewcomer.set(index);
      }
    }
    Arrays.sort(turns); // those that move come first
    int[] newcomers = new int[elements.length - moved.size()];
    int[] positionsInInput = new int[newcomers.length];
    for (int nth = 0; nth < newcomers.length; nth++) {
      long turn = turns[moved.size() + nth];
      newcomers[nth] = (int) turn;
      positionsInInput[nth] = proposal.positionInInput((int) (turn >> Integer.SIZE));
    }
    boolean rearranges = !moved.isEmpty() || isEdit();
    Cause.Moves moves = new Cause.Moves(isNewcomer, Difference.without(leaving, moved.toArray()));
    return new Patch(
        places.build(leaving, elements),
        new Cause(
            rearranges ? Cause.Request.REARRANGE : Cause.Request.SINGLE,
            newcomers,
            positionsInInput,
            moves,
            keptRule));
  }
}
