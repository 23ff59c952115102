package dev.listsmith.link;

import dev.listsmith.query.runtime.Invoker;
import dev.listsmith.rule.CollectionRule;
import dev.listsmith.rule.ElementRule;
import dev.listsmith.rule.Hook;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @Invariant} or {@code @BeforeAdd} method, as the body of a rule. It is a record because
 * the JIT treats a record's fields as constants.
 */
record RuleMethod(Invoker invoker, boolean isVoid)
    implements Hook.Body, ElementRule.Body, CollectionRule.Body {
  @Override
  public @Nullable Object apply(Object instance, @Nullable Object element) {
    Object converted = invoker.invoke(instance, element);
    return isVoid ? element : converted;
  }

  /**
   * A void rule gives null, and holds. Boxing a boolean gives one of two constants, so comparing
   * references is safe, and lets the JIT drop the box.
   */
  @Override
  @SuppressWarnings({"BoxedPrimitiveEquality", "ReferenceEquality"})
  public boolean holds(Object instance, @Nullable Object element) {
    return invoker.invoke(instance, element) != Boolean.FALSE;
  }

  @Override
  public boolean holds(Object instance) {
    return holds(instance, null);
  }

  @Override
  public RuleMethod direct() {
    return new RuleMethod(invoker.direct(), isVoid);
  }
}
