package dev.listsmith.declare;

import dev.listsmith.query.reflect.Classes;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the annotations of a declared type. Those on its supertypes count. */
final class Annotations {
  /** An annotation, and the type that it is written on. */
  record OnType<A extends Annotation>(Class<?> owner, A annotation) {}

  private Annotations() {}

  /** The annotations of a kind on a type and its supertypes, supertypes first. */
  static <A extends Annotation> List<OnType<A>> onTypes(Class<?> type, Class<A> kind) {
    List<OnType<A>> found = new ArrayList<>();
    for (Class<?> owner : Classes.hierarchy(type)) {
      if (!MethodGroup.isLibrary(owner) && isAnnotated(owner)) {
        for (A annotation : owner.getDeclaredAnnotationsByType(kind)) {
          found.add(new OnType<>(owner, annotation));
        }
      }
    }
    return found;
  }

  /** As {@link #onMethods}, with those of each Kotlin companion after its type's own. */
  static <A extends Annotation> Map<Method, A> onRules(
      Class<?> type, List<MethodGroup> groups, Class<A> kind) {
    Map<Method, A> found = new LinkedHashMap<>();
    for (Class<?> owner : Classes.hierarchy(type)) {
      if (!MethodGroup.isLibrary(owner)) {
        collect(owner, groups, kind, found);
        found.putAll(Companions.annotated(owner, kind));
      }
    }
    return found;
  }

  /** The annotated methods, static and private ones too: supertypes first, and then by name. */
  static <A extends Annotation> Map<Method, A> onMethods(
      Class<?> type, List<MethodGroup> groups, Class<A> kind) {
    Map<Method, A> found = new LinkedHashMap<>();
    for (Class<?> owner : Classes.hierarchy(type)) {
      if (!MethodGroup.isLibrary(owner)) {
        collect(owner, groups, kind, found);
      }
    }
    return found;
  }

  private static <A extends Annotation> void collect(
      Class<?> owner, List<MethodGroup> groups, Class<A> kind, Map<Method, A> found) {
    for (Method method : MethodGroup.declaredBy(owner)) {
      A annotation = method.isSynthetic() ? null : method.getAnnotation(kind);
      if (annotation != null) {
        // An override stands for the method that it overrides, so the two count once.
        MethodGroup group = MethodGroup.containing(method, groups);
        Method body = group == null ? null : group.body();
        found.put(body != null ? body : method, annotation);
      }
    }
  }

  /**
   * Worth asking first: a search by kind reads the annotations of that kind itself, which is slow.
   */
  static boolean isAnnotated(Class<?> type) {
    return type.getDeclaredAnnotations().length > 0;
  }
}
