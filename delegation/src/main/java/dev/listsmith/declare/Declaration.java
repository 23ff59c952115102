package dev.listsmith.declare;

import dev.listsmith.Cached;
import dev.listsmith.Forward;
import dev.listsmith.Forwarding;
import dev.listsmith.Invariant;
import dev.listsmith.Lookup;
import dev.listsmith.generate.GeneratedMethod;
import dev.listsmith.list.HiddenMethods;
import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.message.Suggestion;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.KotlinClasses;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a declared type says, as far as that can be told without its element's properties. It is
 * read once for each type.
 *
 * @param isKotlin whether it or one of its supertypes is written in Kotlin
 * @param groups its instance methods, inherited ones included
 * @param generatedMethods the methods of the class that implements it
 * @param handledMethods those that call a handler; a method's place here is its handler's number
 * @param invariants the {@code @Invariant} methods that have a body and give a verdict
 */
public record Declaration(
    Class<?> type,
    boolean isKotlin,
    List<MethodGroup> groups,
    Constructors constructors,
    HiddenMethods hiddenMethods,
    List<GeneratedMethod> generatedMethods,
    List<HandledMethod> handledMethods,
    Map<Method, Invariant> invariants,
    List<Fault> faults) {
  private static final PerClass<Declaration> BY_TYPE = new PerClass<>(Declaration::read);

  /** The declaration of a type that has passed {@link Checker#whyUnfit}. */
  public static Declaration of(Class<?> type) {
    return BY_TYPE.get(type);
  }

  private static Declaration read(Class<?> type) {
    Faults faults = new Faults();
    List<MethodGroup> groups = Overriding.groupsOf(TypeRef.of(type));
    HiddenMethods hidden =
        new HiddenMethods(
            type, !Collection.class.isAssignableFrom(type), hiddenNames(type, faults));
    MethodPlanner planner = new MethodPlanner(groups, hidden, faults);
    requireOverridable(type, groups, Cached.class, Subclassing.CANNOT_CACHE, faults);
    requireOverridable(type, groups, Forward.class, "@Forward is for an abstract method.", faults);
    requireOverridable(type, groups, Lookup.class, "@Lookup is for an abstract method.", faults);
    Map<Method, Invariant> invariants = invariants(type, groups, faults);
    return new Declaration(
        type,
        isKotlin(type),
        groups,
        new Constructors(type),
        hidden,
        planner.generated,
        planner.handled,
        invariants,
        faults.toList());
  }

  private static boolean isKotlin(Class<?> type) {
    for (Class<?> owner : Classes.hierarchy(type)) {
      if (!MethodGroup.isLibrary(owner) && KotlinClasses.isKotlin(owner)) {
        return true;
      }
    }
    return false;
  }

  private static Set<String> hiddenNames(Class<?> type, Faults faults) {
    Set<String> hidden = new HashSet<>();
    for (Annotations.OnType<Forwarding> written : Annotations.onTypes(type, Forwarding.class)) {
      List<String> only = List.of(written.annotation().only());
      List<String> except = List.of(written.annotation().except());
      Set<String> hideable = ListMethods.hideable();
      for (String name : Stream.concat(only.stream(), except.stream()).toList()) {
        if (!hideable.contains(name)) {
          faults.add(
              new Fault(
                  Place.of(written),
                  Words.quote(name) + " is no method of List that can be hidden.",
                  Suggestion.among(name, hideable)));
        }
      }
      hidden.addAll(except);
      if (!only.isEmpty()) {
        hideable.removeAll(only);
        hidden.addAll(hideable);
      }
    }
    return hidden;
  }

  /** Static and private methods are in no group, so the planner never sees their annotations. */
  private static void requireOverridable(
      Class<?> type,
      List<MethodGroup> groups,
      Class<? extends Annotation> kind,
      String reason,
      Faults faults) {
    for (Method method : Annotations.onMethods(type, groups, kind).keySet()) {
      if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) != 0) {
        faults.add(Place.of(method), reason);
      }
    }
  }

  private static Map<Method, Invariant> invariants(
      Class<?> type, List<MethodGroup> groups, Faults faults) {
    Map<Method, Invariant> invariants = Annotations.onRules(type, groups, Invariant.class);
    for (Method method : List.copyOf(invariants.keySet())) {
      Class<?> verdict = method.getReturnType();
      if (!MethodGroup.hasBody(method) || (verdict != boolean.class && verdict != void.class)) {
        faults.add(
            Place.of(method),
            "an @Invariant has a body, and returns boolean, or is void and throws.");
        invariants.remove(method);
      }
    }
    return invariants;
  }
}
