package dev.listsmith.query.name;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.property.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What follows {@code By} in a name.
 *
 * @param alternatives the clauses: those of one list are joined by And, and the lists by Or
 * @param literalOrder the sort keys if the words of their options are parts of properties that only
 *     the elements can tell of; empty if there is no such reading
 */
public record Tail(
    List<List<Filter.Clause>> alternatives,
    boolean allIgnoreCase,
    List<SortKey> order,
    List<SortKey> literalOrder) {
  public static final Tail EMPTY = new Tail(List.of(), false, List.of());

  Tail(List<List<Filter.Clause>> alternatives, boolean allIgnoreCase, List<SortKey> order) {
    this(alternatives, allIgnoreCase, order, List.of());
  }

  Tail withFirst(Filter.Clause clause, boolean and) {
    List<List<Filter.Clause>> more = new ArrayList<>(alternatives);
    more.add(0, prepend(clause, and ? more.remove(0) : List.of()));
    return new Tail(more, allIgnoreCase, order, literalOrder);
  }

  static <T> List<T> prepend(T first, List<T> rest) {
    List<T> all = new ArrayList<>(rest.size() + 1);
    all.add(first);
    all.addAll(rest);
    return all;
  }

  Stream<Filter.Clause> clauses() {
    return alternatives.stream().flatMap(List::stream);
  }

  public int arity() {
    return clauses().mapToInt(Filter.Clause::arity).sum();
  }

  /** The conditions as a filter. Which of them AllIgnoreCase reaches depends on their types. */
  public Filter filter(Schema schema) {
    List<Filter> parts = new ArrayList<>();
    boolean foldsAny = false;
    for (List<Filter.Clause> all : alternatives) {
      List<Filter.Clause> clauses = new ArrayList<>();
      for (Filter.Clause clause : all) {
        boolean folds =
            allIgnoreCase
                && ResolvedFilter.hasCase(
                    clause.operator(), schema.conditionPath(clause.path()).type());
        clauses.add(folds ? clause.ignoringCase() : clause);
        foldsAny |= folds;
      }
      parts.add(Filter.join(true, clauses));
    }
    if (allIgnoreCase && !foldsAny) {
      throw new Mismatch(
          "AllIgnoreCase has no effect, since no condition compares text. Remove it.");
    }
    return parts.isEmpty() ? Filter.EVERYTHING : Filter.join(false, parts);
  }

  @Override
  public String toString() {
    String conditions =
        alternatives.stream()
            .map(all -> Filter.join(true, all).toString())
            .collect(Collectors.joining(" or "));
    return (conditions + (order.isEmpty() ? "" : " order by " + order)).strip();
  }
}
