package dev.listsmith.query.plan;

import dev.listsmith.query.filter.ElementMatcher;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.jit.Warming;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/** One And or Or of a busy filter. Only its copies are used: see {@link BusyFilter}. */
final class BranchTemplate implements ElementMatcher {
  private static final BusyFilter.Pair PAIR =
      Objects.requireNonNull(Warming.constantOf(MethodHandles.lookup(), BusyFilter.Pair.class));

  @Override
  public boolean test(Object element, Matcher[] matchers) {
    return PAIR.both()
        ? PAIR.first().test(element, matchers) && PAIR.second().test(element, matchers)
        : PAIR.first().test(element, matchers) || PAIR.second().test(element, matchers);
  }
}
