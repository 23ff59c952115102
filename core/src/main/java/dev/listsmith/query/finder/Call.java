package dev.listsmith.query.finder;

import org.jspecify.annotations.Nullable;

/** What a name that arrived as text turned out to mean. Its arguments are not yet checked. */
interface Call {
  @Nullable Object run(Source source, @Nullable Object[] arguments);

  String explain(Source source, @Nullable Object[] arguments);
}
