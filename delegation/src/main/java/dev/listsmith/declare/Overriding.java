package dev.listsmith.declare;

import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Works out which methods in a type's hierarchy override one another.
 *
 * <p>An equal signature is not enough. A package-private method is overridden only from its own
 * package, in its own class loader, or by way of an override there that is protected or public. Any
 * other method with its signature is a <em>namesake</em>: a separate method, with its own body and
 * its own annotations. Static and private methods override nothing, and are left out.
 */
public final class Overriding {
  private static final PerClass<List<Overridable>> OVERRIDABLE =
      new PerClass<>(Overriding::overridableIn);

  /**
   * A method with its erased signature.
   *
   * @param generic whether a subtype's type arguments can give it another signature
   */
  private record Overridable(Method method, String erased, boolean generic) {}

  private Overriding() {}

  /** The instance methods of a type, in the order in which its hierarchy first declares them. */
  static List<MethodGroup> groupsOf(TypeRef type) {
    List<MethodGroup> groups = new ArrayList<>();
    for (List<Method> alike : bySignature(type)) {
      if (!includePackagePrivate(alike)) {
        groups.add(new MethodGroup(alike, List.of()));
      } else {
        separate(alike, type.raw()).forEach(part -> groups.add(groupOf(part, alike)));
      }
    }
    return groups;
  }

  private static boolean includePackagePrivate(List<Method> methods) {
    for (Method method : methods) {
      if (MethodGroup.isPackagePrivate(method)) {
        return true;
      }
    }
    return false;
  }

  /** A method may repeat the signature of another as the subtype sees it, or else its erasure. */
  private static List<List<Method>> bySignature(TypeRef type) {
    List<List<Method>> all = new ArrayList<>();
    Map<String, List<Method>> byResolved = new HashMap<>();
    Map<String, List<Method>> byErased = new HashMap<>();
    for (Class<?> owner : Classes.hierarchy(type.raw())) {
      TypeRef seenAs = Objects.requireNonNull(type.as(owner));
      for (Overridable each : OVERRIDABLE.get(owner)) {
        String resolved = each.generic() ? signature(each.method(), seenAs) : each.erased();
        List<Method> alike = byResolved.getOrDefault(resolved, byErased.get(each.erased()));
        if (alike == null) {
          alike = new ArrayList<>();
          all.add(alike);
        }
        alike.add(each.method());
        byResolved.put(resolved, alike);
        byErased.put(each.erased(), alike);
      }
    }
    return all;
  }

  /** Splits methods of one signature into the sets that do override one another. */
  private static List<Set<Method>> separate(List<Method> alike, Class<?> type) {
    List<Set<Method>> parts = new ArrayList<>();
    for (Method method : alike) {
      join(parts, part -> part.stream().anyMatch(earlier -> overrides(method, earlier)))
          .add(method);
    }
    // The generated class is one more subclass, and one method there implements all of these.
    join(
        parts,
        part ->
            !groupOf(part, alike).hasClassBody()
                && part.stream().anyMatch(method -> Visibility.canOverride(method, type)));
    // An abstract method that it cannot override could never have a body. Release 1.0 let the
    // latest namesake stand in for it, annotations and all, and programs may rely on that.
    Method latest = alike.get(alike.size() - 1);
    join(parts, part -> part.contains(latest) || isBeyondImplementing(groupOf(part, alike), type));
    parts.removeIf(Set::isEmpty);
    return parts;
  }

  private static boolean isBeyondImplementing(MethodGroup group, Class<?> type) {
    return group.body() == null
        && group.declarations().stream().noneMatch(method -> Visibility.canOverride(method, type));
  }

  /** Replaces the parts that pass a test by their union, and returns that. */
  private static Set<Method> join(List<Set<Method>> parts, Predicate<Set<Method>> test) {
    Set<Method> union = new HashSet<>();
    parts.removeIf(part -> test.test(part) && union.addAll(part));
    parts.add(union);
    return union;
  }

  /**
   * Whether a method directly overrides an earlier one. Two inherited methods that any subclass can
   * see count as one.
   */
  private static boolean overrides(Method method, Method earlier) {
    if (!MethodGroup.isPackagePrivate(method) && !MethodGroup.isPackagePrivate(earlier)) {
      return true;
    }
    Class<?> owner = method.getDeclaringClass();
    return earlier.getDeclaringClass().isAssignableFrom(owner)
        && Visibility.canOverride(earlier, owner);
  }

  private static MethodGroup groupOf(Set<Method> part, List<Method> alike) {
    return new MethodGroup(
        alike.stream().filter(part::contains).toList(),
        alike.stream().filter(Predicate.not(part::contains)).toList());
  }

  private static List<Overridable> overridableIn(Class<?> owner) {
    List<Overridable> found = new ArrayList<>();
    for (Method method : MethodGroup.declaredBy(owner)) {
      if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0
          && !method.isSynthetic()
          && !KotlinCollections.isStub(method)) {
        boolean generic = owner.getTypeParameters().length > 0 && takesVariable(method);
        found.add(new Overridable(method, signature(method, TypeRef.of(owner)), generic));
      }
    }
    return found;
  }

  /** Whether a parameter is a type variable, or an array of a generic type. */
  private static boolean takesVariable(Method method) {
    for (Type parameter : method.getGenericParameterTypes()) {
      if (!(parameter instanceof Class<?> || parameter instanceof ParameterizedType)) {
        return true;
      }
    }
    return false;
  }

  /** The name and parameters of a method, where its class has the given type arguments. */
  public static String signature(Method method, TypeRef owner) {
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
}
