package dev.listsmith.query.reflect;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What persistence frameworks do to a class's fields. They are known by name alone. */
public final class Persistence {
  private Persistence() {}

  /**
   * The method that loads a field before giving it, or null if there is none. Hibernate's bytecode
   * enhancement adds one, and leaves a lazy field empty until that method is called.
   */
  public static @Nullable Method loaderOf(Field field) {
    return Classes.accessor(field.getDeclaringClass(), "$$_hibernate_read_" + field.getName());
  }

  /**
   * Whether a framework may set the class's final fields by reflection, as it does a generated id.
   * A mapping in XML leaves no annotation, but it needs a constructor without arguments.
   */
  public static boolean maySetFinalFields(Class<?> type) {
    if (type.isRecord()) {
      return false; // reflection cannot set a record's fields
    }
    return mayMakeEmpty(type)
        || Classes.hierarchy(type).stream()
            .filter(owner -> !Classes.isJdk(owner))
            .flatMap(Persistence::withMembers)
            .flatMap(annotated -> Arrays.stream(annotated.getAnnotations()))
            .map(annotation -> annotation.annotationType().getPackageName())
            .anyMatch(
                name -> name.endsWith(".persistence") || name.contains("springframework.data"));
  }

  /**
   * The part of {@link #maySetFinalFields} that checking a declaration may ask. It reads no
   * annotation, since that would initialize the enums which the annotation names.
   */
  public static boolean mayMakeEmpty(Class<?> type) {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0) {
        return !type.isRecord();
      }
    }
    return false;
  }

  private static Stream<AnnotatedElement> withMembers(Class<?> type) {
    return Stream.<AnnotatedElement[]>of(
            new AnnotatedElement[] {type}, type.getDeclaredFields(), type.getDeclaredMethods())
        .flatMap(Arrays::stream);
  }
}
