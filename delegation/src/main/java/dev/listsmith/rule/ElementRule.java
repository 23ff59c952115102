package dev.listsmith.rule;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What must hold of each element: an {@code @Invariant} with a parameter, or a factory's {@code
 * require}.
 *
 * @param overlooked whether the release that wrote serial format 1 failed to run it, so that a
 *     {@link Waiver} covers it
 */
public record ElementRule(String text, Body body, boolean overlooked, Violations violations)
    implements ElementStep {
  /** The user's code. */
  public interface Body {
    boolean holds(Object instance, @Nullable Object element);

    /** The same code, in a form that the JIT can inline where it is a constant. */
    default Body direct() {
      return this;
    }
  }

  @Override
  public Object admit(Object instance, @Nullable Object element, int position) {
    if (!body.holds(instance, element)) {
      throw violations.of(text, element, position, "");
    }
    return Objects.requireNonNull(element);
  }

  @Override
  public void recheck(Object instance, @Nullable Object element, int position, boolean waived) {
    if (!(waived && overlooked)) {
      Object unused = admit(instance, element, position);
    }
  }

  @Override
  public String nameFor(@Nullable Object element) {
    return text;
  }

  @Override
  public ElementRule direct() {
    return new ElementRule(text, body.direct(), overlooked, violations);
  }
}
