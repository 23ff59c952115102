package dev.listsmith.query.filter;

import org.jspecify.annotations.Nullable;

/** A filter together with its arguments. */
public interface Criteria {
  Filter filter();

  /** A new array, in the order of the clauses. */
  @Nullable Object[] arguments();
}
