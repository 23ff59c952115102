package dev.listsmith.query.scan;

import dev.listsmith.query.filter.ElementTest;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.runtime.Handles;
import dev.listsmith.query.runtime.Warming;
import dev.listsmith.query.value.Values;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One condition of a busy filter whose path goes through a collection. Only its copies are used:
 * see {@link Specialised}.
 */
final class MembersTest implements ElementTest {
  private static final Specialised.Members MEMBERS =
      Objects.requireNonNull(Warming.constantOf(MethodHandles.lookup(), Specialised.Members.class));

  @Override
  @SuppressWarnings("NullAway") // a LeafTest takes a null for an element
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

  @SuppressWarnings("NullAway") // a LeafTest takes a null for an element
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
