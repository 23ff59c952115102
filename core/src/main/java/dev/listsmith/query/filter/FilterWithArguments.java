package dev.listsmith.query.filter;

import org.jspecify.annotations.Nullable;

/** What the query core sees of a {@code Condition}: its filter and its arguments. */
public interface FilterWithArguments {
  Filter filter();

  /** A new array, in the order of the clauses. */
  @Nullable Object[] arguments();
}
