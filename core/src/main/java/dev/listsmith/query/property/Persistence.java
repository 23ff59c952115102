package dev.listsmith.query.property;

import dev.listsmith.query.reflect.Classes;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What persistence frameworks do to a class's fields. They are known by name alone. */
final class Persistence {
  private Persistence() {}

  /**
   * The method that loads a field before giving it, or null if there is none. Hibernate's bytecode
   * enhancement adds one, and leaves a lazy field empty until that method is called.
   */
  static @Nullable Method loaderOf(Field field) {
    return Classes.accessor(field.getDeclaringClass(), "$$_hibernate_read_" + field.getName());
  }

  /**
   * Whether a framework may set the class's final fields by reflection, as it does a generated id.
   * A mapping in XML leaves no annotation, but it needs a constructor without arguments.
   */
  static boolean maySetFinalFields(Class<?> type) {
    return Arrays.stream(type.getDeclaredConstructors())
            .anyMatch(constructor -> constructor.getParameterCount() == 0)
        || Stream.concat(Stream.of(type), Arrays.stream(type.getDeclaredFields()))
            .flatMap(annotated -> Arrays.stream(annotated.getAnnotations()))
            .map(annotation -> annotation.annotationType().getPackageName())
            .anyMatch(
                name -> name.endsWith(".persistence") || name.contains("springframework.data"));
  }
}
