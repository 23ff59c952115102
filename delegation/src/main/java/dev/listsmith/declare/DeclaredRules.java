package dev.listsmith.declare;

import dev.listsmith.Adjacent;
import dev.listsmith.Allows;
import dev.listsmith.BeforeAdd;
import dev.listsmith.Invariant;
import dev.listsmith.OnClash;
import dev.listsmith.OnViolation;
import dev.listsmith.Operation;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.rule.ChangeRule;
import dev.listsmith.rule.GroupRule;
import dev.listsmith.rule.Groups;
import dev.listsmith.rule.ListRule;
import dev.listsmith.rule.NeighbourRule;
import dev.listsmith.rule.PairRule;
import dev.listsmith.rule.RuleBody;
import dev.listsmith.rule.RuleKind;
import dev.listsmith.rule.RuleSite;
import dev.listsmith.rule.UniqueKey;
import dev.listsmith.rule.WholeRule;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules that a type's annotations give, checked against its element type. */
public final class DeclaredRules {
  /** An {@code @Invariant} method that judges each element. */
  public record OfElement(Method method, String text) {}

  /** A method that judges elements together, and the rule to make of it once it can be called. */
  public record OfList(Method method, Maker rule) {}

  /** An {@code @OnClash} method, and the key that it serves. */
  public record Clashes(Method method, UniqueKey key) {}

  /** Makes a rule of a method. */
  public interface Maker {
    ListRule around(RuleBody body, boolean overlooked);
  }

  // These two are known by name, since nothing below the API may depend on it.
  private static final String CHANGE = "dev.listsmith.Change";
  private static final String VIOLATION = "dev.listsmith.InvariantViolationException";

  private final List<Method> hooks = new ArrayList<>();
  private final List<OfElement> ofElements = new ArrayList<>();
  private final List<OfList> ofLists = new ArrayList<>();
  private final List<ListRule> ofType = new ArrayList<>();
  private final Set<Operation> allowed = EnumSet.allOf(Operation.class);
  private final @Nullable Method onViolation;
  private final @Nullable Clashes clashes;
  private final RuleMethods methods;
  private final TypeRef element;
  private final PropertyPaths paths;
  private final Set<String> indexedPaths;

  DeclaredRules(
      Declaration declaration, TypeRef type, PropertyPaths paths, Set<String> indexedPaths) {
    this.element = paths.schema().element();
    this.paths = paths;
    this.indexedPaths = indexedPaths;
    this.methods = new RuleMethods(declaration, type, element, paths.faults());
    Class<?> declared = declaration.type();
    for (Method hook : methods.all(BeforeAdd.class).keySet()) {
      addHook(hook);
    }
    for (Map.Entry<Method, Invariant> each : declaration.invariants().entrySet()) {
      addInvariant(each.getKey(), each.getValue());
    }
    for (Map.Entry<Method, Adjacent> each : methods.all(Adjacent.class).entrySet()) {
      addAdjacent(each.getKey(), each.getValue());
    }
    for (RuleKind<?> kind : RuleKind.ALL) {
      read(kind, declared);
    }
    for (Annotations.OnType<Allows> allows : Annotations.onTypes(declared, Allows.class)) {
      allowed.retainAll(List.of(allows.annotation().value()));
    }
    Map.Entry<Method, OnViolation> own = methods.only(OnViolation.class);
    this.onViolation = own != null && makesAnException(own.getKey()) ? own.getKey() : null;
    Map.Entry<Method, OnClash> merge = methods.only(OnClash.class);
    this.clashes = merge == null ? null : clashesOf(merge.getKey(), merge.getValue());
  }

  /** The {@code @BeforeAdd} methods, in the order in which they run. */
  public List<Method> hooks() {
    return hooks;
  }

  public List<OfElement> ofElements() {
    return ofElements;
  }

  public List<OfList> ofLists() {
    return ofLists;
  }

  /** The rules of the annotations on the type. */
  public List<ListRule> ofType() {
    return ofType;
  }

  public @Nullable Clashes clashes() {
    return clashes;
  }

  public @Nullable Method onViolation() {
    return onViolation;
  }

  /** The keys of the type, each once. */
  List<UniqueKey> uniqueKeys() {
    List<UniqueKey> keys = new ArrayList<>();
    for (ListRule rule : ofType) {
      if (rule instanceof UniqueKey key && keys.stream().noneMatch(key::repeats)) {
        keys.add(key);
      }
    }
    return keys;
  }

  /** What every {@code @Allows} in the hierarchy allows. */
  public Set<Operation> allowed() {
    return allowed;
  }

  private <A extends Annotation> void read(RuleKind<A> kind, Class<?> declared) {
    for (Annotations.OnType<A> each : Annotations.onTypes(declared, kind.annotation())) {
      RuleSite site = siteAt(Place.of(each));
      kind.reader().apply(each.annotation(), site).addTo(ofType, site);
    }
  }

  private RuleSite siteAt(Place place) {
    return new AnnotationSite(place, paths, indexedPaths);
  }

