package dev.listsmith.mutation;

import java.lang.reflect.Field;

/** What PIT is doing in this JVM. It has no API for that, so its insides are read. */
final class Pit {
  /** False in the JVM that measures coverage. */
  static final boolean TRIES_MUTANTS =
      System.getProperty("sun.java.command", "").contains("MutationTestMinion");

  private Pit() {}

  /** Whether it is only listing the tests, before the first mutant of this JVM. */
  static boolean isListingTests() {
    return TRIES_MUTANTS && currentMutant() == null;
  }

  /** The bytecode that it is trying, or null if there is none. */
  static Object currentMutant() {
    return read("currentMutant");
  }

  static boolean isMutating(Class<?> type) {
    return read("targetClass") instanceof String name
        && name.replace('/', '.').equals(type.getName());
  }

  private static Object read(String name) {
    try {
      Field field =
          Class.forName("org.pitest.mutationtest.execute.CatchNewClassLoadersTransformer")
              .getDeclaredField(name);
      field.setAccessible(true);
      return field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This version of PIT keeps its current mutant elsewhere", e);
    }
  }
}
