package dev.listsmith.query.jit;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Uses a member through reflection, with the results and exceptions that its handle would give. */
record ReflectingInvoker(Member member) implements Invoker {
  @Override
  public @Nullable Object invoke(@Nullable Object first, @Nullable Object second) {
    try {
      Object result = reflect(first, second);
      // Reflection may box a boolean anew. Callers count on one of the two constants.
      return result instanceof Boolean flag && givesPrimitive()
          ? Boolean.valueOf(flag.booleanValue())
          : result;
    } catch (InvocationTargetException thrown) {
      throw Handles.rethrow(Objects.requireNonNull(thrown.getCause()));
    } catch (ReflectiveOperationException | IllegalArgumentException neverCalled) {
      // An argument is of the wrong class. The handle says so as compiled code would.
      return new WarmingInvoker(handle()).invoke(first, second);
    }
  }

  private @Nullable Object reflect(@Nullable Object first, @Nullable Object second)
      throws ReflectiveOperationException {
    if (member instanceof Field field) {
      return field.get(first);
    } else if (member instanceof Method method) {
      return switch (method.getParameterCount()) {
        case 0 -> method.invoke(first);
        case 1 -> method.invoke(first, second);
        default -> method.invoke(first, (Object[]) second);
      };
    }
    Object[] others = (Object[]) Objects.requireNonNull(second);
    @Nullable Object[] arguments = new Object[1 + others.length];
    arguments[0] = first;
    System.arraycopy(others, 0, arguments, 1, others.length);
    return ((Constructor<?>) member).newInstance(arguments);
  }

  private boolean givesPrimitive() {
    return (member instanceof Field field ? field.getType() : ((Method) member).getReturnType())
        .isPrimitive();
  }

  MethodHandle handle() {
    MethodHandle handle = Handles.of(member);
    if (member instanceof Constructor<?> constructor) {
      int others = constructor.getParameterCount() - 1;
      return others == 0 ? handle : handle.asSpreader(Object[].class, others);
    }
    return Handles.asInvoked(handle, member);
  }
}
