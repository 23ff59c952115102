package dev.listsmith.rule;

import org.jspecify.annotations.Nullable;

/** Converts or prepares an entering element: a {@code @BeforeAdd} method, or a factory's hook. */
public record Hook(String name, Body body, ElementClass elementClass) implements ElementStep {
  /** The user's code. */
  public interface Body {
    @Nullable Object apply(Object instance, @Nullable Object element);

    /** The same code, in a form that the JIT can inline where it is a constant. */
    default Body direct() {
      return this;
    }
  }

  @Override
  public Object admit(Object instance, @Nullable Object element, int position) {
    Object converted = body.apply(instance, element);
    if (converted == null) {
      throw new NullPointerException(
          "A before-add hook of "
              + elementClass.typeName()
              + " returned null. Return the element, or throw to refuse it.");
    }
    return elementClass.admit(instance, converted, position);
  }

  /** A hook runs only when an element enters. */
  @Override
  public void recheck(Object instance, @Nullable Object element, int position, boolean waived) {}

  @Override
  public String nameFor(@Nullable Object element) {
    return name;
  }

  @Override
  public Hook direct() {
    return new Hook(name, body.direct(), elementClass);
  }
}
