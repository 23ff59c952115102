package dev.listsmith.declare;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One method as a declared type sees it: all the declarations that override one another, supertypes
 * first.
 *
 * <p>What a method means may be spread over those declarations. One may have the body, another the
 * annotation, and a third the narrowest return type, so each is asked of the group. A body in the
 * JDK, such as {@code List.sort}, does not count as a body: it would go round the rules, so the
 * generated class replaces it.
 */
public final class MethodGroup {
  private static final PerClass<List<Method>> DECLARED = new PerClass<>(MethodGroup::declaredIn);

  private final List<Method> declarations;
  private final List<Method> namesakes;

  public MethodGroup(List<Method> declarations, List<Method> namesakes) {
    this.declarations = declarations;
    this.namesakes = namesakes;
  }

  /**
   * The methods that a class itself declares, in a fixed order. They are kept, because reflection
   * hands out copies, and each copy would parse its generic signature again.
   */
  public static List<Method> declaredBy(Class<?> owner) {
    return DECLARED.get(owner);
  }

  private static List<Method> declaredIn(Class<?> owner) {
    Method[] methods = owner.getDeclaredMethods();
    Arrays.sort(methods, MethodGroup::compare);
    return List.of(methods);
  }

  private static int compare(Method a, Method b) {
    int byName = a.getName().compareTo(b.getName());
    return byName != 0
        ? byName
        : Arrays.toString(a.getParameterTypes()).compareTo(Arrays.toString(b.getParameterTypes()));
  }

  boolean hasSignature(String name, Class<?>... parameters) {
    Method method = declarations.get(0);
    return method.getName().equals(name) && Arrays.equals(method.getParameterTypes(), parameters);
  }

  public List<Method> declarations() {
    return declarations;
  }

  /** The methods that have its signature but are other methods, as {@link Overriding} explains. */
  public List<Method> namesakes() {
    return namesakes;
  }

  /** Whether a call by its name, on the declared type, means a namesake and not this method. */
  public boolean isBehindNamesake() {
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
  public @Nullable Method body() {
    Method body = null;
    for (Method method : declarations) {
      boolean wins = hasBody(method) && !isJdk(method) && !isOverridden(method);
      body = wins && (body == null || body.getDeclaringClass().isInterface()) ? method : body;
    }
    return body;
  }

  /** Whether one declaration was written with a body. */
  static boolean hasBody(Method method) {
    return !Modifier.isAbstract(method.getModifiers())
        || KotlinCollections.movedBodyOf(method) != null;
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

  /** Whether any of its declarations is public. */
  public boolean isPublic() {
    for (Method method : declarations) {
      if (Modifier.isPublic(method.getModifiers())) {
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
    boolean hasBody = false;
    for (Method method : declarations) {
      if (!isJdk(method)) {
        return false;
      }
      hasBody |= !Modifier.isAbstract(method.getModifiers());
    }
    return hasBody;
  }

  /** Whether a class of the JDK has a body, which the JVM would prefer to an interface's. */
  boolean hasJdkClassBody() {
    for (Method method : declarations) {
      if (isJdk(method) && !method.getDeclaringClass().isInterface()) {
        return true;
      }
    }
    return false;
  }

  /** The declaration that promises most: the latest of those with the narrowest return type. */
  Method strictest(TypeRef type) {
    Method strictest = declarations.get(0);
    for (Method method : declarations.subList(1, declarations.size())) {
      Class<?> known = strictest.getReturnType();
      boolean related = strictest.getDeclaringClass().isAssignableFrom(method.getDeclaringClass());
      if ((related && known.isAssignableFrom(method.getReturnType()))
          || Signatures.returnOf(strictest, type).accepts(Signatures.returnOf(method, type))) {
        strictest = method;
      }
    }
    return strictest;
  }

  /** The annotation of a kind, from the latest declaration that has one. */
  public <A extends Annotation> @Nullable A annotation(Class<A> kind) {
    A found = null;
    for (Method method : declarations) {
      if (!isLibrary(method.getDeclaringClass()) && method.isAnnotationPresent(kind)) {
        found = method.getAnnotation(kind);
      }
    }
    return found;
  }

  /** The group that a method is in. A static or private one is in none. */
  public static @Nullable MethodGroup containing(Method method, List<MethodGroup> groups) {
    for (MethodGroup group : groups) {
      if (group.declarations.contains(method)) {
        return group;
      }
    }
    return null;
  }

  static boolean isPackagePrivate(Method method) {
    return (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE)) == 0;
  }

  /** Whether a supertype is Listsmith's or the JDK's, and so holds nothing that a user declared. */
  public static boolean isLibrary(Class<?> owner) {
    return owner == DelegatingCollection.class || Classes.isJdk(owner);
  }

  private static boolean isJdk(Method method) {
    return Classes.isJdk(method.getDeclaringClass());
  }
}