  private void addHook(Method method) {
    TypeRef returned = methods.returnOf(method);
    if (!MethodGroup.hasBody(method)
        || !methods.takesElements(method, 1)
        || (returned.raw() != void.class && !element.accepts(returned))) {
      fault(
          method,
          "a @BeforeAdd method has a body, takes one "
              + element
              + ", and returns "
              + element
              + " or void.");
    } else {
      hooks.add(method);
    }
  }

  private void addInvariant(Method method, Invariant invariant) {
    String text = RuleMethods.textOf(method, invariant.value());
    Groups groups = Groups.read(invariant.per(), siteAt(Place.of(method)));
    boolean grouped = invariant.per().length > 0;
    if (method.getParameterCount() == 0) {
      if (seesTheCollection(method)) {
        ofLists.add(
            new OfList(
                method,
                (body, overlooked) ->
                    grouped
                        ? new GroupRule(text, body, groups)
                        : new WholeRule(text, body, overlooked)));
      }
    } else if (methods.takesElements(method, 2)) {
      ofLists.add(new OfList(method, (body, overlooked) -> new PairRule(text, body, groups)));
    } else if (!methods.takesElements(method, 1) && !takesChange(method)) {
      fault(
          method,
          "an @Invariant takes one "
              + element
              + ", two, a Change<"
              + element
              + ">, or nothing to judge the whole collection.");
    } else if (grouped) {
      fault(
          method,
          "per has no effect on a rule of one element or of a change. Remove it, or give the method two elements or no parameter.");
    } else if (methods.takesElements(method, 1)) { // first, since the elements may be Changes
      ofElements.add(new OfElement(method, text));
    } else {
      ofLists.add(new OfList(method, (body, overlooked) -> new ChangeRule(text, body)));
    }
  }

  private boolean seesTheCollection(Method method) {
    if (methods.isOnCompanion(method)) {
      fault(
          method,
          "a companion cannot see the collection. Move the method to "
              + methods.type().raw().getSimpleName()
              + ", or give it a "
              + element
              + " parameter.");
    } else if (Modifier.isStatic(method.getModifiers())) {
      fault(
          method,
          "a static method cannot see the collection. Remove \"static\", or give it a "
              + element
              + " parameter.");
    } else {
      return true;
    }
    return false;
  }

  private boolean takesChange(Method method) {
    TypeRef parameter =
        method.getParameterCount() == 1 ? methods.parametersOf(method).get(0) : null;
    return parameter != null
        && parameter.raw().getName().equals(CHANGE)
        && parameter.argument(0).accepts(element);
  }

  private void addAdjacent(Method method, Adjacent adjacent) {
    Class<?> verdict = method.getReturnType();
    Groups groups = Groups.read(adjacent.per(), siteAt(Place.of(method)));
    if (!MethodGroup.hasBody(method)
        || !methods.takesElements(method, 2)
        || (verdict != boolean.class && verdict != void.class)) {
      fault(
          method,
          "an @Adjacent method has a body, takes one "
              + element
              + " and the next, and returns boolean, or is void and throws.");
    } else {
      String text = RuleMethods.textOf(method, adjacent.value());
      ofLists.add(new OfList(method, (body, overlooked) -> new NeighbourRule(text, body, groups)));
    }
  }

  private @Nullable Clashes clashesOf(Method method, OnClash onClash) {
    List<UniqueKey> keys = uniqueKeys();
    List<String> spelt =
        onClash.value().length == 0
            ? List.of()
            : paths.spell(Place.of(method), List.of(onClash.value()));
    Set<String> named = Set.copyOf(spelt);
    List<UniqueKey> meant =
        keys.stream()
            .filter(
                key ->
                    onClash.value().length == 0
                        || named.equals(
                            key.paths().stream().map(Path::toString).collect(Collectors.toSet())))
            .toList();
    if (!MethodGroup.hasBody(method)
        || !methods.takesElements(method, 2)
        || !element.accepts(methods.returnOf(method))) {
      fault(
          method,
          "an @OnClash method has a body, takes the "
              + element
              + " that is held and the one that enters, and returns "
              + element
              + ".");
    } else if (keys.isEmpty()) {
      fault(
          method, "@OnClash needs a key. Put @Unique on the type; a factory's keys do not count.");
    } else if (spelt.size() < onClash.value().length) {
      return null; // the path that does not exist is a fault already
    } else if (meant.size() != 1) {
      fault(
          method,
          "@OnClash must name exactly one of the type's keys: "
              + keys.stream().map(key -> key.paths().toString()).collect(Collectors.joining(" or "))
              + ".");
    } else {
      return new Clashes(method, meant.get(0));
    }
    return null;
  }

  private boolean makesAnException(Method method) {
    Class<?> taken = method.getParameterCount() == 1 ? method.getParameterTypes()[0] : void.class;
    boolean fits =
        MethodGroup.hasBody(method)
            && (taken.getName().equals(VIOLATION)
                || taken.isAssignableFrom(IllegalArgumentException.class))
            && RuntimeException.class.isAssignableFrom(method.getReturnType());
    if (!fits) {
      fault(
          method,
          "an @OnViolation method has a body, takes one InvariantViolationException, and returns a RuntimeException.");
    }
    return fits;
  }

  private void fault(Method method, String reason) {
    paths.faults().add(Place.of(method), reason);
  }
}
