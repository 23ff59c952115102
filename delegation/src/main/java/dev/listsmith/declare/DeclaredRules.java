package dev.listsmith.declare;

import dev.listsmith.Allows;
import dev.listsmith.BeforeAdd;
import dev.listsmith.Invariant;
import dev.listsmith.Operation;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.rule.ListRule;
import dev.listsmith.rule.RuleKind;
import dev.listsmith.rule.RuleSite;
import dev.listsmith.rule.UniqueKey;
import java.lang.annotation.Annotation;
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

  private final List<Method> hooks = new ArrayList<>();
  private final List<InvariantMethod> invariants = new ArrayList<>();
  private final List<ListRule> ofType = new ArrayList<>();
  private final Set<Operation> allowed = EnumSet.allOf(Operation.class);

  private final TypeRef type;
  private final TypeRef element;

  DeclaredRules(
      Declaration declaration, TypeRef type, PropertyPaths paths, Set<String> indexedPaths) {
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
    for (RuleKind<?> kind : RuleKind.ALL) {
      read(kind, declared, paths, indexedPaths);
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

  /** The rules of the annotations on the type. */
  public List<ListRule> ofType() {
    return ofType;
  }

  List<UniqueKey> uniqueKeys() {
    return ofType.stream().filter(UniqueKey.class::isInstance).map(UniqueKey.class::cast).toList();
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

  private <A extends Annotation> void read(
      RuleKind<A> kind, Class<?> declared, PropertyPaths paths, Set<String> indexedPaths) {
    for (Annotations.OnType<A> each : Annotations.onTypes(declared, kind.annotation())) {
      ofType.add(
          kind.reader().apply(each.annotation(), new Site(Place.of(each), paths, indexedPaths)));
    }
  }

  private record Site(Place place, PropertyPaths known, Set<String> indexedPaths)
      implements RuleSite {
    @Override
    public List<Path> paths(String... dotted) {
      return known.resolve(place, List.of(dotted));
    }

    @Override
    public void fault(String reason) {
      known.faults().add(place, reason);
    }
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
