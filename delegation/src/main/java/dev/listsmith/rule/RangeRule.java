package dev.listsmith.rule;

import dev.listsmith.NoOverlap;
import dev.listsmith.change.Patch;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.plan.OrderedGroups;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.Members;
import dev.listsmith.query.table.SortedIndex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * No two ranges of a group share a point.
 *
 * <p>A newcomer is held against its two neighbours in an {@linkplain RangeIndex ordered index}, or
 * else against its group in one pass. Many are first put in order among themselves, which finds
 * their own clashes. Either way the same two are blamed: the first newcomer that would be refused
 * if they came one by one, and an earlier newcomer or else the rival that starts first.
 */
record RangeRule(String text, Ranges ranges, RangeIndex index) implements ListRule {

  static RangeRule read(NoOverlap declared, RuleSite site) {
    Groups groups = Groups.read(declared.per(), site);
    Ranges ranges = Ranges.read(declared, groups, site);
    Path from = ranges.from().path();
    Path to = ranges.to().path();
    String per = groups.per().isEmpty() ? "" : " per " + RuleSite.inWords(groups.per());
    return new RangeRule(
        declared.rule().isEmpty() ? "no overlap of " + from + " to " + to + per : declared.rule(),
        ranges,
        new RangeIndex(
            OrderedGroups.of(ranges.when().after(groups.per()), from, site.indexedPaths()),
            to,
            site.indexedPaths().contains(to.toString())));
  }

  @Override
  public void check(Outcome outcome) {
    int newcomers = outcome.patch().newcomers();
    if (newcomers == 0) {
      return;
    }
    Clash clash = new Clash(outcome.patch(), index.in(outcome, ranges));
    try {
      if (newcomers == 1) {
        judgeOne(outcome, clash);
      } else {
        judgeMany(outcome, clash);
      }
    } catch (Mismatch unreadable) {
      throw new QueryException(text + ": " + unreadable.reason());
    }
    if (clash.isFound()) {
      Blame blame = outcome.blameOn(clash.nth, clash.other);
      throw outcome.refusal(
          this, clash.other == null ? blame.saying(" It ends before it starts.") : blame);
    }
  }

  private void judgeOne(Outcome outcome, Clash clash) {
    Object element = outcome.patch().newcomer(0);
    Span span = ranges.of(element);
    if (span == null || span.isEmpty()) {
      clash.noteIfBackwards(0, span);
    } else if (!searchIndex(0, span, clash)) {
      List<Object> list = outcome.elements();
      int own = outcome.patch().positionOf(0);
      Members group = ranges.groupIn(list, element);
      for (int at = -1; group != null && (at = group.nearest(at + 1, 1)) != Members.NONE; ) {
        Span theirs = at == own ? null : ranges.of(list.get(at));
        if (theirs != null && span.overlaps(theirs) && !theirs.isEmpty()) {
          clash.note(0, list.get(at), theirs);
        }
      }
    }
  }

  private void judgeMany(Outcome outcome, Clash clash) {
    Patch patch = outcome.patch();
    ApartRanges accepted = new ApartRanges(ranges);
    boolean byIndex = true;
    for (int nth = 0; nth < patch.newcomers() && !clash.isFound(); nth++) {
      Span span = ranges.of(patch.newcomer(nth));
      if (span == null || span.isEmpty()) {
        clash.noteIfBackwards(nth, span);
        continue;
      }
      int earlier = accepted.add(patch.newcomer(nth), span, nth);
      if (earlier != ApartRanges.NONE) {
        clash.note(nth, patch.newcomer(earlier), span);
      } else {
        byIndex = byIndex && searchIndex(nth, span, clash);
      }
    }
    List<Object> list = outcome.elements();
    for (int at = 0; !byIndex && patch.newcomers() < list.size() && at < list.size(); at++) {
      Object other = patch.hasNewcomerAt(at) ? null : list.get(at);
      Span theirs = ranges.of(other);
      int nth =
          other == null || theirs == null
              ? ApartRanges.NONE
              : accepted.leastOverlapping(other, theirs);
      if (theirs != null && nth != ApartRanges.NONE) {
        clash.note(nth, other, theirs);
      }
    }
  }

  /**
   * Holds a newcomer against the nearest range on each side that was there before. False if no
   * index can tell.
   */
  private boolean searchIndex(int nth, Span span, Clash clash) {
    SortedIndex sorted = clash.index;
    Patch patch = clash.patch;
    if (sorted == null) {
      return false;
    }
    SortedIndex.Visitor nearest =
        (other, row) -> {
          Span theirs = ranges.of(other);
          if (theirs == null
              || theirs.isEmpty()
              || (patch.newcomers() > 1 && patch.hasNewcomerAt(sorted.positionOf(row)))) {
            return true;
          } else if (theirs.overlaps(span)) {
            clash.note(nth, other, theirs);
          }
          return false;
        };
    return sorted.visitNeighbours(patch.positionOf(nth), nearest, nearest);
  }

  @Override
  public RangeRule direct() {
    return new RangeRule(text, ranges.direct(), index);
  }

  /** The search for the clash to report of one change. */
  private static final class Clash {
    final Patch patch;
    final @Nullable SortedIndex index;
    int nth;

    /** Null if the newcomer's range is backwards. */
    @Nullable Object other;

    /** Null until a clash is found. */
    private @Nullable Span theirs;

    Clash(Patch patch, @Nullable SortedIndex index) {
      this.patch = patch;
      this.index = index;
    }

    boolean isFound() {
      return theirs != null;
    }

    void noteIfBackwards(int newcomer, @Nullable Span span) {
      if (span != null && span.isBackwards()) {
        note(newcomer, null, span);
      }
    }

    void note(int newcomer, @Nullable Object rival, Span span) {
      if (theirs == null
          || newcomer < nth
          || (newcomer == nth && Span.BY_START.compare(span, theirs) < 0)) {
        nth = newcomer;
        other = rival;
        theirs = span;
      }
    }
  }
}
