package dev.listsmith.query.plan;

import dev.listsmith.query.filter.ElementMatcher;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.value.Values;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One condition of a busy filter whose path goes through a collection. Only its copies are used:
 * see {@link BusyFilter}.
 */
final class MembersTemplate implements ElementMatcher {
  private static final BusyFilter.Members MEMBERS =
      Objects.requireNonNull(Warming.constantOf(MethodHandles.lookup(), BusyFilter.Members.class));

  @Override
  @SuppressWarnings("NullAway") // a LeafTemplate takes a null for an element
  public boolean test(@Nullable Object element, Matcher[] matchers) {
    // The owner of a wrapped list may have left a null in it, whose every path reads as null.
    boolean passes =
        element == null
            ? MEMBERS.each().test(null, matchers)
            : anyPasses(collectionOf(element), matchers);
    return passes != MEMBERS.negated();
  }

  private static @Nullable Object collectionOf(Object element) {
    try {
      return (Object) MEMBERS.collection().invokeExact(element);
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }

  @SuppressWarnings("NullAway") // a LeafTemplate takes a null for an element
  private static boolean anyPasses(@Nullable Object many, Matcher[] matchers) {
    if (many != null) {
      for (Object member : many instanceof Iterable<?> own ? own : Values.membersOf(many)) {
        if (MEMBERS.each().test(Optionals.unwrap(member), matchers)) {
          return true;
        }
      }
    }
    return false;
  }
}
