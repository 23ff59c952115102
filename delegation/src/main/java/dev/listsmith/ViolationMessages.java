package dev.listsmith;

import dev.listsmith.change.Patch;
import dev.listsmith.change.Report;
import dev.listsmith.list.Generated;
import dev.listsmith.query.message.Excerpt;
import dev.listsmith.rule.Blame;
import dev.listsmith.rule.Violations;

/** Words the exceptions for the broken rules of one type. */
final class ViolationMessages implements Violations {
  private final Class<?> type;

  ViolationMessages(Class<?> type) {
    this.type = type;
  }

  @Override
  public RuntimeException of(Object instance, String rule, Blame blame) {
    Object element = blame.element();
    Object other = blame.other();
    String by = element == null ? "" : " by " + Excerpt.of(element);
    String clash =
        other == null
            ? ""
            : other == element
                ? " It is there already."
                : " It clashes with " + Excerpt.of(other) + ".";
    String message =
        type.getSimpleName()
            + ": the rule \""
            + Excerpt.of(rule)
            + "\" is broken"
            + by
            + "."
            + clash
            + blame.advice();
    boolean isListed = instance instanceof Generated list && list.listsmith$list().isAudited();
    return new InvariantViolationException(message, rule, blame, /* withStackTrace= */ !isListed);
  }

  @Override
  public RuntimeException from(Throwable thrown, Object instance, String rule, Blame blame) {
    // The user's code may have broken a rule of some other collection.
    if (thrown instanceof InvariantViolationException own
        && own.rule().equals(rule)
        && own.position().orElse(Patch.NO_POSITION) == blame.position()) {
      return own;
    } else if (blame.element() == null && blame.position() != Patch.NO_POSITION) {
      return of(instance, rule, blame.saying(" The element is null."));
    }
    RuntimeException violation =
        of(instance, rule, blame.saying(" It threw " + Excerpt.of(thrown)));
    violation.initCause(thrown);
    return violation;
  }

  @Override
  public Object changeOf(Patch patch) {
    return new Change<>(new Report(patch, null));
  }
}
