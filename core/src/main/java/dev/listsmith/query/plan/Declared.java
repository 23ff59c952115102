package dev.listsmith.query.plan;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Values;
import org.jspecify.annotations.Nullable;

/** Refuses values that do not fit the return type that the user declared. */
public final class Declared {
  private Declared() {}

  /** Gives a value back if it is null or of the declared class. */
  public static @Nullable Object check(@Nullable Object value, Class<?> declared, Path path) {
    if (value != null && !declared.isInstance(value)) {
      throw otherClass(value, declared, path);
    }
    return value;
  }

  private static Mismatch otherClass(Object value, Class<?> declared, Path path) {
    return new Mismatch(
        path
            + " holds "
            + Values.describe(value)
            + ", but "
            + declared.getSimpleName()
            + " is declared.");
  }

  /** The refusal of a null for an array of primitives. */
  public static Mismatch nullIn(Class<?> arrayType) {
    return new Mismatch("a null does not fit in " + arrayType.getSimpleName() + ". Return a List.");
  }
}
