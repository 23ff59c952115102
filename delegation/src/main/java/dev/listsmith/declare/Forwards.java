package dev.listsmith.declare;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.generate.MethodBody;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Suggestion;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the method that a declared one forwards to: on the list, or on a <em>delegate</em>, which
 * is the field or accessor that {@code @Forward(to = ...)} names.
 *
 * <p>It picks among overloads as the compiler would if the forward were written by hand. {@link
 * ForwardCheck} then asks whether the rest of the two signatures agree.
 */
final class Forwards {
  private final TypeRef type;

  /**
   * {@code DelegatingCollection} with this type's arguments, whether or not the type extends it.
   */
  private final TypeRef api;

  Forwards(TypeRef type, TypeRef element) {
    this.type = type;
    this.api = TypeRef.of(DelegatingCollection.class, element, type);
  }

  /**
   * Forwards to the method of the list that has a name and takes the parameters; null if none does.
   *
   * @param annotated without {@link Forward}, only a change may return {@code this}: a reading
   *     method that did so would drop its answer unnoticed
   */
  @Nullable MethodBody toList(Method method, String name, boolean annotated) {
    boolean inherited =
        name.equals(method.getName()) && MethodGroup.isLibrary(method.getDeclaringClass());
    Method target =
        inherited ? ListMethods.like(method) : choose(method, ListMethods.named(name), api);
    Method implementation = target == null ? null : ListMethods.implementationOf(target);
    if (target == null || implementation == null) {
      return null;
    }
    return new MethodBody.CallList(
        implementation,
        !inherited
            && new ForwardCheck(method, type, target, api)
                .returnsThis(annotated || ListMethods.changes(implementation)));
  }

  Mismatch noneOnList(Method method, String name) {
    return noneFits(method, name, ListMethods.named(name), ListMethods.names(), api, "the list");
  }

  /** The field or no-argument method with a name, from the most derived type that has one. */
  AccessibleObject delegate(String name) {
    Map<String, AccessibleObject> delegates = delegatesIn(type.raw());
    AccessibleObject nearest = delegates.get(name);
    if (nearest == null) {
      throw new Mismatch(
          type.raw().getSimpleName()
              + " has no field or accessor "
              + Words.quote(name)
              + " to forward to.",
          Suggestion.among(name, delegates.keySet()));
    }
    return nearest;
  }

  private static Map<String, AccessibleObject> delegatesIn(Class<?> type) {
    List<Class<?>> owners = Classes.hierarchy(type);
    Collections.reverse(owners);
    Map<String, AccessibleObject> delegates = new LinkedHashMap<>();
    for (Class<?> owner : owners) {
      if (!MethodGroup.isLibrary(owner)) {
        Arrays.stream(owner.getDeclaredFields())
            .filter(field -> !field.isSynthetic() && !field.getType().isPrimitive())
            .forEach(field -> delegates.putIfAbsent(field.getName(), field));
        MethodGroup.declaredBy(owner).stream()
            .filter(
                method ->
                    method.getParameterCount() == 0
                        && !method.getReturnType().isPrimitive()
                        && !method.isSynthetic())
            .forEach(method -> delegates.putIfAbsent(method.getName(), method));
      }
    }
    return delegates;
  }

  MethodBody toDelegate(Method method, String name, AccessibleObject delegate, int handler) {
    if (delegate.equals(method)) {
      throw new Mismatch("it would forward to its own result. Name another field or accessor.");
    }
    TypeRef receiver =
        delegate instanceof Field field
            ? type.resolve(field.getGenericType(), field.getDeclaringClass())
            : Signatures.returnOf((Method) delegate, type);
    Class<?> raw = receiver.raw();
    List<Method> callable = new ArrayList<>();
    for (Class<?> owner : Classes.hierarchy(raw)) {
      MethodGroup.declaredBy(owner).stream()
          .filter(
              candidate ->
                  !candidate.isSynthetic()
                      && !Modifier.isStatic(candidate.getModifiers())
                      && Visibility.isVisible(candidate.getModifiers(), owner, type.raw()))
          .forEach(callable::add);
    }
    List<Method> named =
        callable.stream()
            .filter(
                candidate ->
                    candidate.getName().equals(name)
                        || KotlinMethod.nameOf(candidate).equals(name)
                        || name.equals(KotlinMethod.propertyOf(candidate)))
            .toList();
    Method target = choose(method, named, receiver);
    if (target == null) {
      throw noneFits(
          method,
          name,
          named,
          callable.stream().map(Method::getName).toList(),
          receiver,
          receiver.toString());
    }
    Visibility.requireVisible(raw, type.raw());
    Subclassing.castsOfArguments(method, target)
        .forEach(cast -> Visibility.requireCastable(cast, type.raw()));
    return new MethodBody.CallDelegate(
        handler, raw, target, new ForwardCheck(method, type, target, receiver).returnsThis(true));
  }

  /** As the compiler picks an overload: without boxing if it can, and then the most specific. */
  private @Nullable Method choose(Method method, List<Method> candidates, TypeRef receiver) {
    if (candidates.isEmpty()) {
      return null;
    }
    List<Class<?>> given = parameters(method, type);
    for (boolean boxing : new boolean[] {false, true}) {
      List<Method> fitting =
          candidates.stream()
              .filter(candidate -> Overloads.fit(given, parameters(candidate, receiver), boxing))
              .toList();
      Method best = Overloads.mostSpecific(fitting, each -> parameters(each, receiver), false);
      if (best != null) {
        return best;
      } else if (!fitting.isEmpty()) {
        throw new Mismatch(
            "it could mean " + describe(fitting, receiver) + ". Declare the parameters of one.");
      }
    }
    return null;
  }

  private static List<Class<?>> parameters(Method method, TypeRef owner) {
    return Signatures.parametersOf(method, owner).stream().<Class<?>>map(TypeRef::raw).toList();
  }

  private static String describe(List<Method> overloads, TypeRef receiver) {
    return overloads.stream()
        .map(
            each ->
                each.getName()
                    + Signatures.describe(parameters(each, receiver).toArray(Class<?>[]::new)))
        .distinct()
        .collect(Collectors.joining(" or "));
  }

  private static Mismatch noneFits(
      Method method,
      String name,
      List<Method> named,
      Collection<String> names,
      TypeRef receiver,
      String owner) {
    if (named.isEmpty()) {
      return new Mismatch(
          owner + " has no method " + Words.quote(name) + ".", Suggestion.among(name, names));
    }
    return new Mismatch(
        owner
            + " has no "
            + name
            + Signatures.describe(method.getParameterTypes())
            + ". Declare the parameters of "
            + describe(named, receiver)
            + ".");
  }
}
