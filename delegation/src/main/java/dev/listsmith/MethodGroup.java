package dev.listsmith;

import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.runtime.PerClass;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One method as a declared type sees it: all the declarations that override one another, supertypes
 * first.
 */
final class MethodGroup {
  private static final PerClass<List<Method>> DECLARED = new PerClass<>(MethodGroup::declaredIn);

  private final List<Method> declarations;
  private final List<Method> namesakes;

  MethodGroup(List<Method> declarations, List<Method> namesakes) {
    this.declarations = declarations;
    this.namesakes = namesakes;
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

  boolean hasSignature(String name, Class<?>... parameters) {
    Method method = declarations.get(0);
    return method.getName().equals(name) && Arrays.equals(method.getParameterTypes(), parameters);
  }

  List<Method> declarations() {
    return declarations;
  }

  /** The methods that have its signature but are other methods, as {@link Overriding} explains. */
  List<Method> namesakes() {
    return namesakes;
  }

  /** Whether a call by its name, on the declared type, means a namesake and not this method. */
  boolean isBehindNamesake() {
    Method latest = declarations.get(declarations.size() - 1);
    return isPackagePrivate(latest)
        && namesakes.stream()
            .anyMatch(
                other ->
                    !isPackagePrivate(other)
                        || latest.getDeclaringClass().isAssignableFrom(other.getDeclaringClass()));
  }

  /** Whether the user wrote its body in a class, where no abstract method beside it can undo it. */
  boolean hasClassBody() {
    Method body = body();
    return body != null && !body.getDeclaringClass().isInterface();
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
    Method annotated = annotatedWith(kind);
    return annotated == null ? null : annotated.getAnnotation(kind);
  }

  /** The latest declaration that has the annotation, if any has. */
  @Nullable Method annotatedWith(Class<? extends Annotation> kind) {
    Method found = null;
    for (Method method : declarations) {
      if (!isLibrary(method.getDeclaringClass()) && method.isAnnotationPresent(kind)) {
        found = method;
      }
    }
    return found;
  }

  /** The group that a method is in. A static or private one is in none. */
  static Optional<MethodGroup> containing(Method method, List<MethodGroup> groups) {
    return groups.stream().filter(group -> group.declarations.contains(method)).findFirst();
  }

  static boolean isPackagePrivate(Method method) {
    return (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE)) == 0;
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
