package dev.listsmith.query.scan;

import dev.listsmith.query.filter.ElementTest;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.runtime.Warming;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/** One And or Or of a busy filter. Only its copies are used: see {@link Specialised}. */
final class PairTest implements ElementTest {
  private static final Specialised.Pair PAIR =
      Objects.requireNonNull(Warming.constantOf(MethodHandles.lookup(), Specialised.Pair.class));

  @Override
  public boolean test(Object element, Matcher[] matchers) {
    return PAIR.both()
        ? PAIR.first().test(element, matchers) && PAIR.second().test(element, matchers)
        : PAIR.first().test(element, matchers) || PAIR.second().test(element, matchers);
  }
}
