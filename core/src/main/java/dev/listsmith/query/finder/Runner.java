package dev.listsmith.query.finder;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs a query, or another method that a declared type does not just forward.
 *
 * <p>It is a class because {@code where} and {@code call} reach every runner from one place, where
 * a call through an interface is slower. Generated code, which may not see this module's inside,
 * calls it as a {@code BiFunction}.
 */
public abstract class Runner implements BiFunction<Source, @Nullable Object[], @Nullable Object> {
  @Override
  public abstract @Nullable Object apply(Source source, @Nullable Object[] arguments);
}
