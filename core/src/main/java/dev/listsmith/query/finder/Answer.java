package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import org.jspecify.annotations.Nullable;

/** What a busy query makes of its conditions, once they are bound to the arguments of a call. */
interface Answer {
  /** Answers a call that has no predicate of the user's among its arguments. */
  @Nullable Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments);
}
