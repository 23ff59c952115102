package dev.listsmith.declare;

import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds a type's annotated methods, and says what each takes and returns. */
record RuleMethods(Declaration declaration, TypeRef type, TypeRef element, Faults faults) {
  <A extends Annotation> Map<Method, A> all(Class<A> kind) {
    return Annotations.onRules(declaration.type(), declaration.groups(), kind);
  }

  /**
   * The one method of a kind that counts, which is that of the lowest subtype. Null if there is
   * none.
   */
  <A extends Annotation> Map.@Nullable Entry<Method, A> only(Class<A> kind) {
    List<Map.Entry<Method, A>> all = new ArrayList<>(all(kind).entrySet());
    all.removeIf(each -> all.stream().anyMatch(other -> isBelow(other.getKey(), each.getKey())));
    if (all.size() > 1) {
      faults.add(
          Place.of(all.get(1).getKey()),
          "a type has one @"
              + kind.getSimpleName()
              + " method, and "
              + Signatures.describe(all.get(0).getKey())
              + " is one already. Remove one, or write a third in a subtype of both.");
    }
    return all.isEmpty() ? null : all.get(0);
  }

  private boolean isBelow(Method lower, Method upper) {
    return ownerOf(lower) != ownerOf(upper) && ownerOf(upper).isAssignableFrom(ownerOf(lower));
  }

  /** A companion's method counts as one of the type around it. */
  private Class<?> ownerOf(Method method) {
    Class<?> companion = receiverOf(method).raw();
    return isOnCompanion(method)
        ? Objects.requireNonNullElse(companion.getDeclaringClass(), companion)
        : method.getDeclaringClass();
  }

  boolean isOnCompanion(Method method) {
    return !receiverOf(method).equals(type);
  }

  /** Whether it has so many parameters, and each takes an element. */
  boolean takesElements(Method method, int count) {
    return method.getParameterCount() == count
        && parametersOf(method).stream().allMatch(parameter -> parameter.accepts(element));
  }

  List<TypeRef> parametersOf(Method method) {
    return Signatures.parametersOf(method, receiverOf(method));
  }

  TypeRef returnOf(Method method) {
    return Signatures.returnOf(method, receiverOf(method));
  }

  /** What a rule is called in words. */
  static String textOf(Method rule, String written) {
    return written.isEmpty()
        ? Objects.requireNonNullElse(KotlinMethod.propertyOf(rule), KotlinMethod.nameOf(rule))
        : written;
  }

  /** The type that a rule is called on: the declared one, or a Kotlin companion. */
  private TypeRef receiverOf(Method rule) {
    List<Field> holders = Companions.holdersOf(rule, type.raw());
    return holders.isEmpty() ? type : TypeRef.of(holders.get(0).getType());
  }
}
