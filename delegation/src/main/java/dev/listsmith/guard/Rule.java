package dev.listsmith.guard;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One invariant.
 *
 * @param test takes the collection and an element, if the rule is about one; gives false to refuse
 * @param overlooked whether the release that wrote serial format 1 failed to run it, so that a
 *     {@link Waiver} covers it
 */
public record Rule(
    String text,
    BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> test,
    boolean overlooked) {
  /** A rule that every release has run. */
  public Rule(String text, BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> test) {
    this(text, test, false);
  }

  boolean refuses(Object host, @Nullable Object element) {
    return isRefusal(test.apply(host, element));
  }

  /** Boxing gives only the two constants, and a test by identity is one that the JIT removes. */
  @SuppressWarnings({"BoxedPrimitiveEquality", "ReferenceEquality"})
  private static boolean isRefusal(@Nullable Object verdict) {
    return verdict == Boolean.FALSE;
  }
}
