package dev.listsmith.query.reflect;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Treats the JDK's four optional types as one. */
public final class Optionals {
  private Optionals() {}

  /** The content of an optional, null for an empty one, and any other value as it is. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }

  /** Puts a value in the given optional type; for any other type, returns the value. */
  public static @Nullable Object wrap(Class<?> type, @Nullable Object value) {
    if (type == Optional.class) {
      return Optional.ofNullable(value);
    } else if (type == OptionalInt.class) {
      return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
    } else if (type == OptionalLong.class) {
      return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
    } else if (type == OptionalDouble.class) {
      return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
    }
    return value;
  }

  static @Nullable Class<?> primitiveContent(Class<?> type) {
    if (type == OptionalInt.class) {
      return Integer.class;
    } else if (type == OptionalLong.class) {
      return Long.class;
    }
    return type == OptionalDouble.class ? Double.class : null;
  }
}
