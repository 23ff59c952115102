package dev.listsmith.rule;

import dev.listsmith.query.table.Members;
import dev.listsmith.query.table.Splices;
import dev.listsmith.query.table.Table;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rule of the whole that holds of each group, which it is shown as a collection of its own. */
public record GroupRule(String text, RuleBody body, Groups groups) implements ListRule {
  @Override
  public void check(Outcome outcome) {
    Splices touched = outcome.touched();
    @Nullable Members[] groupOf = groups.of(touched.entering(), touched.leaving(), outcome);
    Set<Members> judged = groupOf.length > 1 ? new HashSet<>() : null;
    for (Members group : groupOf) {
      Table members =
          group == null || (judged != null && !judged.add(group)) ? null : group.elements();
      if (members != null && !members.isEmpty()) {
        outcome.require(
            this,
            body,
            outcome.list.readOnlyResult(members),
            null,
            () -> outcome.blameOnChange().saying(groups.describe(members.get(0))));
      }
    }
  }

  @Override
  public boolean isOfWhole() {
    return true;
  }

  @Override
  public GroupRule direct() {
    return new GroupRule(text, body.direct(), groups.direct());
  }
}
