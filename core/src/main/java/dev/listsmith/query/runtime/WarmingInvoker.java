package dev.listsmith.query.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Uses a member through reflection until it is busy, and from then on through a class of its own.
 *
 * <p>Such a class is as fast as a direct call, but it and its method handles take milliseconds to
 * make in a new JVM. Most members are never used often enough to win that back. Both ways give the
 * same results, and throw the same exceptions.
 */
public final class WarmingInvoker implements Invoker {
  private static final int CALLS_UNTIL_BUSY = 1_000;

  private final Member member;

  // Threads may race on these two, which at worst makes a second class.
  private Invoker current = new Reflecting();
  private int calls;

  /**
   * Makes an invoker for a member that is accessible already.
   *
   * @param member a field or a method is given the instance, even if it is static, and then the
   *     method's one argument, if it has one. A constructor is given its first argument, and then
   *     an array of the others
   */
  public WarmingInvoker(Member member) {
    this.member = member;
  }

  @Override
  public @Nullable Object invoke(@Nullable Object first, @Nullable Object second) {
    return current.invoke(first, second);
  }

  @Override
  public Invoker direct() {
    Invoker known = current;
    if (known instanceof Reflecting) {
      known = Handles.invoker(handle());
      current = known;
    }
    return known;
  }

  /** A class rather than a branch, which the JIT would inline into the callers of busy members. */
  private final class Reflecting implements Invoker {
    @Override
    public @Nullable Object invoke(@Nullable Object first, @Nullable Object second) {
      return invokeCold(first, second);
    }
  }

  private @Nullable Object invokeCold(@Nullable Object first, @Nullable Object second) {
    if (++calls > CALLS_UNTIL_BUSY) {
      return direct().invoke(first, second);
    }
    try {
      Object result = reflect(first, second);
      // Reflection may box a boolean anew. Callers count on one of the two constants.
      return result instanceof Boolean flag && givesPrimitive()
          ? Boolean.valueOf(flag.booleanValue())
          : result;
    } catch (InvocationTargetException thrown) {
      throw Handles.rethrow(Objects.requireNonNull(thrown.getCause()));
    } catch (ReflectiveOperationException | IllegalArgumentException neverCalled) {
      // An argument is of the wrong class. The direct form says so as compiled code would.
      return direct().invoke(first, second);
    }
  }

  private @Nullable Object reflect(@Nullable Object first, @Nullable Object second)
      throws ReflectiveOperationException {
    if (member instanceof Field field) {
      return field.get(first);
    } else if (member instanceof Method method) {
      return method.getParameterCount() == 0 ? method.invoke(first) : method.invoke(first, second);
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

  private MethodHandle handle() {
    MethodHandle handle = Handles.of(member);
    if (member instanceof Constructor<?> constructor) {
      int others = constructor.getParameterCount() - 1;
      return others == 0 ? handle : handle.asSpreader(Object[].class, others);
    }
    return Modifier.isStatic(member.getModifiers())
        ? MethodHandles.dropArguments(handle, 0, Object.class)
        : handle;
  }
}
