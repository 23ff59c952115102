package dev.listsmith.declare;

import dev.listsmith.Adjacent;
import dev.listsmith.Allows;
import dev.listsmith.BeforeAdd;
import dev.listsmith.Forwarding;
import dev.listsmith.Indexed;
import dev.listsmith.Invariant;
import dev.listsmith.LookupBy;
import dev.listsmith.OnClash;
import dev.listsmith.OnViolation;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.rule.RuleKind;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;

/**
 * Refuses rules that would silently guard nothing: on the element's class, or in a Kotlin object.
 */
final class MisplacedRules {
  private static final List<Class<? extends Annotation>> ON_TYPES =
      Stream.<Class<? extends Annotation>>concat(
              RuleKind.ALL.stream().map(RuleKind::annotation),
              Stream.of(Indexed.class, LookupBy.class, Allows.class, Forwarding.class))
          .toList();
  static final List<Class<? extends Annotation>> ON_METHODS =
      List.of(Invariant.class, Adjacent.class, BeforeAdd.class, OnClash.class, OnViolation.class);

  private MisplacedRules() {}

  static void report(Class<?> declared, Class<?> element, Faults faults) {
    for (Class<?> owner : Classes.hierarchy(declared)) {
      if (!MethodGroup.isLibrary(owner)) {
        reportOnObjectsIn(owner, faults);
      }
    }
    if (Classes.isJdk(element) || element.isAssignableFrom(declared)) {
      return;
    }
    String advice =
        " has no effect on an element's class. Move it to " + declared.getSimpleName() + ".";
    for (Class<?> owner : Classes.withPermitted(element)) {
      if (!mayBeDeclared(owner)) {
        reportOnType(owner, advice, faults);
        reportOnMethods(owner, advice, faults);
        Class<?> companion = Companions.of(owner);
        if (companion != null) {
          reportOnMethods(companion, advice, faults);
        }
      }
    }
  }

  private static void reportOnObjectsIn(Class<?> owner, Faults faults) {
    String advice = " Move it to " + owner.getSimpleName() + ".";
    Class<?> companion = Companions.of(owner);
    if (companion != null && !mayBeDeclared(companion)) {
      reportOnType(companion, " has no effect on a companion." + advice, faults);
    }
    for (Class<?> object : Companions.otherObjectsIn(owner)) {
      if (!mayBeDeclared(object)) {
        reportOnType(object, " has no effect on an object." + advice, faults);
        reportOnMethods(
            object, " has no effect in an object that is no companion." + advice, faults);
      }
    }
  }

  /** An element may be a declared type itself, or a supertype of one. Then its rules are in use. */
  private static boolean mayBeDeclared(Class<?> type) {
    for (Class<?> each : Classes.withPermitted(type)) {
      if (Iterable.class.isAssignableFrom(each)) {
        return true;
      }
    }
    return false;
  }

  private static void reportOnType(Class<?> owner, String advice, Faults faults) {
    if (Annotations.isAnnotated(owner)) {
      for (Class<? extends Annotation> kind : ON_TYPES) {
        for (Annotation annotation : owner.getDeclaredAnnotationsByType(kind)) {
          faults.add(
              new Place(owner.getSimpleName(), owner, annotation),
              "@" + kind.getSimpleName() + advice);
        }
      }
    }
  }

  private static void reportOnMethods(Class<?> owner, String advice, Faults faults) {
    for (Method method : methodsOf(owner)) {
      for (Class<? extends Annotation> kind : ON_METHODS) {
        if (!method.isSynthetic() && method.isAnnotationPresent(kind)) {
          faults.add(
              new Place(
                  owner.getSimpleName() + "." + Signatures.describe(method),
                  method,
                  method.getAnnotation(kind)),
              "@" + kind.getSimpleName() + advice);
        }
      }
    }
  }

  private static Method[] methodsOf(Class<?> owner) {
    try {
      return owner.getDeclaredMethods();
    } catch (NoClassDefFoundError e) {
      // A method names an optional dependency. That is no reason to refuse a list of such elements.
      return new Method[0];
    }
  }
}
