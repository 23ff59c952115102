package dev.listsmith;

import dev.listsmith.generate.Body;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Mismatch;
import dev.listsmith.query.value.Words;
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
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the method that a declared one forwards to, on the list or on a field. */
final class Forwards {
  private final TypeRef type;

  /** The API as this type sees it, although a narrow or plain type does not extend it. */
  private final TypeRef api;

  Forwards(TypeRef type, TypeRef element) {
    this.type = type;
    this.api = TypeRef.of(DelegatingCollection.class, element, type);
  }

  /** Null if no method of the API has that name and takes those parameters. */
  @Nullable Body toList(Method method, String name) {
    Method target =
        name.equals(method.getName()) && MethodGroup.isLibrary(method.getDeclaringClass())
            ? ListMethods.like(method)
            : choose(method, ListMethods.named(name), api);
    Method implementation = target == null ? null : ListMethods.implementationOf(target);
    if (target == null || implementation == null) {
      return null;
    }
    return new Body.OnList(
        implementation,
        !MethodGroup.isLibrary(method.getDeclaringClass()) && isFluent(method, target, api));
  }

  Mismatch noneOnList(Method method, String name) {
    return noneFits(method, name, ListMethods.named(name), ListMethods.names(), api, "the list");
  }

  /** The field or no-argument method of the declared type with a name. */
  AccessibleObject holder(String name) {
    List<Class<?>> owners = Classes.hierarchy(type.raw());
    Collections.reverse(owners);
    Map<String, AccessibleObject> holders = new LinkedHashMap<>();
    for (Class<?> owner : owners) {
      if (!MethodGroup.isLibrary(owner)) {
        Arrays.stream(owner.getDeclaredFields())
            .filter(field -> !field.isSynthetic())
            .forEach(field -> holders.putIfAbsent(field.getName(), field));
        MethodGroup.declaredBy(owner).stream()
            .filter(
                method ->
                    method.getParameterCount() == 0
                        && !method.getReturnType().isPrimitive()
                        && !method.isSynthetic())
            .forEach(method -> holders.putIfAbsent(method.getName(), method));
      }
    }
    AccessibleObject holder = holders.get(name);
    if (holder == null) {
      throw new Mismatch(
          type.raw().getSimpleName()
              + " has no field or accessor "
              + Words.quote(name)
              + " to forward to."
              + Words.suggest(name, holders.keySet()));
    }
    return holder;
  }

  Body toHolder(Method method, String name, AccessibleObject holder, int handler) {
    if (holder.equals(method)) {
      throw new Mismatch("it would forward to its own result. Name another field or accessor.");
    }
    TypeRef receiver =
        holder instanceof Field field
            ? type.resolve(field.getGenericType(), field.getDeclaringClass())
            : MethodGroup.returnOf((Method) holder, type);
    Class<?> raw = receiver.raw();
    List<Method> callable = new ArrayList<>();
    for (Class<?> owner : Classes.hierarchy(raw)) {
      MethodGroup.declaredBy(owner).stream()
          .filter(
              candidate ->
                  !candidate.isSynthetic()
                      && !Modifier.isStatic(candidate.getModifiers())
                      && Access.isVisible(candidate.getModifiers(), owner, type.raw()))
          .forEach(callable::add);
    }
    List<Method> named =
        callable.stream().filter(candidate -> candidate.getName().equals(name)).toList();
    Method target = choose(method, named, receiver);
    if (target == null) {
      throw noneFits(
          method,
          name,
          named,
          callable.stream().map(Method::getName).toList(),
          receiver,
          receiver.toString());
    } else if (!Access.isVisible(raw.getModifiers() & ~Modifier.PRIVATE, raw, type.raw())
        && !Modifier.isProtected(raw.getModifiers())) {
      throw new Mismatch(
          receiver
              + " is not visible from the package of "
              + type.raw().getSimpleName()
              + ". Make it public.");
    }
    return new Body.OnField(handler, raw, target, isFluent(method, target, receiver));
  }

  /** As the compiler picks an overload: without boxing if it can, and then the most specific. */
  private @Nullable Method choose(Method method, List<Method> candidates, TypeRef receiver) {
    List<TypeRef> given = MethodGroup.parametersOf(method, type);
    for (boolean boxing : new boolean[] {false, true}) {
      Method best = null;
      for (Method candidate : candidates) {
        List<TypeRef> wanted = MethodGroup.parametersOf(candidate, receiver);
        if (fit(given, wanted, boxing)
            && (best == null || fit(wanted, MethodGroup.parametersOf(best, receiver), false))) {
          best = candidate;
        }
      }
      if (best != null) {
        return best;
      }
    }
    return null;
  }

  private static boolean fit(List<TypeRef> given, List<TypeRef> wanted, boolean boxing) {
    return given.size() == wanted.size()
        && IntStream.range(0, given.size())
            .allMatch(i -> isAssignable(given.get(i).raw(), wanted.get(i).raw(), boxing));
  }

  /** Whether Java would pass a value of one class as the other. */
  static boolean isAssignable(Class<?> from, Class<?> to, boolean boxing) {
    if (from.isPrimitive() != to.isPrimitive() && !boxing) {
      return false;
    }
    List<Class<?>> widening =
        List.of(Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);
    int rank = widening.indexOf(TypeRef.box(from));
    return TypeRef.box(to).isAssignableFrom(TypeRef.box(from))
        || (to.isPrimitive() && rank >= 0 && rank < widening.indexOf(TypeRef.box(to)));
  }

  /** Whether the method returns {@code this}, since it cannot return what its target does. */
  private boolean isFluent(Method method, Method target, TypeRef receiver) {
    TypeRef wanted = MethodGroup.returnOf(method, type);
    TypeRef given = MethodGroup.returnOf(target, receiver);
    if (wanted.raw() == void.class
        || (given.raw() != void.class
            && isAssignable(given.raw(), wanted.raw(), true)
            && holdSame(wanted, given))) {
      return false;
    } else if (wanted.raw() != Object.class && wanted.raw().isAssignableFrom(type.raw())) {
      return true;
    }
    throw new Mismatch(
        "cannot return "
            + wanted
            + ", since "
            + target.getName()
            + " gives "
            + given
            + ". Declare that, void, or "
            + type.raw().getSimpleName()
            + " to return this.");
  }

  private static boolean holdSame(TypeRef wanted, TypeRef given) {
    TypeRef seenAs = Objects.requireNonNullElse(given.as(wanted.raw()), given);
    return IntStream.range(0, wanted.arguments().size())
        .allMatch(
            i ->
                seenAs.argument(i).raw() == Object.class
                    || wanted.argument(i).accepts(seenAs.argument(i)));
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
          owner + " has no method " + Words.quote(name) + "." + Words.suggest(name, names));
    }
    String overloads =
        named.stream()
            .map(
                candidate ->
                    name
                        + Faults.describe(
                            MethodGroup.parametersOf(candidate, receiver).stream()
                                .map(TypeRef::raw)
                                .toArray(Class<?>[]::new)))
            .distinct()
            .collect(Collectors.joining(" or "));
    return new Mismatch(
        owner
            + " has no "
            + name
            + Faults.describe(method.getParameterTypes())
            + ". Declare the parameters of "
            + overloads
            + ".");
  }
}
