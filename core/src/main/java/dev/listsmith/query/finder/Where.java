package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.plan.Plan;
import org.jspecify.annotations.Nullable;

/** The query behind a {@code Condition}. It gives its matches as a {@link Table}. */
final class Where extends Query {
  Where(Filter filter, Plan plan) {
    super(Signature.undeclared("where " + filter, plan.filter().arity()), plan, false);
  }

  @Override
  Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    return matches(source, matchers, arguments);
  }

  @Override
  Answer ownAnswer() {
    return filter().leaves().isEmpty()
        ? super.ownAnswer()
        : FinderForm.answerFor(
            this, ResultKind.MANY, Integer.MAX_VALUE, (matches, source) -> matches);
  }
}
