package dev.listsmith;

import dev.listsmith.query.reflect.Classes;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the annotations of a declared type. Those on its supertypes count. */
final class Annotations {
  static final String CANNOT_CACHE =
      "a @Cached method is overridden, so it cannot be private, static or final.";

  private Annotations() {}

  /** Supertypes first. */
  static <A extends Annotation> List<A> on(Class<?> type, Class<A> kind) {
    List<A> found = new ArrayList<>();
    for (Class<?> owner : Classes.hierarchy(type)) {
      if (!MethodGroup.isLibrary(owner)) {
        found.addAll(List.of(owner.getDeclaredAnnotationsByType(kind)));
      }
    }
    return found;
  }

  /** The annotated methods, static and private ones too: supertypes first, and then by name. */
  static <A extends Annotation> Map<Method, A> onMethods(
      Class<?> type, List<MethodGroup> members, Class<A> kind) {
    Map<Method, A> found = new LinkedHashMap<>();
    for (Class<?> owner : Classes.hierarchy(type)) {
      for (Method method :
          MethodGroup.isLibrary(owner) ? List.<Method>of() : MethodGroup.declaredBy(owner)) {
        A annotation = method.isSynthetic() ? null : method.getAnnotation(kind);
        if (annotation != null) {
          // An override stands for the method that it overrides, so the two count once.
          Method body =
              MethodGroup.containing(method, members).map(MethodGroup::body).orElse(method);
          found.put(body, annotation);
        }
      }
    }
    return found;
  }
}
