package dev.listsmith.rule;

import dev.listsmith.change.Patch;
import dev.listsmith.query.table.Members;
import dev.listsmith.query.table.Splices;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What must hold of every two elements of a group, in both orders. */
public record PairRule(String text, RuleBody body, Groups groups) implements ListRule {
  @Override
  public void check(Outcome outcome) {
    Patch patch = outcome.patch();
    if (patch.newcomers() == 0) {
      return;
    }
    List<Object> list = outcome.elements();
    Object[] newcomers = new Object[patch.newcomers()];
    Arrays.setAll(newcomers, patch::newcomer);
    @Nullable Members[] groupOf = groups.of(newcomers, Splices.NOTHING, outcome);
    IntUnaryOperator numberAt = patch.numbering();
    for (int nth = 0; nth < newcomers.length; nth++) {
      Members group = groupOf[nth];
      int at = group == null ? Members.NONE : group.nearest(0, 1);
      for (; group != null && at != Members.NONE; at = group.nearest(at + 1, 1)) {
        Object other = list.get(at);
        // Two newcomers meet once, at the turn of the later. A wrapped list may hold a null.
        if (other != null
            && numberAt.applyAsInt(at) < nth
            && !(holds(outcome, newcomers[nth], other) && holds(outcome, other, newcomers[nth]))) {
          throw outcome.refusal(this, outcome.blameOn(nth, other));
        }
      }
    }
  }

  private boolean holds(Outcome outcome, Object first, Object second) {
    return RuleBody.holds(body.call(outcome.instance(), new Object[] {first, second}));
  }

  @Override
  public PairRule direct() {
    return new PairRule(text, body.direct(), groups.direct());
  }
}
