package dev.listsmith.rule;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Converts or prepares an entering element: a {@code @BeforeAdd} method, or a factory's hook. */
public record Hook(String name, RuleBody body, boolean isVoid, ElementClass elementClass)
    implements ElementStep {

  @Override
  public Object admit(Object instance, @Nullable Object element, int position) {
    Object converted = body.call(instance, element);
    if (isVoid) {
      return Objects.requireNonNull(element);
    }
    if (converted == null) {
      throw new NullPointerException(
          "A before-add hook of "
              + elementClass.typeName()
              + " returned null. Return the element, or throw to refuse it.");
    }
    return elementClass.admit(instance, converted, position);
  }

  @Override
  public String nameFor(@Nullable Object element) {
    return name;
  }

  @Override
  public Hook direct() {
    return new Hook(name, body.direct(), isVoid, elementClass);
  }

  /** A hook runs only when an element enters. */
  @Override
  public boolean rechecks(boolean waived) {
    return false;
  }
}
