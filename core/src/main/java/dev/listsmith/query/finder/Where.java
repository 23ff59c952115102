package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.plan.Ordering;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.plan.Selection;
import dev.listsmith.query.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A query that is only a filter, as for a {@code Condition} or a lookup key. It gives its matches
 * as a {@link Table}, or else just the first, or null.
 */
final class Where extends Query {
  private static final Selection FIRST = new Selection(Ordering.NONE, false, 1);

  private final boolean firstOnly;

  Where(String name, Plan plan, boolean firstOnly) {
    super(Signature.undeclared(name, plan.filter().arity()), plan, false);
    this.firstOnly = firstOnly;
  }

  @Override
  Selection selection(@Nullable Object[] arguments) {
    return firstOnly ? FIRST : Selection.ALL;
  }

  @Override
  @Nullable Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    Table matches = matches(source, matchers, arguments);
    if (firstOnly) {
      return matches.isEmpty() ? null : matches.get(0);
    }
    return matches;
  }

  @Override
  Answer ownAnswer(Copier copier) {
    if (filter().leaves().isEmpty()) {
      return super.ownAnswer(copier);
    }
    return BusyQuery.answerFor(
        copier,
        this,
        firstOnly ? ResultKind.NULLABLE : ResultKind.MANY,
        firstOnly ? 1 : Integer.MAX_VALUE,
        (matches, source) -> matches);
  }
}
