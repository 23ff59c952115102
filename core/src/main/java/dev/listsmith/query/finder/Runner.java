package dev.listsmith.query.finder;

import org.jspecify.annotations.Nullable;

/** Runs one busy query, through classes of its own. */
public interface Runner {
  /** Gives, or throws, just what {@link Query#run} would. */
  @Nullable Object run(Source source, @Nullable Object[] arguments);
}
