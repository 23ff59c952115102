package dev.listsmith.guard;

import dev.listsmith.query.reflect.Handles;
import dev.listsmith.query.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What each entering element passes: a check of its class, the hooks, then the element rules.
 *
 * <p>It is a record of immutable lists because the JIT trusts their fields. Where an admission is a
 * constant, the loops here vanish, and the user's own rules are inlined.
 */
record Admission(
    String typeName,
    Class<?> elementClass,
    List<BiFunction<@Nullable Object, @Nullable Object, @Nullable Object>> hooks,
    List<Rule> rules,
    Rules.Violations violations) {

  Object admit(Object host, @Nullable Object entering, int position) {
    Object element = entering;
    for (int i = 0; i < hooks.size(); i++) {
      element = hooks.get(i).apply(host, ofElementClass(element));
      if (element == null) {
        throw new NullPointerException(
            "A before-add hook of "
                + typeName
                + " returned null. Return the element, or throw to refuse it.");
      }
    }
    return check(host, element, position, /* waived= */ false);
  }

  /**
   * The same without the hooks, and for an element with a {@link Waiver}, without what it covers.
   */
  Object check(Object host, @Nullable Object candidate, int position, boolean waived) {
    Object element = ofElementClass(candidate);
    for (int i = 0; i < rules.size(); i++) {
      if (!(waived && rules.get(i).overlooked()) && rules.get(i).refuses(host, element)) {
        throw violations.of(rules.get(i).text(), element, position, "");
      }
    }
    return element;
  }

  private Object ofElementClass(@Nullable Object element) {
    if (element == null) {
      throw new NullPointerException(typeName + " holds no nulls.");
    } else if (!elementClass.isInstance(element)) {
      throw new ClassCastException(
          typeName
              + " holds "
              + elementClass.getSimpleName()
              + ", not "
              + Values.describe(element)
              + ".");
    }
    return element;
  }

  /** {@link #admit} of a single element, in a class of its own in which this is a constant. */
  BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> specialised() {
    try {
      MethodHandle admit =
          MethodHandles.lookup()
              .bind(
                  this,
                  "admit",
                  MethodType.methodType(Object.class, Object.class, Object.class, int.class));
      return Handles.function(MethodHandles.insertArguments(admit, 2, Rules.ALONE));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Admission.admit", e);
    }
  }
}
