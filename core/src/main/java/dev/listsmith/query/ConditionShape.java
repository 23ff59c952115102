package dev.listsmith.query;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.jit.BoundedCache;
import org.jspecify.annotations.Nullable;

/**
 * A condition without its arguments, checked against the limits.
 *
 * <p>A condition is mostly built anew for each query, but in the same few shapes. So shapes are
 * remembered: building one again checks and copies nothing, and gives the very filter under which
 * its query was kept.
 */
final class ConditionShape {

  /** Joining a condition with itself doubles it, so depth alone does not bound the work. */
  static final int LARGEST = 10_000;

  private static final int DEEPEST = 64;
  private static final int MOST_KEPT = 256;

  /** A condition from outside may be of any size, and only a small one is worth its memory. */
  private static final int LARGEST_KEPT = 16;

  private static final BoundedCache<Filter.Clause, ConditionShape> CLAUSES =
      new BoundedCache<>(MOST_KEPT);
  private static final BoundedCache<Join, ConditionShape> JOINS = new BoundedCache<>(MOST_KEPT);

  final Filter filter;
  private final int hash;
  private final int depth;
  private final int size;

  /** Racing readers may each make one, and either will do. */
  private @Nullable ConditionShape negation;

  private ConditionShape(Filter filter, int depth, int size) {
    if (depth > DEEPEST) {
      throw new QueryException("Conditions nest at most " + DEEPEST + " levels deep.");
    }
    this.filter = filter;
    this.hash = filter.hashCode();
    this.depth = depth;
    this.size = size;
  }

  static ConditionShape of(String path, Operator operator) {
    ConditionShape known = CLAUSES.get(new Filter.Clause(path, operator, false, false));
    return known != null ? known : newClause(path, operator);
  }

  private static ConditionShape newClause(String path, Operator operator) {
    Filter.Clause clause = new Filter.Clause(ConditionTree.checked(path), operator, false, false);
    return CLAUSES.put(clause, new ConditionShape(clause, 0, 1));
  }

  /**
   * Joins shapes. It may keep the array.
   *
   * @param chained whether they are links of one chain, as in {@code a.or(b).or(c)}, which does not
   *     nest
   */
  static ConditionShape join(boolean all, boolean chained, ConditionShape[] parts) {
    ConditionShape known = JOINS.get(new Join(all, chained, parts));
    return known != null ? known : newJoin(all, chained, parts);
  }

  private static ConditionShape newJoin(boolean all, boolean chained, ConditionShape[] parts) {
    Filter[] filters = new Filter[parts.length];
    int depth = 1;
    int size = 0;
    for (int i = 0; i < parts.length; i++) {
      ConditionShape part = parts[i];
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
    }
    ConditionShape joined = new ConditionShape(Filter.join(all, filters), depth, size);
    return size > LARGEST_KEPT ? joined : JOINS.put(new Join(all, chained, parts), joined);
  }

  ConditionShape negate() {
    ConditionShape known = negation;
    if (known == null) {
      known = new ConditionShape(filter.negate(), depth + 1, size);
      negation = size > LARGEST_KEPT ? null : known;
    }
    return known;
  }

  /** This shape, which must be one clause, with case ignored. */
  ConditionShape ignoringCase() {
    return new ConditionShape(((Filter.Clause) filter).ignoringCase(), depth, size);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof ConditionShape that
            && depth == that.depth
            && size == that.size
            && filter.equals(that.filter));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** What was given to {@link #join}. */
  private static final class Join {
    private final boolean all;
    private final boolean chained;
    private final ConditionShape[] parts;

    Join(boolean all, boolean chained, ConditionShape[] parts) {
      this.all = all;
      this.chained = chained;
      this.parts = parts;
    }

    // Arrays.equals and Arrays.hashCode serve the whole JVM, and so could inline nothing.
    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Join that)
          || all != that.all
          || chained != that.chained
          || parts.length != that.parts.length) {
        return false;
      }
      for (int i = 0; i < parts.length; i++) {
        if (!parts[i].equals(that.parts[i])) {
          return false;
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      int hash = all ? 1 : 0;
      for (ConditionShape part : parts) {
        hash = 31 * hash + part.hashCode();
      }
      return hash;
    }
  }
}
