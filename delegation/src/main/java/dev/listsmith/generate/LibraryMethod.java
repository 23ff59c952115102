package dev.listsmith.generate;

import dev.listsmith.list.CachedValue;
import dev.listsmith.list.Generated;
import dev.listsmith.list.GuardedList;
import dev.listsmith.list.ListLock;
import dev.listsmith.list.SingleChanges;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.BiFunction;
import net.bytebuddy.jar.asm.MethodVisitor;
import org.jspecify.annotations.Nullable;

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
  NOTE_READ(GuardedList.class, "noteRead"),
  LOCK(GuardedList.class, "lock"),
  ENTER(ListLock.class, "enter"),
  EXIT(ListLock.class, "exit", boolean.class),
  EXIT_AFTER(ListLock.class, "exitAfter", Throwable.class, boolean.class),
  SERIAL_FORM(GuardedList.class, "serialForm"),
  STORAGE(GuardedList.class, "storage"),
  METHOD_MISSING(GuardedList.class, "methodMissing", String.class, Object.class),
  HANDLER(GuardedList.class, "handler", int.class),
  RUN(BiFunction.class, "apply", Object.class, Object.class),
  START_COPY(GuardedList.class, "startCopy"),
  FINISH_COPY(GuardedList.class, "finishCopy", GuardedList.class),
  SINGLE_CHANGES(GuardedList.class, "singleChanges"),
  ADD(SingleChanges.class, "add", GuardedList.class, Object.class),
  INSERT(SingleChanges.class, "add", GuardedList.class, int.class, Object.class),
  SET(SingleChanges.class, "set", GuardedList.class, int.class, Object.class),
  REMOVE(SingleChanges.class, "remove", GuardedList.class, int.class),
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

  /** The one of {@link SingleChanges} that a method of the list comes down to, or null. */
  static @Nullable LibraryMethod singleChangeFor(CallTarget ofList) {
    for (LibraryMethod each : values()) {
      if (each.owner == SingleChanges.class && each.method.getName().equals(ofList.name)) {
        List<Class<?>> parameters = List.of(each.method.getParameterTypes());
        if (parameters.subList(1, parameters.size()).equals(ofList.parameters)) {
          return each;
        }
      }
    }
    return null;
  }

  public Method method() {
    return method;
  }

  void call(MethodVisitor out) {
    new CallTarget(owner, method).call(out);
  }
}
