package dev.listsmith;

import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.PerClass;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One method as a declared type sees it: all the declarations that override one another, supertypes
 * first.
 */
final class MethodGroup {
  private static final PerClass<List<Method>> DECLARED = new PerClass<>(MethodGroup::declaredIn);

  private static final PerClass<List<Overridable>> OVERRIDABLE =
      new PerClass<>(MethodGroup::overridableIn);

  /** A method, and its signature if that is the same in every subtype. */
  private record Overridable(Method method, @Nullable String fixedSignature) {}

  private final List<Method> declarations = new ArrayList<>();

  private MethodGroup() {}

  /** The instance methods of a type. Private ones override nothing, and are left out. */
  static List<MethodGroup> of(TypeRef type) {
    Map<String, MethodGroup> members = new LinkedHashMap<>();
    for (Class<?> owner : Classes.hierarchy(type.raw())) {
      TypeRef seenAs = Objects.requireNonNull(type.as(owner));
      for (Overridable each : OVERRIDABLE.get(owner)) {
        String signature =
            each.fixedSignature() != null
                ? each.fixedSignature()
                : signature(each.method(), seenAs);
        members
            .computeIfAbsent(signature, unused -> new MethodGroup())
            .declarations
            .add(each.method());
      }
    }
    return new ArrayList<>(members.values());
  }

  private static List<Overridable> overridableIn(Class<?> owner) {
    List<Overridable> found = new ArrayList<>();
    for (Method method : declaredBy(owner)) {
      if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0
          && !method.isSynthetic()) {
        boolean fixed =
            owner.getTypeParameters().length == 0
                || Arrays.stream(method.getGenericParameterTypes())
                    .allMatch(
                        parameter ->
                            parameter instanceof Class<?>
                                || parameter instanceof ParameterizedType);
        found.add(new Overridable(method, fixed ? signature(method, TypeRef.of(owner)) : null));
      }
    }
    return found;
  }

  /** In a fixed order. They are kept, since each copy would parse its generic signature again. */
  static List<Method> declaredBy(Class<?> owner) {
    return DECLARED.get(owner);
  }

  private static List<Method> declaredIn(Class<?> owner) {
    Method[] methods = owner.getDeclaredMethods();
    Arrays.sort(
        methods,
        Comparator.comparing(Method::getName)
            .thenComparing(method -> Arrays.toString(method.getParameterTypes())));
    return List.of(methods);
  }

  private static String signature(Method method, TypeRef owner) {
    StringBuilder signature = new StringBuilder(method.getName());
    Class<?>[] erased = method.getParameterTypes();
    for (int i = 0; i < erased.length; i++) {
      // Only a type variable can differ from its erasure, and only a generic class can set one.
      Class<?> parameter =
          owner.arguments().isEmpty()
              ? erased[i]
              : owner.resolve(method.getGenericParameterTypes()[i], owner.raw()).raw();
      signature.append(' ').append(parameter.getName());
    }
    // A type compiled for Java 17 may have a "void removeFirst()", which overrides nothing on 21.
    Class<?> returned = method.getReturnType();
    return signature.append(returned.isPrimitive() ? " " + returned + "()" : "").toString();
  }

  boolean hasSignature(String name, Class<?>... parameters) {
    Method method = declarations.get(0);
    return method.getName().equals(name) && Arrays.equals(method.getParameterTypes(), parameters);
  }

  List<Method> declarations() {
    return declarations;
  }

  /** The body that the user wrote, unless a later declaration took it away. */
  @Nullable Method body() {
    Method body = null;
    for (Method method : declarations) {
      boolean wins =
          !Modifier.isAbstract(method.getModifiers()) && !isJdk(method) && !isOverridden(method);
      body = wins && (body == null || body.getDeclaringClass().isInterface()) ? method : body;
    }
    return body;
  }

  private boolean isOverridden(Method method) {
    Class<?> owner = method.getDeclaringClass();
    for (Method other : declarations) {
      Class<?> otherOwner = other.getDeclaringClass();
      if (otherOwner != owner
          && !isJdk(other)
          && (owner.isAssignableFrom(otherOwner)
              || (owner.isInterface() && !otherOwner.isInterface()))) {
        return true;
      }
    }
    return false;
  }

  /** Whether no type of the user's declares it. */
  boolean isLibraryOnly() {
    for (Method method : declarations) {
      if (!isLibrary(method.getDeclaringClass())) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is the JDK's alone, and has a body there. */
  boolean isDoneByJdk() {
    return declarations.stream().allMatch(MethodGroup::isJdk)
        && declarations.stream().anyMatch(method -> !Modifier.isAbstract(method.getModifiers()));
  }

  /** Whether a class of the JDK has a body, which the JVM would prefer to an interface's. */
  boolean hasJdkClassBody() {
    return declarations.stream()
        .anyMatch(method -> isJdk(method) && !method.getDeclaringClass().isInterface());
  }

  /** The declaration that promises most: the latest of those with the narrowest return type. */
  Method strictest(TypeRef type) {
    Method strictest = declarations.get(0);
    for (Method method : declarations.subList(1, declarations.size())) {
      Class<?> known = strictest.getReturnType();
      boolean related = strictest.getDeclaringClass().isAssignableFrom(method.getDeclaringClass());
      if ((related && known.isAssignableFrom(method.getReturnType()))
          || returnOf(strictest, type).accepts(returnOf(method, type))) {
        strictest = method;
      }
    }
    return strictest;
  }

  /** From the latest declaration that has one. */
  <A extends Annotation> @Nullable A annotation(Class<A> kind) {
    A found = null;
    for (Method method : declarations) {
      A annotation = isLibrary(method.getDeclaringClass()) ? null : method.getAnnotation(kind);
      found = annotation != null ? annotation : found;
    }
    return found;
  }

  static boolean isLibrary(Class<?> owner) {
    return owner == DelegatingCollection.class || Classes.isJdk(owner);
  }

  private static boolean isJdk(Method method) {
    return Classes.isJdk(method.getDeclaringClass());
  }

  static TypeRef returnOf(Method method, TypeRef type) {
    return type.resolve(method.getGenericReturnType(), method.getDeclaringClass());
  }

  static List<TypeRef> parametersOf(Method method, TypeRef type) {
    List<TypeRef> parameters = new ArrayList<>();
    for (Type parameter : method.getGenericParameterTypes()) {
      parameters.add(type.resolve(parameter, method.getDeclaringClass()));
    }
    return parameters;
  }

  static MethodType erasure(Method method) {
    return MethodType.methodType(method.getReturnType(), method.getParameterTypes());
  }
}
