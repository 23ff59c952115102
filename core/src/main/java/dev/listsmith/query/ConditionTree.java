package dev.listsmith.query;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.FilterWithArguments;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.reflect.TypeRef;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The only kind of condition: a filter and its arguments. */
final class ConditionTree implements Condition, FilterWithArguments {
  private static final int DEEPEST = 64;

  /** Joining a condition with itself doubles it, so depth alone does not bound the work. */
  private static final int LARGEST = 10_000;

  private final Filter filter;
  private final List<@Nullable Object> arguments;
  private final int depth;
  private final int size;

  /** For {@link #test}. One entry is enough, since a stream's elements are mostly of one class. */
  private volatile @Nullable Resolution latest;

  private record Resolution(Class<?> type, Predicate<Object> test) {}

  private ConditionTree(Filter filter, List<@Nullable Object> arguments, int depth, int size) {
    if (depth > DEEPEST) {
      throw new QueryException("Conditions nest at most " + DEEPEST + " levels deep.");
    }
    this.filter = filter;
    this.arguments = arguments;
    this.depth = depth;
    this.size = size;
  }

  static Condition of(String path, Operator operator, @Nullable Object... arguments) {
    Filter clause = new Filter.Clause(checked(path), operator, false, false);
    ConditionTree condition = new ConditionTree(clause, Arrays.asList(arguments), 0, 1);
    try {
      // Refuses now what no element type could make right, such as a null bound.
      new ResolvedFilter(clause, Schema.forText(TypeRef.OBJECT, false)).bind(arguments);
    } catch (Mismatch mismatch) {
      throw condition.refusal(mismatch);
    }
    return condition;
  }

  static String checked(String path) {
    try {
      Path.split(Objects.requireNonNull(path, "path"));
      return path;
    } catch (Mismatch mismatch) {
      throw new QueryException(Words.about(path, mismatch.reason()));
    }
  }

  /**
   * Joins conditions.
   *
   * @param chained whether they are links of one chain, as in {@code a.or(b).or(c)}, which does not
   *     nest
   */
  static Condition join(boolean all, boolean chained, Iterable<? extends Condition> conditions) {
    List<Filter> parts = new ArrayList<>();
    List<@Nullable Object> arguments = new ArrayList<>();
    int depth = 1;
    int size = 0;
    for (Condition condition : conditions) {
      ConditionTree part = (ConditionTree) Objects.requireNonNull(condition, "condition");
      size += Math.max(1, part.size);
      if (size > LARGEST) {
        throw new QueryException(
            "A condition has at most "
                + LARGEST
                + " parts. To test many values, use in(path, values).");
      }
      boolean sameChain =
          chained && part.filter instanceof Filter.Junction junction && junction.all() == all;
      depth = Math.max(depth, sameChain ? part.depth : part.depth + 1);
      parts.add(part.filter);
      arguments.addAll(part.arguments);
    }
    return new ConditionTree(Filter.join(all, parts), arguments, depth, size);
  }

  @Override
  public Condition negate() {
    return new ConditionTree(filter.negate(), arguments, depth + 1, size);
  }

  @Override
  public Condition ignoringCase() {
    if (!(filter instanceof Filter.Clause clause) || clause.arity() == 0) {
      throw new QueryException(
          this + ": ignoringCase() applies to one comparison of text. Call it on each such part.");
    }
    return new ConditionTree(clause.ignoringCase(), arguments, depth, size);
  }

  @Override
  public boolean test(Object element) {
    try {
      Resolution known = latest;
      if (known == null || known.type() != element.getClass()) {
        Schema schema = Schema.forText(TypeRef.of(element.getClass()), false);
        ResolvedFilter resolved = new ResolvedFilter(filter, schema);
        Matcher[] matchers = resolved.bind(arguments());
        known = new Resolution(element.getClass(), each -> resolved.root().test(each, matchers));
        latest = known;
      }
      return known.test().test(element);
    } catch (Mismatch mismatch) {
      // The entity behind a proxy may be of a subclass, which has more properties.
      Object real = Proxies.unwrap(element);
      if (real.getClass() != element.getClass()) {
        return test(real);
      }
      throw refusal(mismatch);
    }
  }

  private QueryException refusal(Mismatch mismatch) {
    return new QueryException(Words.about(filter.toString(), mismatch.reason()));
  }

  @Override
  public Filter filter() {
    return filter;
  }

  @Override
  public @Nullable Object[] arguments() {
    return arguments.toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConditionTree tree
        && filter.equals(tree.filter)
        && arguments.equals(tree.arguments);
  }

  @Override
  public int hashCode() {
    return Objects.hash(filter, arguments);
  }

  @Override
  public String toString() {
    return arguments.isEmpty() ? filter.toString() : filter + " " + arguments;
  }
}
