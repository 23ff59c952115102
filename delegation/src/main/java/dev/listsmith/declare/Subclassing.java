package dev.listsmith.declare;

import dev.listsmith.generate.MethodBody;
import dev.listsmith.query.reflect.Classes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the generated class can do with the methods that it inherits. It is an ordinary subtype in
 * the declared type's package, and the JVM checks its calls and casts only when they first run. So
 * they are checked here, while a fault can still be reported with the others.
 */
record Subclassing(Class<?> type) {
  static final String CANNOT_CACHE =
      "a @Cached method is overridden, so it cannot be private, static or final.";

  /**
   * Why the generated class cannot implement a bodiless method, or null if it can. As in a subclass
   * written by hand, that may override a namesake too, which must not cost a rule.
   */
  @Nullable String whyNotImplement(MethodGroup group, Method method) {
    boolean ruleAtStake = false;
    for (Method namesake : group.namesakes()) {
      ruleAtStake |= MisplacedRules.ON_METHODS.stream().anyMatch(namesake::isAnnotationPresent);
    }
    return ruleAtStake || !Visibility.canOverride(method, type)
        ? whyNotOverride(group, method)
        : null;
  }

  /** Why it cannot override this method and no other, or null if it can. */
  private @Nullable String whyNotOverride(MethodGroup group, Method method) {
    if (!Visibility.canOverride(method, type)) {
      return "it is package-private in another package. Make it protected or public.";
    }
    for (Method namesake : group.namesakes()) {
      if (Visibility.canOverride(namesake, type)
          && group.declarations().stream().anyMatch(own -> areAlikeToJvm(own, namesake))) {
        return mistakenFor(namesake);
      }
    }
    return null;
  }

  /** Why it cannot put a lock or a cache around the user's body, or null if it can. */
  @Nullable String whyNotWrap(MethodGroup group, Method body) {
    if (Modifier.isFinal(body.getModifiers()) && Visibility.canOverride(body, type)) {
      return CANNOT_CACHE;
    }
    String reason = whyNotOverride(group, body);
    Method other = inTheWayOf(body);
    if (reason != null || other == null || group.declarations().contains(other)) {
      return reason;
    }
    Class<?> owner = body.getDeclaringClass();
    return owner.isInterface() ? Visibility.whyInvisible(owner, type) : mistakenFor(other);
  }

  /**
   * Calls the user's body. The JVM prefers any class's method to a default method, so where one is
   * in the way, the call names the interface.
   */
  MethodBody callOf(MethodGroup group, Method body) {
    Method moved = KotlinCollections.movedBodyOf(body);
    if (moved != null) {
      Visibility.requireVisible(moved.getDeclaringClass(), type);
      return new MethodBody.CallStatic(moved);
    }
    Class<?> owner = body.getDeclaringClass();
    if (owner.isInterface() && (group.hasJdkClassBody() || inTheWayOf(body) != null)) {
      Visibility.requireVisible(owner, type);
      return new MethodBody.CallSuper(owner);
    }
    return new MethodBody.CallSuper(type);
  }

  /**
   * Whether to write a bridge from one erasure of a method to another. A bridge casts, so where a
   * class is out of sight, a bridge that the compiler wrote is left to serve.
   */
  boolean writesBridge(Method from, Method to) {
    List<Class<?>> casts = new ArrayList<>(castsOfArguments(from, to));
    if (!from.getReturnType().isAssignableFrom(to.getReturnType())) {
      casts.add(from.getReturnType());
    }
    for (Class<?> cast : casts) {
      if (Visibility.whyInvisible(cast, type) != null && inheritsBridge(from)) {
        return false;
      }
      Visibility.requireCastable(cast, type);
    }
    return true;
  }

  /** The classes that one method must cast its arguments to, to pass them on to another. */
  static List<Class<?>> castsOfArguments(Method from, Method to) {
    Class<?>[] given = from.getParameterTypes();
    Class<?>[] wanted = to.getParameterTypes();
    List<Class<?>> casts = new ArrayList<>();
    for (int i = 0; i < wanted.length; i++) {
      if (!wanted[i].isAssignableFrom(given[i])) {
        casts.add(wanted[i]);
      }
    }
    return casts;
  }

  private boolean inheritsBridge(Method bridge) {
    return Classes.hierarchy(type).stream()
        .flatMap(owner -> MethodGroup.declaredBy(owner).stream())
        .anyMatch(method -> method.isBridge() && areAlikeToJvm(method, bridge));
  }

  /** The method, even a private or static one, that a call on {@code super} would find first. */
  private @Nullable Method inTheWayOf(Method body) {
    for (Class<?> owner = type;
        owner != null && owner != body.getDeclaringClass() && !owner.isInterface();
        owner = owner.getSuperclass()) {
      for (Method method : MethodGroup.declaredBy(owner)) {
        if (!method.isSynthetic() && areAlikeToJvm(method, body)) {
          return method;
        }
      }
    }
    return null;
  }

  private static boolean areAlikeToJvm(Method one, Method other) {
    return one.getName().equals(other.getName())
        && Signatures.erasure(one).equals(Signatures.erasure(other));
  }

  private String mistakenFor(Method namesake) {
    return "a subclass of "
        + type.getSimpleName()
        + " cannot tell it from the separate method of that name in "
        + namesake.getDeclaringClass().getSimpleName()
        + ". Rename one of them.";
  }
}
