package dev.listsmith.query.jit;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** Finds method handles, and passes on what they throw. */
public final class Handles {

  private Handles() {}

  /** A handle on a method, a constructor or the value of a field, which is accessible already. */
  public static MethodHandle of(Member member) {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      if (member instanceof Field field) {
        return lookup.unreflectGetter(field);
      }
      return (member instanceof Method method
              ? lookup.unreflect(method)
              : lookup.unreflectConstructor((Constructor<?>) member))
          .asFixedArity();
    } catch (IllegalAccessException e) {
      throw new LinkageError("Access was granted, then refused: " + member, e);
    }
  }

  /** A handle on a public method that is known to exist. */
  public static MethodHandle find(
      MethodHandles.Lookup lookup, Class<?> owner, String name, Class<?>... parameters) {
    try {
      return lookup.unreflect(owner.getMethod(name, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(owner.getName() + "." + name, e);
    }
  }

  /** Throws what a handle threw as it is, checked or not, so that users see their own exception. */
  @SuppressWarnings("unchecked")
  public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** A handle on a field or a method, with the parameters that an {@link Invoker} gives it. */
  public static MethodHandle asInvoked(MethodHandle handle, Member member) {
    MethodHandle onInstance =
        Modifier.isStatic(member.getModifiers())
            ? MethodHandles.dropArguments(handle, 0, Object.class)
            : handle;
    int arguments = onInstance.type().parameterCount() - 1;
    return arguments > 1 ? onInstance.asSpreader(Object[].class, arguments) : onInstance;
  }
}
