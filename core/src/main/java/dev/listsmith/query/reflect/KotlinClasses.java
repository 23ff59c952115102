package dev.listsmith.query.reflect;

import dev.listsmith.query.jit.PerClass;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What Kotlin's compiler notes on each class that it writes. Kotlin's annotations are known by name
 * alone, so that the library does not depend on it.
 */
public final class KotlinClasses {
  private static final String METADATA = "kotlin.Metadata";

  private KotlinClasses() {}

  /** Whether the class was written in Kotlin. */
  public static boolean isKotlin(Class<?> type) {
    return annotation(type, METADATA) != null;
  }

  /**
   * The strings in a class's metadata: the names of the members that its source declares, and a
   * descriptor of each class that they mention. A Java class has none.
   */
  public static Set<String> wordsOf(Class<?> type) {
    return isKotlin(type) ? Metadata.BY_CLASS.get(type) : Set.of();
  }

  static @Nullable Annotation annotation(Class<?> type, String name) {
    if (!Classes.isJdk(type)) {
      for (Annotation annotation : type.getDeclaredAnnotations()) {
        if (annotation.annotationType().getName().equals(name)) {
          return annotation;
        }
      }
    }
    return null;
  }

  /** A class of its own, so that a program without Kotlin never links it. */
  private static final class Metadata {
    static final PerClass<Set<String>> BY_CLASS = new PerClass<>(Metadata::read);

    private static Set<String> read(Class<?> type) {
      Annotation metadata = Objects.requireNonNull(annotation(type, METADATA));
      try {
        return Set.copyOf(
            Arrays.asList((String[]) metadata.annotationType().getMethod("d2").invoke(metadata)));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Cannot read the Kotlin metadata of " + type.getName(), e);
      }
    }
  }
}
