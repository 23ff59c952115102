package dev.listsmith.rule;

import dev.listsmith.NoOverlap;
import dev.listsmith.change.Patch;
import dev.listsmith.query.plan.Holders;
import dev.listsmith.query.plan.OrderedGroups;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.Members;
import dev.listsmith.query.table.OrderedKey;
import dev.listsmith.query.table.SortedIndex;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Conversion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * No two ranges of a group share a point.
 *
 * <p>One newcomer is held against its two neighbours in an ordered index, or else against its group
 * in one pass. Many are first put in order among themselves, which finds their own clashes.
 *
 * @param holders finds a group, by the paths of {@code per} and {@code when}; null if there are
 *     none
 * @param endsStay whether the ends cannot change. Only then are the ranges certain to be apart, so
 *     that none but a neighbour can reach a newcomer
 */
record RangeRule(
    String text,
    Path from,
    Path to,
    boolean inclusive,
    When when,
    @Nullable Holders holders,
    OrderedGroups ordered,
    boolean endsStay)
    implements ListRule {

  /** The key of the one group, where there are no paths. */
  private static final Object ALL = "all";

  private record Clash(int nth, @Nullable Object other) {}

  static RangeRule read(NoOverlap declared, RuleSite site) {
    Path from = site.orderedPath(declared.from());
    Path to = site.orderedPath(declared.to());
    if (!Conversion.related(from.type().boxed(), to.type().boxed())) {
      site.fault(
          from
              + " is of type "
              + from.type()
              + " and "
              + to
              + " of type "
              + to.type()
              + ", which cannot be compared. Name two properties of one kind.");
    }
    List<Path> per = Groups.read(declared.per(), site).per();
    When when = When.read(declared.when(), site);
    List<Path> group = when.after(per);
    String words =
        "no overlap of "
            + from
            + " to "
            + to
            + (per.isEmpty() ? "" : " per " + RuleSite.inWords(per));
    return new RangeRule(
        declared.rule().isEmpty() ? words : declared.rule(),
        from,
        to,
        declared.inclusive(),
        when,
        group.isEmpty() ? null : Holders.of(group, false, site.indexedPaths()),
        OrderedGroups.of(group, from, site.indexedPaths()),
        to.mayBeFixed() || site.indexedPaths().contains(to.toString()));
  }

  @Override
  public void check(Outcome outcome) {
    int newcomers = outcome.patch().newcomers();
    Clash clash =
        newcomers == 0 ? null : newcomers == 1 ? clashOfOne(outcome) : firstClashOfMany(outcome);
    if (clash != null) {
      Blame blame = outcome.blameOn(clash.nth(), clash.other());
      throw outcome.refusal(
          this, clash.other() == null ? blame.saying(" It ends before it starts.") : blame);
    }
  }

  private Span spanOf(Object element) {
    return new Span(from.value(element), to.value(element), inclusive);
  }

  private @Nullable Object groupOf(Object element) {
    return holders == null ? ALL : holders.key().of(element);
  }

  private @Nullable Clash clashOfOne(Outcome outcome) {
    Object element = outcome.patch().newcomer(0);
    Span span = when.holdsFor(element) ? spanOf(element) : null;
    if (span == null || span.isEmpty()) {
      return span != null && span.isBackwards() ? new Clash(0, null) : null;
    }
    Neighbours neighbours = new Neighbours(outcome);
    if (neighbours.search(span, 0)) {
      return neighbours.overlapping == null ? null : new Clash(0, neighbours.overlapping);
    }
    List<Object> list = outcome.elements();
    int own = outcome.patch().positionOf(0);
    Members group =
        holders == null
            ? Members.all(list)
            : holders.membersOf(new Object[] {groupOf(element)}, list)[0];
    int at = group == null ? Members.NONE : group.nearest(0, 1);
    for (; group != null && at != Members.NONE; at = group.nearest(at + 1, 1)) {
      Object other = at == own ? null : list.get(at);
      Span theirs = other == null ? null : spanOf(other);
      if (theirs != null && span.overlaps(theirs) && !theirs.isEmpty()) {
        return new Clash(0, other);
      }
    }
    return null;
  }

  /** Holds a newcomer against the nearest range on each side that was there before. */
  private final class Neighbours implements SortedIndex.Visitor {
    private final Patch patch;
    private final @Nullable SortedIndex index;
    private @Nullable Span span;
    @Nullable Object overlapping;

    Neighbours(Outcome outcome) {
      List<Object> list = outcome.elements();
      long newcomers = outcome.patch().newcomers();
      // Each may have to step over all the other newcomers.
      boolean pays = newcomers * newcomers <= list.size();
      this.patch = outcome.patch();
      this.index =
          pays && (endsStay || (list instanceof Table table && table.isFrozen()))
              ? ordered.indexOf(list)
              : null;
    }

    /** False if no index can tell. */
    boolean search(Span sought, int nth) {
      span = sought;
      int position = patch.positionOf(nth);
      return index != null
          && index.visitNeighbours(position, /* descending= */ true, this)
          && (overlapping != null
              || index.visitNeighbours(position, /* descending= */ false, this));
    }

    @Override
    public boolean visit(Object other, int row) {
      Span theirs = spanOf(other);
      if (theirs.isEmpty()
          || (patch.newcomers() > 1
              && patch.hasNewcomerAt(Objects.requireNonNull(index).positionOf(row)))) {
        return true;
      }
      overlapping = theirs.overlaps(Objects.requireNonNull(span)) ? other : null;
      return false;
    }
  }

  /** The first newcomer that would be refused if they came one by one. */
  private @Nullable Clash firstClashOfMany(Outcome outcome) {
    Patch patch = outcome.patch();
    Map<Object, NavigableMap<Span, Integer>> accepted = new HashMap<>();
    Neighbours neighbours = new Neighbours(outcome);
    boolean byIndex = true;
    Clash first = null;
    for (int nth = 0; nth < patch.newcomers() && first == null; nth++) {
      Object element = patch.newcomer(nth);
      Span span = when.holdsFor(element) ? spanOf(element) : null;
      Object group = span == null || span.isEmpty() ? null : groupOf(element);
      if (span != null && span.isBackwards()) {
        first = new Clash(nth, null);
      } else if (span != null && group != null) {
        NavigableMap<Span, Integer> others =
            accepted.computeIfAbsent(new OrderedKey(group), unused -> new TreeMap<>(Span.BY_START));
        int earlier = earliestOverlapping(span, others);
        byIndex = byIndex && neighbours.search(span, nth);
        if (neighbours.overlapping != null) {
          first = new Clash(nth, neighbours.overlapping);
        } else if (earlier < 0) {
          others.put(span, nth);
        } else {
          first = new Clash(nth, patch.newcomer(earlier));
        }
      }
    }
    List<Object> list = outcome.elements();
    for (int at = 0; !byIndex && patch.newcomers() < list.size() && at < list.size(); at++) {
      Object other = patch.hasNewcomerAt(at) ? null : list.get(at);
      Object group = other == null ? null : groupOf(other);
      NavigableMap<Span, Integer> rivals =
          group == null ? null : accepted.get(new OrderedKey(group));
      Span span = other == null || rivals == null ? null : spanOf(other);
      int nth =
          span == null || rivals == null || span.isEmpty() ? -1 : earliestOverlapping(span, rivals);
      if (nth >= 0 && (first == null || nth < first.nth())) {
        first = new Clash(nth, other);
      }
    }
    return first;
  }

  /** The least number of the ranges that overlap one, or -1. They do not overlap each other. */
  private static int earliestOverlapping(Span span, NavigableMap<Span, Integer> ranges) {
    Span floor = ranges.floorKey(span);
    int earliest = -1;
    for (Map.Entry<Span, Integer> each :
        (floor == null ? ranges : ranges.tailMap(floor, true)).entrySet()) {
      if (span.overlaps(each.getKey())) {
        earliest = earliest < 0 ? each.getValue() : Math.min(earliest, each.getValue());
      } else if (!each.getKey().equals(floor)) {
        break;
      }
    }
    return earliest;
  }
}
