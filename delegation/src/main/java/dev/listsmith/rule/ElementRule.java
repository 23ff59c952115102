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
public record ElementRule(String text, RuleBody body, boolean overlooked, Violations violations)
    implements ElementStep {

  @Override
  public Object admit(Object instance, @Nullable Object element, int position) {
    if (!holdsFor(instance, element)) {
      throw refusal(instance, element, position);
    }
    return Objects.requireNonNull(element);
  }

  boolean holdsFor(Object instance, @Nullable Object element) {
    return RuleBody.holds(body.call(instance, element));
  }

  RuntimeException refusal(Object instance, @Nullable Object element, int position) {
    return violations.of(instance, text, Blame.on(element, position));
  }

  /** Whether it is an instance method, which may read whichever collection it is called on. */
  boolean isMethod() {
    return body instanceof ListReader reader && reader.isMethod();
  }

  /** Whether it has read a list during the present change. */
  boolean hasRead(RuledList list) {
    return body instanceof ListReader reader && list.wasReadBy(reader.number());
  }

  @Override
  public String nameFor(@Nullable Object element) {
    return text;
  }

  @Override
  public ElementRule direct() {
    return new ElementRule(text, body.direct(), overlooked, violations);
  }

  @Override
  public boolean rechecks(boolean waived) {
    return !(waived && overlooked);
  }
}
