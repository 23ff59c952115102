package dev.listsmith.query.plan;

import dev.listsmith.query.filter.ElementMatcher;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.jit.Warming;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Numbers;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One condition of a busy filter, which calls its accessor directly and boxes no number. Only its
 * copies are used: see {@link BusyFilter}.
 */
final class LeafTemplate implements ElementMatcher {
  private static final Node.Leaf LEAF =
      Objects.requireNonNull(Warming.constantOf(MethodHandles.lookup(), Node.Leaf.class));
  private static final int SLOT = LEAF.slot();
  private static final boolean NEGATED = LEAF.clause().negated();

  private static final MethodHandle GETTER = LEAF.path().handle();
  private static final Class<?> TYPE = GETTER.type().returnType();
  private static final boolean IS_WHOLE = TYPE.isPrimitive() && Numbers.isWhole(TypeRef.box(TYPE));
  private static final boolean IS_FRACTION = TYPE == double.class || TYPE == float.class;
  private static final MethodHandle BOXED = giving(Object.class);
  private static final MethodHandle UNBOXED =
      giving(IS_WHOLE ? long.class : IS_FRACTION ? double.class : Object.class);

  private static MethodHandle giving(Class<?> type) {
    return GETTER.asType(MethodType.methodType(type, Object.class));
  }

  @Override
  public boolean test(Object element, Matcher[] matchers) {
    try {
      return matches(element, matchers[SLOT]) != NEGATED;
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }

  private static boolean matches(@Nullable Object element, Matcher matcher) throws Throwable {
    if (element == null) { // the owner of a wrapped list may have left one in it
      return matcher.test(null);
    } else if (IS_WHOLE && matcher instanceof Matcher.OfWhole whole) {
      return whole.testWhole((long) UNBOXED.invokeExact(element));
    } else if (IS_FRACTION && matcher instanceof Matcher.OfDouble fraction) {
      return fraction.testDouble((double) UNBOXED.invokeExact(element));
    }
    return matcher.test((Object) BOXED.invokeExact(element));
  }
}
