package dev.listsmith.query.finder;

import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.plan.FilterScanner;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.table.Indexes;
import dev.listsmith.query.table.Table;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * All that {@link AnswerTemplate} needs to know of a query whose result is made from its first
 * matches in list order, or from all of them.
 *
 * @param key makes the key under which an index may have all the matches
 * @param most how many matches are wanted
 * @param generalFrom the size from which a table may have a better way to the result, such as a
 *     tally, so that the query itself must be asked
 * @param shape makes the result from those matches
 */
record BusyQuery(
    Query query,
    Plan plan,
    FilterScanner scanner,
    @Nullable ArgumentKey key,
    int arity,
    ResultKind resultKind,
    int most,
    int generalFrom,
    Shape shape) {
  /** Makes a query's result from its matches. */
  interface Shape {
    @Nullable Object of(Table matches, Source source);

    /** The shape for a call with these arguments, which may end with sorts. */
    default Shape given(@Nullable Object[] arguments) {
      return this;
    }
  }

  /** The answer of a busy query whose filter has one condition or more. */
  static Answer answerFor(
      Warming.Copier copier, Query query, ResultKind resultKind, int most, Shape shape) {
    return answerFor(copier, query, resultKind, most, Integer.MAX_VALUE, shape);
  }

  /**
   * The answer of a busy query that computes its result from all its matches. If it has no
   * conditions, the shape is given the collection's own table, and must not keep it.
   *
   * @param mayBeKept whether those may have a tally or an index for the result
   */
  static Answer computing(Warming.Copier copier, Query query, boolean mayBeKept, Shape shape) {
    int generalFrom = mayBeKept ? Indexes.SMALLEST_TABLE : Integer.MAX_VALUE;
    return answerFor(copier, query, ResultKind.MANY, Integer.MAX_VALUE, generalFrom, shape);
  }

  private static Answer answerFor(
      Warming.Copier copier,
      Query query,
      ResultKind resultKind,
      int most,
      int generalFrom,
      Shape shape) {
    Plan plan = query.plan();
    BusyQuery form =
        new BusyQuery(
            query,
            plan,
            plan.filter().leaves().isEmpty() ? plan.scanner() : plan.ownScanner(),
            ArgumentKey.of(plan),
            plan.filter().arity(),
            resultKind,
            most,
            generalFrom,
            shape);
    return copier.copy(Answer.class, AnswerTemplate.class, MethodHandles.lookup(), form);
  }
}
