package dev.listsmith.declare;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Where a fault is: at a type, a method, an annotation, or a setting of a factory.
 *
 * @param label how a message names it
 * @param member the class or the method; null for a setting, which is nowhere in the declaration
 * @param annotation the annotation of that member that is at fault, if one is
 */
public record Place(
    String label, @Nullable AnnotatedElement member, @Nullable Annotation annotation) {
  public static Place of(Class<?> type) {
    return new Place(type.getSimpleName(), type, null);
  }

  public static Place of(Method method) {
    return new Place(Signatures.describe(method), method, null);
  }

  static Place of(Annotations.OnType<?> written) {
    Annotation annotation = written.annotation();
    return new Place(
        "@" + annotation.annotationType().getSimpleName(), written.owner(), annotation);
  }

  /** A setting, by the name of the factory's method that gave it. */
  public static Place ofSetting(String name) {
    return new Place(name, null, null);
  }
}
