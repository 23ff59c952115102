package dev.listsmith.query.filter;

import org.jspecify.annotations.Nullable;

/** What the query core sees of a {@code Condition}: its filter and its arguments. */
public interface FilterWithArguments {
  Filter filter();

  /** In the order of the clauses. The array is not to be written. */
  @Nullable Object[] arguments();
}
