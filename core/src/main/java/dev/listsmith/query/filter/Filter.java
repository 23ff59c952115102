package dev.listsmith.query.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a query, without its arguments, which are given in the order of the clauses. Names,
 * conditions and maps all become one of these. Negation sits on the clauses alone.
 */
public sealed interface Filter {
  Filter EVERYTHING = new Junction(true, List.of());

  Filter negate();

  /** One test of one property. */
  record Clause(String path, Operator operator, boolean negated, boolean ignoreCase)
      implements Filter {
    @Override
    public Clause negate() {
      return new Clause(path, operator, !negated, ignoreCase);
    }

    public Clause ignoringCase() {
      return new Clause(path, operator, negated, true);
    }

    // Each condition is looked up by its filter, and a record's own methods are slow to link.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Clause clause
          && operator == clause.operator
          && negated == clause.negated
          && ignoreCase == clause.ignoreCase
          && path.equals(clause.path);
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // an enum's own hash may take a native call
    public int hashCode() {
      return path.hashCode() * 31
          + operator.ordinal() * 4
          + (negated ? 2 : 0)
          + (ignoreCase ? 1 : 0);
    }

    /** The number of arguments that it takes. */
    public int arity() {
      return operator.arity();
    }

    @Override
    public String toString() {
      return path
          + (negated ? " Not " : " ")
          + operator.spelling()
          + (ignoreCase ? " IgnoreCase" : "");
    }
  }

  /** All of its parts, or any of them. */
  final class Junction implements Filter {
    private final boolean all;
    private final List<Filter> parts;

    /** Kept, since each use of a condition looks its filter up. */
    private final int hash;

    public Junction(boolean all, List<Filter> parts) {
      this.all = all;
      this.parts = parts;
      this.hash = 2 * parts.hashCode() + (all ? 1 : 0);
    }

    public boolean all() {
      return all;
    }

    public List<Filter> parts() {
      return parts;
    }

    @Override
    public Filter negate() {
      return new Junction(!all, parts.stream().map(Filter::negate).toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Junction that && all == that.all && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public String toString() {
      return parts.stream()
          .map(Filter::toString)
          .collect(Collectors.joining(all ? " and " : " or ", "(", ")"));
    }
  }

  /** Joins parts, flattened, so that equal queries have equal shapes. */
  static Filter join(boolean all, List<? extends Filter> parts) {
    return join(all, parts.toArray(new Filter[0]));
  }

  /** As for a list. It may take over the array. */
  static Filter join(boolean all, Filter[] parts) {
    for (Filter part : parts) {
      if (part instanceof Junction junction && junction.all() == all) {
        return of(all, flatten(all, parts));
      }
    }
    return of(all, Arrays.asList(parts));
  }

  private static List<Filter> flatten(boolean all, Filter[] parts) {
    List<Filter> flat = new ArrayList<>();
    for (Filter part : parts) {
      if (part instanceof Junction junction && junction.all() == all) {
        flat.addAll(junction.parts());
      } else {
        flat.add(part);
      }
    }
    return flat;
  }

  private static Filter of(boolean all, List<Filter> flat) {
    return flat.size() == 1 ? flat.get(0) : new Junction(all, flat);
  }
}
