package dev.listsmith.query.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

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
  record Junction(boolean all, List<Filter> parts) implements Filter {
    @Override
    public Filter negate() {
      return new Junction(!all, parts.stream().map(Filter::negate).toList());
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
    List<Filter> flat = new ArrayList<>();
    for (Filter part : parts) {
      if (part instanceof Junction junction && junction.all() == all) {
        flat.addAll(junction.parts());
      } else {
        flat.add(part);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Junction(all, List.copyOf(flat));
  }
}
