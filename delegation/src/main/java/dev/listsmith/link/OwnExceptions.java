package dev.listsmith.link;

import dev.listsmith.change.Patch;
import dev.listsmith.list.Generated;
import dev.listsmith.rule.Blame;
import dev.listsmith.rule.Origin;
import dev.listsmith.rule.RuleBody;
import dev.listsmith.rule.Violations;
import org.jspecify.annotations.Nullable;

/**
 * Hands each violation to a type's {@code @OnViolation} method, and throws what that makes of it.
 */
record OwnExceptions(Violations plain, RuleBody method) implements Violations {
  @Override
  public RuntimeException of(Object instance, String rule, Blame blame) {
    RuntimeException violation = plain.of(instance, rule, blame);
    if (((Generated) instance).listsmith$list().isAudited()
        || !(madeOf(violation, instance) instanceof RuntimeException own)) {
      return violation;
    }
    Origin.note(own, new Origin(rule, blame.position()));
    return own;
  }

  /** A method that throws its exception means the same as one that returns it. */
  private @Nullable Object madeOf(RuntimeException violation, Object instance) {
    try {
      return method.call(instance, violation);
    } catch (RuntimeException own) {
      return own;
    }
  }

  @Override
  public RuntimeException from(Throwable thrown, Object instance, String rule, Blame blame) {
    return plain.from(thrown, instance, rule, blame);
  }

  @Override
  public Object changeOf(Patch patch) {
    return plain.changeOf(patch);
  }
}
