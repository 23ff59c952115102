package dev.listsmith.query.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a busy type or query its own copy of a class that all others share.
 *
 * <p>The JIT inlines a call where it has seen only one or two targets, or where the target is a
 * constant. Shared code has neither: it calls the rules and getters of every type in the JVM. A
 * copy has the same bytecode, but a profile of its own and one constant of its own, so the JIT
 * compiles it as if it had been written for that one purpose. It is unloaded once nothing uses it.
 *
 * <p>A class that is to be copied keeps {@link #constantOf} in a static final field, and is used
 * through a supertype. It must have no lambdas and no nested classes, since those would still refer
 * to the original.
 */
public final class Copies {
  private static final PerClass<byte[]> BYTECODE = new PerClass<>(Copies::bytecodeOf);

  private Copies() {}

  /**
   * An instance of a new copy, made by its constructor without parameters.
   *
   * @param role a supertype of the original
   * @param itsPackage a lookup with full access in the original's package
   */
  public static <T> T of(
      Class<T> role,
      Class<? extends T> original,
      MethodHandles.Lookup itsPackage,
      Object constant) {
    try {
      MethodHandles.Lookup copy =
          itsPackage.defineHiddenClassWithClassData(BYTECODE.get(original), constant, true);
      // Through the copy's own lookup: its package may be in a module that is closed to this one.
      return role.cast(
          copy.findConstructor(copy.lookupClass(), MethodType.methodType(void.class)).invoke());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot copy " + original.getName(), e);
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }

  /** The constant that a copy was made for, given its own lookup. The original has none. */
  public static <C> @Nullable C constantOf(MethodHandles.Lookup own, Class<C> type) {
    try {
      return own.lookupClass().isHidden() ? MethodHandles.classData(own, "_", type) : null;
    } catch (IllegalAccessException e) {
      throw new LinkageError("Not the lookup of the class itself", e);
    }
  }

  private static byte[] bytecodeOf(Class<?> original) {
    String file = original.getSimpleName() + ".class";
    try (InputStream in = original.getResourceAsStream(file)) {
      return Objects.requireNonNull(in, file).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
