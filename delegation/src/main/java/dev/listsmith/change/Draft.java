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
    for (Entry entry : lifted) {
      taken.add(entry.replaced);
      entries.add(entry);
    }
    taken.inListOrder();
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
    if (count == 0) {
      return;
    }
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
    if (dropped > 0) {
      entries.subList(0, dropped).clear();
    }
    for (int i = 0; i < evicted.size(); i++) {
      taken.add(evicted.get(i));
    }
    taken.inListOrder();
  }

  /** The patch, which the given rule, if any, need not check. */
  public Patch toPatch(@Nullable Object keptRule) {
    if (isTheProposedInsertion()) {
      return new Patch(proposal.splices(), proposal.cause().keptBy(keptRule));
    }
    Splices.Builder places = new Splices.Builder(2);
    Object[] leaving = new Object[taken.size()];
    Object[] entering = new Object[entries.size()];
    int[] turns = new int[entering.length];
    int left = 0;
    int entered = 0;
    int next = 0; // among the taken positions
    for (int i = 0, floor = 0; i <= entries.size(); i++) {
      int gap = i < entries.size() ? Math.max(floor, entries.get(i).gap) : Integer.MAX_VALUE;
      for (; next < taken.size() && taken.get(next) < gap; next++) {
        places.add(taken.get(next), 1, 0);
        leaving[left++] = list.get(taken.get(next));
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
          leaving[left++] = list.get(gap);
        }
        places.add(gap, replaces ? 1 : 0, 1);
        turns[entered] = entry.turn;
        entering[entered++] = entry.element;
      }
    }
    Splices splices = places.build(first(left, leaving), first(entered, entering));
    Patch patch = new Patch(splices, causeOf(splices, turns, keptRule));
    if (!isEdit() || patch.newcomers() == entered) {
      return patch;
    }
    // What the edit moved may have been sorted back to where it was.
    Object[] outcome = new Preview(list, patch.splices()).toArray();
    return new Difference(list.toArray(), outcome, /* orderMatters= */ false)
        .toPatch(0, /* backwards= */ false, admitted -> admitted);
  }

  /** The commonest outcome: no key was taken, the elements came in order, and there was room. */
  private boolean isTheProposedInsertion() {
    Splices change = proposal.splices();
    boolean same =
        !isEdit()
            && change.count() == 1
            && taken.size() == 0
            && entries.size() == change.entering().length;
    for (int i = 0; same && i < entries.size(); i++) {
      same =
          entries.get(i).turn == i
              && entries.get(i).gap == change.at(0)
              && proposal.indexOf(i) == i;
    }
    return same;
  }

  private static Object[] first(int count, Object[] elements) {
    return count == elements.length ? elements : Arrays.copyOf(elements, count);
  }

  /** Takes the turn of each entering element. */
  private Cause causeOf(Splices splices, int[] turns, @Nullable Object keptRule) {
    Object[] entering = splices.entering();
    BitSet isNewcomer = new BitSet();
    long[] byTurn = new long[entering.length];
    int count = 0;
    for (int index = 0; index < entering.length; index++) {
      if (turns[index] != Entry.MOVED) {
        isNewcomer.set(index);
        byTurn[count++] = ((long) turns[index] << Integer.SIZE) | index;
      }
    }
    if (count > 1) {
      Arrays.sort(byTurn, 0, count);
    }
    int[] newcomers = new int[count];
    int[] positionsInInput = new int[count];
    for (int nth = 0; nth < count; nth++) {
      newcomers[nth] = (int) byTurn[nth];
      positionsInInput[nth] = proposal.positionInInput((int) (byTurn[nth] >> Integer.SIZE));
    }
    Object[] moved =
        count == entering.length ? Splices.NOTHING : new Object[entering.length - count];
    for (int i = 0, index = -1; i < moved.length; i++) {
      index = isNewcomer.nextClearBit(index + 1);
      moved[i] = entering[index];
    }
    return new Cause(
        moved.length > 0 || isEdit() ? Cause.Request.REARRANGE : Cause.Request.SINGLE,
        newcomers,
        positionsInInput,
        new Cause.Moves(isNewcomer, Difference.without(splices.leaving(), moved)),
        keptRule);
  }
}
