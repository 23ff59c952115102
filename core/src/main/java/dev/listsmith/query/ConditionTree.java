package dev.listsmith.query;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.FilterWithArguments;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.plan.ClassFilter;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.reflect.Proxies;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The only kind of condition: a filter and its arguments. */
final class ConditionTree implements Condition, FilterWithArguments {
  /** Joining a condition with itself doubles it, so depth alone does not bound the work. */
  private static final int LARGEST = 10_000;

  private static final int DEEPEST = 64;

  private final Filter filter;
  private final @Nullable Object[] arguments;
  private final int depth;
  private final int size;

  /** For {@link #test}. One entry is enough, since a stream's elements are mostly of one class. */
  private @Nullable Resolution latest;

  /** Its fields are final, so a racing reader sees it whole or not at all. */
  private static final class Resolution {
    final Class<?> type;
    final ClassFilter filter;
    final Matcher[] matchers;

    Resolution(Class<?> type, ClassFilter filter, @Nullable Object[] arguments) {
      this.type = type;
      this.filter = filter;
      this.matchers = filter.bind(arguments);
    }
  }

  private ConditionTree(Filter filter, @Nullable Object[] arguments, int depth, int size) {
    if (depth > DEEPEST) {
      throw new QueryException("Conditions nest at most " + DEEPEST + " levels deep.");
    }
    this.filter = filter;
    this.arguments = arguments;
    this.depth = depth;
    this.size = size;
  }

  static Condition of(String path, Operator operator, @Nullable Object... arguments) {
    Filter.Clause clause = new Filter.Clause(checked(path), operator, false, false);
    if (ResolvedFilter.mayFitNoType(operator, arguments)) {
      checkForAnyType(clause, arguments);
    }
    return new ConditionTree(clause, arguments, 0, 1);
  }

  private static void checkForAnyType(Filter.Clause clause, @Nullable Object[] arguments) {
    try {
      ResolvedFilter.checkForAnyType(clause, arguments);
    } catch (Mismatch mismatch) {
      throw refusal(clause, mismatch);
    }
  }

  static String checked(String path) {
    try {
      Path.check(Objects.requireNonNull(path, "path"));
      return path;
    } catch (Mismatch mismatch) {
      throw new QueryException(Words.about(path, mismatch.reason()));
    }
  }

  /** Joins any number of conditions, but reads no more of them than one may have. */
  static Condition join(boolean all, Iterable<? extends Condition> conditions) {
    Condition[] parts = new Condition[2]; // grown by hand, since a list's toArray is slower
    int count = 0;
    for (Iterator<? extends Condition> more = conditions.iterator();
        count <= LARGEST && more.hasNext(); ) {
      if (count == parts.length) {
        parts = Arrays.copyOf(parts, 2 * count);
      }
      parts[count++] = more.next();
    }
    return join(
        all, /* chained= */ false, count == parts.length ? parts : Arrays.copyOf(parts, count));
  }

  /**
   * Joins conditions.
   *
   * @param chained whether they are links of one chain, as in {@code a.or(b).or(c)}, which does not
   *     nest
   */
  static Condition join(boolean all, boolean chained, Condition... conditions) {
    Filter[] filters = new Filter[conditions.length];
    int arity = 0;
    int depth = 1;
    int size = 0;
    for (int i = 0; i < filters.length; i++) {
      ConditionTree part = (ConditionTree) Objects.requireNonNull(conditions[i], "condition");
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
      filters[i] = part.filter;
      arity += part.arguments.length;
    }
    @Nullable Object[] arguments = new Object[arity];
    int filled = 0;
    for (Condition part : conditions) {
      for (Object argument : ((ConditionTree) part).arguments) {
        arguments[filled++] = argument;
      }
    }
    return new ConditionTree(Filter.join(all, filters), arguments, depth, size);
  }

  @Override
  public Condition negate() {
    return new ConditionTree(filter.negate(), arguments, depth + 1, size);
  }

  @Override
  public Condition ignoringCase() {
    if (!(filter() instanceof Filter.Clause clause) || clause.arity() == 0) {
      throw new QueryException(
          this + ": ignoringCase() applies to one comparison of text. Call it on each such part.");
    }
    return new ConditionTree(clause.ignoringCase(), arguments, depth, size);
  }

  @Override
  public boolean test(Object element) {
    try {
      // The owner of a wrapped list may have left a null in it, whose every path reads as null.
      Class<?> type = element == null ? Object.class : element.getClass();
      Resolution known = latest;
      if (known == null || known.type != type) {
        known = new Resolution(type, ClassFilter.of(filter(), type), arguments);
        latest = known;
      }
      return known.filter.test(element, known.matchers);
    } catch (Mismatch mismatch) {
      // The entity behind a proxy may be of a subclass, which has more properties.
      Object real = element == null ? null : Proxies.unwrap(element);
      if (real != null && real.getClass() != element.getClass()) {
        return test(real);
      }
      throw refusal(filter(), mismatch);
    }
  }

  private static QueryException refusal(Filter filter, Mismatch mismatch) {
    return new QueryException(Words.about(filter.toString(), mismatch.reason()));
  }

  @Override
  public Filter filter() {
    return filter;
  }

  @Override
  public @Nullable Object[] arguments() {
    return arguments;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConditionTree tree
        && filter().equals(tree.filter())
        && Arrays.equals(arguments, tree.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * filter().hashCode() + Arrays.hashCode(arguments);
  }

  @Override
  public String toString() {
    return arguments.length == 0
        ? filter().toString()
        : filter() + " " + Arrays.toString(arguments);
  }
}
