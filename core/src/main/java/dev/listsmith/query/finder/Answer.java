package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import org.jspecify.annotations.Nullable;

/** What a busy query makes of its conditions, once they are bound to the arguments of a call. */
interface Answer {
  /** What {@link #byKey} gives when the call must be answered in the usual way. */
  Object UNANSWERED = new Object();

  /** Answers by one look into an index, if it can. That is quicker than binding the conditions. */
  default @Nullable Object byKey(Source source, @Nullable Object[] arguments) {
    return UNANSWERED;
  }

  /** Answers a call that has no predicate of the user's among its arguments. */
  @Nullable Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments);
}
