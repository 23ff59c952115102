package dev.listsmith.query.finder;

import dev.listsmith.query.QueryException;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;

/** The refusals that declared queries and calls by name have in common. */
final class Refusals {
  private Refusals() {}

  /** The exception that a user sees: what was asked, and why it does not fit. */
  static QueryException of(String asked, Mismatch mismatch) {
    return new QueryException(Words.about(asked, mismatch.reason()));
  }

  /** A {@code Sort} was given to a query whose result has no order. */
  static Mismatch idleSort() {
    return new Mismatch("a Sort has no effect on this query. Remove it.");
  }

  static Mismatch changeByName() {
    return new Mismatch(
        "a call by name never changes the collection. Declare the method, and call it directly.");
  }
}
