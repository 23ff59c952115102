package dev.listsmith.query.finder;

import dev.listsmith.query.plan.Loops;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.runtime.Copies;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Table;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * All that {@link FinderAnswer} needs to know of a query that wants its first matches in list
 * order.
 *
 * @param keyIndex the index in which one look may find all matches
 * @param most how many matches are wanted
 * @param shape makes the result from those matches
 */
record FinderForm(
    Query query,
    Plan plan,
    Loops loops,
    @Nullable IndexSpec keyIndex,
    int arity,
    ResultKind resultKind,
    int most,
    Shape shape) {

  /** Makes a query's result from its matches. */
  interface Shape {
    @Nullable Object of(Table matches, Source source);
  }

  /** The answer of a busy query whose filter has one condition or more. */
  static Answer answerFor(Query query, ResultKind resultKind, int most, Shape shape) {
    Plan plan = query.plan();
    FinderForm form =
        new FinderForm(
            query,
            plan,
            plan.ownLoops(),
            plan.keyIndex(),
            plan.filter().arity(),
            resultKind,
            most,
            shape);
    return Copies.of(Answer.class, FinderAnswer.class, MethodHandles.lookup(), form);
  }
}
