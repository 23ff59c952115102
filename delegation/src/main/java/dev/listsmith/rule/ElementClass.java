package dev.listsmith.rule;

import dev.listsmith.query.value.Values;
import org.jspecify.annotations.Nullable;

/** Refuses null, and an element of another class, which a raw type can slip past the compiler. */
public record ElementClass(String typeName, Class<?> type) implements ElementStep {
  @Override
  public Object admit(Object instance, @Nullable Object element, int position) {
    if (element == null || !type.isInstance(element)) {
      throw refusal(element);
    }
    return element;
  }

  @Override
  public String nameFor(@Nullable Object element) {
    return element == null ? "not null" : "instance of " + type.getSimpleName();
  }

  private RuntimeException refusal(@Nullable Object element) {
    if (element == null) {
      return new NullPointerException(typeName + " holds no nulls.");
    }
    return new ClassCastException(
        typeName + " holds " + type.getSimpleName() + ", not " + Values.describe(element) + ".");
  }
}
