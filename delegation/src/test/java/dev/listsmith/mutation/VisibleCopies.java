package dev.listsmith.mutation;

import dev.listsmith.query.jit.Warming;
import java.lang.instrument.ClassFileTransformer;
import java.lang.reflect.Field;
import java.security.ProtectionDomain;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Gives {@code Copies} the bytecode in which PIT has put its probes or its mutant. It would
 * otherwise read the class file, and no test could reach a mutant in a copy.
 */
final class VisibleCopies implements ClassFileTransformer {
  private final Set<Class<?>> copied = ConcurrentHashMap.newKeySet();
  private final Class<?> agent;
  private final Function<Class<?>, byte[]> classFile;
  private final ClassValue<?> remembered;
  private byte[] lastRedefined;

  @SuppressWarnings("unchecked")
  VisibleCopies() {
    try {
      agent = Class.forName("org.pitest.boot.HotSwapAgent");
      agent.getMethod("addTransformer", ClassFileTransformer.class).invoke(null, this);
      Object cache =
          field(Class.forName(Warming.class.getPackageName() + ".Copies"), "BYTECODE").get(null);
      Field compute = field(cache.getClass(), "compute");
      classFile = (Function<Class<?>, byte[]>) compute.get(cache);
      compute.set(cache, (Function<Class<?>, byte[]>) this::bytecodeOf);
      remembered = (ClassValue<?>) field(cache.getClass(), "ofOtherClasses").get(cache);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The insides of PIT or of Copies have changed", e);
    }
  }

  private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  private synchronized byte[] bytecodeOf(Class<?> original) {
    copied.add(original);
    if (!Pit.TRIES_MUTANTS) {
      return withProbes(original);
    }
    return Pit.isMutating(original) ? (byte[]) Pit.currentMutant() : classFile.apply(original);
  }

  /** Defining a class again sends its bytecode through PIT's transformer, and then through ours. */
  private byte[] withProbes(Class<?> original) {
    try {
      agent
          .getMethod("hotSwap", Class.class, byte[].class)
          .invoke(null, original, classFile.apply(original));
      return lastRedefined;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot define " + original + " again", e);
    }
  }

  void forgetEarlierMutant() {
    copied.forEach(remembered::remove);
  }

  @Override
  public byte[] transform(
      ClassLoader loader, String name, Class<?> old, ProtectionDomain domain, byte[] bytecode) {
    if (old != null) {
      lastRedefined = bytecode;
    }
    return null; // leaves the class as it is
  }
}
