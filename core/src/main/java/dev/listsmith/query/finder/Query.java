package dev.listsmith.query.finder;

import dev.listsmith.query.filter.DirectBinding;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.filter.Parameters;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.plan.Ordering;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.plan.Selection;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.table.Table;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a name means, checked and ready to run. Its {@link Plan} says which elements match, and each
 * subclass says what is made of them.
 *
 * <p>All queries share this code at first. On a small collection, finding one's way through it
 * takes longer than reading the elements. So a query that is called often gets a {@link Runner} of
 * its own, in which all that is known before a call is a constant.
 */
public abstract class Query extends Warming<Runner> {

  /** The constant of a {@link RunnerTemplate}. */
  record Parts(Query query, int conditions, DirectBinding direct, Answer answer) {}

  private final String name;
  private final Plan plan;
  private final boolean sortable;
  private final boolean takesSorts;

  Query(Signature signature, Plan plan, boolean sortable) {
    super(Threshold.QUERY_CALLS);
    this.name = signature.name();
    this.plan = plan;
    this.sortable = sortable;
    this.takesSorts = signature.takesSorts();
    List<TypeRef> parameters = signature.parameters();
    if (parameters != null) {
      Parameters.check(
          plan.filter(), parameters.subList(0, sortable ? signature.arity() : parameters.size()));
    }
  }

  /** Runs with one argument for each that the conditions take, then any sorts. */
  public final @Nullable Object run(Source source, @Nullable Object[] arguments) {
    Runner own = ownFor(1);
    return own != null ? own.apply(source, arguments) : runShared(source, arguments);
  }

  private @Nullable Object runShared(Source source, @Nullable Object[] arguments) {
    try {
      return answer(source, plan.filter().bind(arguments), arguments);
    } catch (Mismatch mismatch) {
      throw Refusals.of(name, mismatch);
    }
  }

  @Override
  protected final Runner makeOwn(Copier copier) {
    Parts parts =
        new Parts(this, filter().leaves().size(), filter().directBinding(), ownAnswer(copier));
    return copier.copy(Runner.class, RunnerTemplate.class, MethodHandles.lookup(), parts);
  }

  /** Makes what will {@link #answer} for this query now that it is busy. */
  Answer ownAnswer(Copier copier) {
    return this::answer;
  }

  /** Runs with the conditions already bound to their arguments, one matcher for each. */
  abstract @Nullable Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments);

  final Plan plan() {
    return plan;
  }

  /** The conditions in its name. */
  public final ResolvedFilter filter() {
    return plan.filter();
  }

  /** Whether a call may end with sorts, as only a finder's may. */
  final boolean isSortable() {
    return sortable;
  }

  /** The paths that its name was read as, in a fixed order. */
  public final List<String> paths() {
    return Stream.concat(
            plan.filter().leaves().stream().map(Node.Leaf::path), pathsBeyondConditions())
        .map(Path::toString)
        .toList();
  }

  /** The paths that it sorts by, sums up or projects. */
  Stream<Path> pathsBeyondConditions() {
    return Stream.empty();
  }

  /** Whether it was declared with trailing sorts. */
  final boolean takesSorts() {
    return takesSorts;
  }

  /** Which of the matches a call with these arguments wants. */
  Selection selection(@Nullable Object[] arguments) {

    return Selection.ALL;
  }

  /** Whether it picks elements by their class, and so names no property. */
  boolean isByType() {
    return false;
  }

  /** Whether release 1.1 refused its name, which a type of another library may therefore have. */
  public boolean hasLaterMeaning() {
    return false;
  }

  /** Whether it changes the collection. */
  public boolean changes() {
    return false;
  }

  /** Says in words how the next run with these arguments will find its answer. */
  public final String explain(Source source, @Nullable Object[] arguments) {
    Matcher[] matchers = plan.filter().bind(arguments);
    Selection selection = selection(arguments);
    KeptAggregate kept = kept();
    Supplier<String> byReading =
        () -> Reading.whole(source, arguments, table -> explainReading(table, matchers, selection));
    return kept == null ? byReading.get() : kept.explain(source, matchers, arguments, byReading);
  }

  String explainReading(Table table, Matcher[] matchers, Selection wanted) {
    return plan.explain(table, matchers, wanted, /* onlyCounting= */ false);
  }

  /** How its answer may be kept, or null if it is no aggregate. */
  @Nullable KeptAggregate kept() {
    return null;
  }

  /** All the matches, to be read at once and not kept: they may be the collection's own table. */
  final Table allMatches(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    return matchers.length == 0 ? source.table() : matches(source, matchers, arguments);
  }

  /** The elements that a call wants, in the order that it wants them. */
  final Table matches(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    Selection selection = selection(arguments);
    if (selection.isAll() || selection.distinct() || !selection.ordering().isNone()) {
      return Reading.whole(source, arguments, table -> plan.elements(table, matchers, selection));
    }
    return Reading.first(
        source,
        arguments,
        selection.most(),
        (table, most) -> plan.elements(table, matchers, new Selection(Ordering.NONE, false, most)));
  }

  @Override
  public final String toString() {
    return name;
  }
}
