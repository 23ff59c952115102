package dev.listsmith;

import dev.listsmith.patch.Effect;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.runtime.Invoker;
import dev.listsmith.query.value.Conversion;
import dev.listsmith.rule.CollectionRule;
import dev.listsmith.rule.ElementClass;
import dev.listsmith.rule.ElementRule;
import dev.listsmith.rule.Hook;
import dev.listsmith.rule.UniqueKey;
import dev.listsmith.rule.Violations;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The rules that a type's own annotations give. */
final class DeclaredRules {
  final List<Hook> hooks = new ArrayList<>();
  final List<ElementRule> elementRules = new ArrayList<>();
  final List<CollectionRule> collectionRules = new ArrayList<>();
  final List<UniqueKey> uniqueKeys = new ArrayList<>();
  final Set<Effect> allowed = EnumSet.allOf(Effect.class);

  final ElementClass elementClass;
  final Violations violations;

  private final TypeRef type;
  private final TypeRef element;
  private final List<MethodGroup> members;
  private final Faults faults;

  DeclaredRules(TypeRef type, List<MethodGroup> members, Binding binding) {
    this.type = type;
    this.element = binding.element;
    this.members = members;
    this.elementClass = new ElementClass(type.raw().getSimpleName(), element.raw());
    this.violations = Assembly.violationsOf(type.raw());
    this.faults = binding.faults;
    read(BeforeAdd.class, (method, unused) -> addHook(method));
    read(Invariant.class, this::addRule);
    read(
        Cached.class,
        (method, unused) -> refuseUnlessOverridable(method, Annotations.CANNOT_CACHE));
    read(
        Forward.class,
        (method, unused) -> refuseUnlessOverridable(method, "@Forward is for an abstract method."));
    read(
        Lookup.class,
        (method, unused) -> refuseUnlessOverridable(method, "@Lookup is for an abstract method."));
    for (Unique unique : Annotations.on(type.raw(), Unique.class)) {
      List<Path> paths = binding.paths("@Unique", List.of(unique.value()), faults);
      if (unique.ignoreCase()
          && !paths.isEmpty()
          && paths.stream()
              .noneMatch(path -> Conversion.related(CharSequence.class, path.type().boxed()))) {
        faults.add(
            "@Unique",
            "ignoreCase has no effect, since no part of " + paths + " is text. Remove it.");
      }
      uniqueKeys.add(new UniqueKey(paths, unique.ignoreCase(), binding.indexes, violations));
    }
    for (Allows allows : Annotations.on(type.raw(), Allows.class)) {
      allowed.retainAll(
          Arrays.stream(allows.value())
              .map(operation -> Effect.valueOf(operation.name()))
              .toList());
    }
  }

  private <A extends Annotation> void read(Class<A> kind, BiConsumer<Method, A> reader) {
    Annotations.onMethods(type.raw(), members, kind)
        .forEach(
            (method, annotation) -> {
              try {
                reader.accept(method, annotation);
              } catch (Mismatch mismatch) {
                faults.add(method, mismatch.reason());
              }
            });
  }

  private void addHook(Method method) {
    TypeRef returned = MethodGroup.returnOf(method, type);
    boolean converts = returned.raw() != void.class;
    if (!hasBody(method) || !takesElement(method) || (converts && !element.accepts(returned))) {
      throw new Mismatch(
          "a @BeforeAdd method has a body, takes one "
              + element
              + ", and returns "
              + element
              + " or void.");
    }
    Invoker hook = Access.function(method);
    Hook.Body body =
        converts
            ? hook::invoke
            : (instance, entering) -> {
              Object unused = hook.invoke(instance, entering);
              return entering;
            };
    hooks.add(new Hook(body, elementClass));
  }

  private void addRule(Method method, Invariant invariant) {
    boolean whole = method.getParameterCount() == 0;
    if (!hasBody(method)
        || (method.getReturnType() != boolean.class && method.getReturnType() != void.class)) {
      throw new Mismatch("an @Invariant has a body, and returns boolean, or is void and throws.");
    } else if (!whole && !takesElement(method)) {
      throw new Mismatch(
          "an @Invariant takes one " + element + ", or nothing to judge the whole collection.");
    } else if (whole && Modifier.isStatic(method.getModifiers())) {
      throw new Mismatch(
          "a static method cannot see the collection. Remove \"static\", or give it a "
              + element
              + " parameter.");
    }
    String text = invariant.value().isEmpty() ? method.getName() : invariant.value();
    boolean overlooked = OverlookedRules.include(method, type.raw(), members);
    Invoker rule = Access.function(method);
    if (whole) {
      collectionRules.add(
          new CollectionRule(
              text, instance -> holds(rule.invoke(instance, null)), overlooked, violations));
    } else {
      elementRules.add(
          new ElementRule(
              text,
              (instance, entering) -> holds(rule.invoke(instance, entering)),
              overlooked,
              violations));
    }
  }

  /**
   * A void rule gives null. Boxing gives only two constants, and the JIT removes a test for one.
   */
  @SuppressWarnings({"BoxedPrimitiveEquality", "ReferenceEquality"})
  private static boolean holds(@Nullable Object verdict) {
    return verdict != Boolean.FALSE;
  }

  private boolean takesElement(Method method) {
    return method.getParameterCount() == 1
        && MethodGroup.parametersOf(method, type).get(0).accepts(element);
  }

  private static boolean hasBody(Method method) {
    return !Modifier.isAbstract(method.getModifiers());
  }

  private static void refuseUnlessOverridable(Method method, String reason) {
    if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) != 0) {
      throw new Mismatch(reason);
    }
  }
}
