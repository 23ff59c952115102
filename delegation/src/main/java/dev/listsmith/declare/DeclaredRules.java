package dev.listsmith.declare;

import dev.listsmith.Allows;
import dev.listsmith.BeforeAdd;
import dev.listsmith.Invariant;
import dev.listsmith.Operation;
import dev.listsmith.Unique;
import dev.listsmith.member.Annotations;
import dev.listsmith.member.Companions;
import dev.listsmith.member.MethodGroup;
import dev.listsmith.member.Signatures;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Conversion;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The rules that a type's annotations give, checked against its element type. */
public final class DeclaredRules {
  /** An {@code @Invariant} method: of each element if it has a parameter, else of the whole. */
  public record InvariantMethod(Method method, String text) {}

  /** The key that one {@code @Unique} names. */
  public record UniquePaths(List<Path> paths, boolean ignoreCase) {}

  private final List<Method> hooks = new ArrayList<>();
  private final List<InvariantMethod> invariants = new ArrayList<>();
  private final List<UniquePaths> uniqueKeys = new ArrayList<>();
  private final Set<Operation> allowed = EnumSet.allOf(Operation.class);

  private final TypeRef type;
  private final TypeRef element;

  DeclaredRules(Declaration declaration, TypeRef type, PropertyPaths paths) {
    this.type = type;
    this.element = paths.schema().element();
    Class<?> declared = declaration.type();
    for (Method hook :
        Annotations.onRules(declared, declaration.groups(), BeforeAdd.class).keySet()) {
      addHook(hook, paths.faults());
    }
    for (Map.Entry<Method, Invariant> each : declaration.invariants().entrySet()) {
      addInvariant(each.getKey(), each.getValue(), paths.faults());
    }
    for (Annotations.OnType<Unique> unique : Annotations.onTypes(declared, Unique.class)) {
      addUniqueKey(Place.of(unique), unique.annotation(), paths);
    }
    for (Annotations.OnType<Allows> allows : Annotations.onTypes(declared, Allows.class)) {
      allowed.retainAll(List.of(allows.annotation().value()));
    }
  }

  /** The {@code @BeforeAdd} methods, in the order in which they run. */
  public List<Method> hooks() {
    return hooks;
  }

  public List<InvariantMethod> invariants() {
    return invariants;
  }

  public List<UniquePaths> uniqueKeys() {
    return uniqueKeys;
  }

  /** What every {@code @Allows} in the hierarchy allows. */
  public Set<Operation> allowed() {
    return allowed;
  }

  private void addHook(Method method, Faults faults) {
    TypeRef returned = Signatures.returnOf(method, receiverOf(method));
    if (!MethodGroup.hasBody(method)
        || !takesElement(method)
        || (returned.raw() != void.class && !element.accepts(returned))) {
      faults.add(
          Place.of(method),
          "a @BeforeAdd method has a body, takes one "
              + element
              + ", and returns "
              + element
              + " or void.");
    } else {
      hooks.add(method);
    }
  }

  private void addInvariant(Method method, Invariant invariant, Faults faults) {
    boolean ofWhole = method.getParameterCount() == 0;
    if (!ofWhole && !takesElement(method)) {
      faults.add(
          Place.of(method),
          "an @Invariant takes one " + element + ", or nothing to judge the whole collection.");
    } else if (ofWhole && !receiverOf(method).equals(type)) {
      faults.add(
          Place.of(method),
          "a companion cannot see the collection. Move the method to "
              + type.raw().getSimpleName()
              + ", or give it a "
              + element
              + " parameter.");
    } else if (ofWhole && Modifier.isStatic(method.getModifiers())) {
      faults.add(
          Place.of(method),
          "a static method cannot see the collection. Remove \"static\", or give it a "
              + element
              + " parameter.");
    } else {
      String text = invariant.value().isEmpty() ? nameOf(method) : invariant.value();
      invariants.add(new InvariantMethod(method, text));
    }
  }

  private static String nameOf(Method rule) {
    return Objects.requireNonNullElse(KotlinMethod.propertyOf(rule), KotlinMethod.nameOf(rule));
  }

  private void addUniqueKey(Place place, Unique unique, PropertyPaths paths) {
    List<Path> parts = paths.resolve(place, List.of(unique.value()));
    if (unique.ignoreCase()
        && !parts.isEmpty()
        && parts.stream()
            .noneMatch(path -> Conversion.related(CharSequence.class, path.type().boxed()))) {
      paths
          .faults()
          .add(
              place,
              "ignoreCase has no effect, since no part of " + parts + " is text. Remove it.");
    }
    uniqueKeys.add(new UniquePaths(parts, unique.ignoreCase()));
  }

  private boolean takesElement(Method method) {
    return method.getParameterCount() == 1
        && Signatures.parametersOf(method, receiverOf(method)).get(0).accepts(element);
  }

  /** The type that a rule is called on: the declared one, or a Kotlin companion. */
  private TypeRef receiverOf(Method rule) {
    List<Field> holders = Companions.holdersOf(rule, type.raw());
    return holders.isEmpty() ? type : TypeRef.of(holders.get(0).getType());
  }
}
