package dev.listsmith.query.finder;

import org.jspecify.annotations.Nullable;

/**
 * Runs one busy query, through classes of its own. It is a class because {@code where} and {@code
 * call} reach every runner from one place, where a call through an interface is slower.
 */
public abstract class Runner {
  /** Gives, or throws, just what {@link Query#run} would. */
  public abstract @Nullable Object run(Source source, @Nullable Object[] arguments);
}
