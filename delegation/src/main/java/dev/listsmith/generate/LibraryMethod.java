package dev.listsmith.generate;

import dev.listsmith.guard.CachedValue;
import dev.listsmith.guard.Generated;
import dev.listsmith.guard.GuardedList;
import dev.listsmith.guard.Handler;
import dev.listsmith.lock.ListLock;
import java.lang.reflect.Method;
import net.bytebuddy.jar.asm.MethodVisitor;

/**
 * The methods that generated code calls, beyond those of {@code List} and {@code
 * DelegatingCollection}.
 *
 * <p>Bytecode names a method by a string, which the compiler cannot check. So those strings stand
 * here and nowhere else, and a test pairs each constant with a method reference: renaming a method
 * breaks that test's compilation. The references are not here because reading them would slow every
 * start.
 */
public enum LibraryMethod {
  LIST(Generated.class, "listsmith$list"),
  INSTANCE(GuardedList.class, "instance"),
  LOCK(GuardedList.class, "lock"),
  ENTER(ListLock.class, "enter"),
  EXIT(ListLock.class, "exit", boolean.class),
  EXIT_AFTER(ListLock.class, "exitAfter", Throwable.class, boolean.class),
  SERIAL_FORM(GuardedList.class, "serialForm"),
  METHOD_MISSING(GuardedList.class, "methodMissing", String.class, Object.class),
  HANDLER(GuardedList.class, "handler", int.class),
  RUN(Handler.class, "run", GuardedList.class, Object[].class),
  RUN_WITH(Handler.class, "runWith", GuardedList.class, Object.class),
  CACHED_VALUE(GuardedList.class, "cachedValue", int.class, int.class),
  IS_FILLED(CachedValue.class, "isFilled"),
  FILL(CachedValue.class, "fill", Object.class),
  VALUE(CachedValue.class, "value");

  private final Class<?> owner;

  @SuppressWarnings("ImmutableEnumChecker") // nobody makes it accessible, its one mutable part
  private final Method method;

  LibraryMethod(Class<?> owner, String name, Class<?>... parameters) {
    this.owner = owner;
    try {
      this.method = owner.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new LinkageError("Generated code needs " + owner.getName() + "." + name, e);
    }
  }

  public Method method() {
    return method;
  }

  void call(MethodVisitor out) {
    new CallTarget(owner, method).call(out);
  }
}
