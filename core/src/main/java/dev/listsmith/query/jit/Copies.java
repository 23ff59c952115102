package dev.listsmith.query.jit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives a busy type or query its own copy of a class that all others share.
 *
 * <p>The JIT inlines a call where it has seen only one or two targets, or where the target is a
 * constant. Shared code has neither: it calls the rules and getters of every type in the JVM. A
 * copy has the same bytecode, but a profile of its own and one constant of its own, so the JIT
 * compiles it as if it had been written for that one purpose. It is unloaded once nothing uses it.
 *
 * <p>A class that is to be copied keeps {@link Warming#constantOf} in a static final field, has a
 * constructor without parameters, and is used through a supertype. It must have no lambdas, no
 * nested classes and no member of its own type, since those would still refer to the original.
 */
final class Copies {
  private static final PerClass<byte[]> BYTECODE = new PerClass<>(Copies::bytecodeOf);

  private static final Set<Reference<?>> LOADED = ConcurrentHashMap.newKeySet();
  private static final ReferenceQueue<Class<?>> UNLOADED = new ReferenceQueue<>();

  private Copies() {}

  /** How many copies the JVM holds. */
  static int loaded() {
    for (Reference<?> gone = UNLOADED.poll(); gone != null; gone = UNLOADED.poll()) {
      LOADED.remove(gone);
    }
    return LOADED.size();
  }

  /** An instance of a new copy, made by its constructor without parameters. */
  static Object of(Class<?> original, MethodHandles.Lookup itsPackage, Object constant) {
    try {
      MethodHandles.Lookup copy =
          itsPackage.defineHiddenClassWithClassData(BYTECODE.get(original), constant, true);
      LOADED.add(new WeakReference<>(copy.lookupClass(), UNLOADED));
      // Through the copy's own lookup: its package may be in a module that is closed to this one.
      MethodHandle constructor =
          copy.findConstructor(copy.lookupClass(), MethodType.methodType(void.class));
      return (Object) constructor.asType(MethodType.methodType(Object.class)).invokeExact();
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }

  static <C> @Nullable C constantOf(MethodHandles.Lookup own, Class<C> type) {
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
