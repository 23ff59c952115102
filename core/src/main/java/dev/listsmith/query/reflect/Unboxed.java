package dev.listsmith.query.reflect;

import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.message.Mismatch;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A parameter or a result that has the type of a Kotlin value class, but which the JVM passes as
 * the content of that class: a {@code Sku} as its {@code String}.
 *
 * <p>The library works on the box alone, which has the equality and the order that the user wrote,
 * and is what a list or a map holds. So such a value is boxed as it comes in, and unboxed as it
 * goes out.
 *
 * @param nullable whether null stands for no value, as in {@code Sku?}, and not for a null content
 */
public record Unboxed(Class<?> valueClass, Class<?> content, boolean nullable) {
  public static final String BOX = "box-impl";
  public static final String UNBOX = "unbox-impl";

  /** The class of what a value class holds, or null for any other class. */
  static @Nullable Class<?> contentOf(Class<?> type) {
    if (KotlinClasses.annotation(type, "kotlin.jvm.JvmInline") == null) {
      return null;
    }
    List<Field> fields = Classes.instanceFields(type);
    return fields.size() == 1 ? fields.get(0).getType() : null;
  }

  /** A handle from the content to the box. */
  public MethodHandle boxing() {
    return keepingNull(Handles.of(method(BOX, content)));
  }

  /** A handle from the box to the content. */
  MethodHandle unboxing() {
    return keepingNull(Handles.of(method(UNBOX)));
  }

  /** Tells whether two boxes hold the same primitive, or the very same object. */
  public BiPredicate<Object, Object> sameContent() {
    MethodHandle unbox = unboxing();
    return (one, other) -> {
      try {
        Object held = unbox.invoke(one);
        Object itsHeld = unbox.invoke(other);
        return content.isPrimitive() ? held.equals(itsHeld) : held == itsHeld;
      } catch (Throwable thrown) {
        throw Handles.rethrow(thrown);
      }
    };
  }

  private MethodHandle keepingNull(MethodHandle convert) {
    if (!nullable) {
      return convert;
    }
    MethodHandle isNull =
        Handles.find(MethodHandles.lookup(), Objects.class, "isNull", Object.class)
            .asType(convert.type().changeReturnType(boolean.class));
    return MethodHandles.guardWithTest(isNull, MethodHandles.empty(convert.type()), convert);
  }

  private Method method(String name, Class<?>... parameters) {
    try {
      Method method = valueClass.getMethod(name, parameters);
      if (!method.trySetAccessible()) {
        throw new Mismatch(
            valueClass.getSimpleName() + " cannot be reached. " + Classes.howToOpen(valueClass));
      }
      return method;
    } catch (NoSuchMethodException e) {
      throw new LinkageError(valueClass.getName() + " has no " + name, e);
    }
  }
}
