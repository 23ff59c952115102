package dev.listsmith.rule;

import dev.listsmith.change.Patch;
import dev.listsmith.query.table.Members;
import dev.listsmith.query.table.Splices;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What must hold of each element of a group and the next. It judges only those that a change joins.
 */
public record NeighbourRule(String text, RuleBody body, Groups groups) implements ListRule {
  @Override
  public void check(Outcome outcome) {
    Splices touched = outcome.touched();
    int entering = touched.entering().length;
    @Nullable Members[] groupOf = groups.of(touched.entering(), touched.leaving(), outcome);
    Set<Integer> closedGaps = touched.leaving().length > 1 ? new HashSet<>() : null;
    for (int splice = 0; splice < touched.count(); splice++) {
      int start = touched.atInOutcome(splice);
      for (int i = 0; i < touched.enters(splice); i++) {
        Members group = groupOf[touched.firstEntering(splice) + i];
        if (group != null) {
          int next = group.nearest(start + i + 1, 1);
          judge(outcome, group.nearest(start + i - 1, -1), start + i);
          // One that enters too meets this one at its own turn.
          judge(outcome, start + i, stays(next, touched) ? next : Members.NONE);
        }
      }
      for (int i = 0; i < touched.leaves(splice); i++) {
        int index = entering + touched.firstLeaving(splice) + i;
        Members group = groupOf[index];
        if (group != null && (i == 0 || group != groupOf[index - 1])) {
          int previous = group.nearest(start - 1, -1);
          int next = group.nearest(start, 1);
          if (stays(previous, touched)
              && stays(next, touched)
              && (closedGaps == null || closedGaps.add(next))) {
            judge(outcome, previous, next);
          }
        }
      }
    }
  }

  private static boolean stays(int position, Splices touched) {
    return position != Members.NONE && touched.originOf(position) >= 0;
  }

  private void judge(Outcome outcome, int earlier, int later) {
    if (earlier == Members.NONE || later == Members.NONE) {
      return;
    }
    Object first = outcome.elements().get(earlier);
    Object second = outcome.elements().get(later);
    if (first != null && second != null) { // a wrapped list may hold a null
      outcome.require(
          this,
          body,
          outcome.instance(),
          new Object[] {first, second},
          () -> blame(outcome, earlier, later));
    }
  }

  /** The one that enters is to blame, or the later if both do or neither does. */
  private static Blame blame(Outcome outcome, int earlier, int later) {
    IntUnaryOperator numberAt = outcome.numbering();
    boolean onEarlier = numberAt.applyAsInt(earlier) >= 0 && numberAt.applyAsInt(later) < 0;
    int nth = numberAt.applyAsInt(onEarlier ? earlier : later);
    Object other = outcome.elements().get(onEarlier ? later : earlier);
    return nth >= 0
        ? outcome.blameOn(nth, other)
        : new Blame(outcome.elements().get(later), Patch.NO_POSITION, other, "");
  }

  @Override
  public boolean isOfWhole() {
    return true;
  }

  @Override
  public NeighbourRule direct() {
    return new NeighbourRule(text, body.direct(), groups.direct());
  }
}
