package dev.listsmith;

import dev.listsmith.change.Patch;
import dev.listsmith.query.message.Excerpt;
import dev.listsmith.rule.Violations;
import org.jspecify.annotations.Nullable;

/** Words the exceptions for the broken rules of one type. */
final class ViolationMessages implements Violations {
  private final Class<?> type;

  ViolationMessages(Class<?> type) {
    this.type = type;
  }

  @Override
  public RuntimeException of(String rule, @Nullable Object element, int position, String advice) {
    String by = element == null ? "" : " by " + Excerpt.of(element);
    String message =
        type.getSimpleName()
            + ": the rule \""
            + Excerpt.of(rule)
            + "\" is broken"
            + by
            + "."
            + advice;
    return new InvariantViolationException(message, rule, element, position);
  }

  @Override
  public RuntimeException from(
      Throwable thrown, String rule, @Nullable Object element, int position) {
    // The user's code may have broken a rule of some other collection.
    if (thrown instanceof InvariantViolationException own
        && own.rule().equals(rule)
        && own.position().orElse(Patch.NO_POSITION) == position) {
      return own;
    } else if (element == null && position != Patch.NO_POSITION) {
      return of(rule, null, position, " The element is null.");
    }
    RuntimeException violation = of(rule, element, position, " It threw " + Excerpt.of(thrown));
    violation.initCause(thrown);
    return violation;
  }
}
