package dev.listsmith.link;

import dev.listsmith.Operation;
import dev.listsmith.declare.CheckedType;
import dev.listsmith.declare.Declaration;
import dev.listsmith.declare.DeclaredRules;
import dev.listsmith.declare.Faults;
import dev.listsmith.declare.Place;
import dev.listsmith.patch.AllowedEffects;
import dev.listsmith.patch.Effect;
import dev.listsmith.query.runtime.Invoker;
import dev.listsmith.rule.CollectionRule;
import dev.listsmith.rule.ElementClass;
import dev.listsmith.rule.ElementRule;
import dev.listsmith.rule.Hook;
import dev.listsmith.rule.UniqueKey;
import dev.listsmith.rule.Violations;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of a type's annotations, joined to the user's methods so that they can run. */
public final class LinkedRules {
  public final List<Hook> hooks = new ArrayList<>();
  public final List<ElementRule> elementRules = new ArrayList<>();
  public final List<UniqueKey> uniqueKeys = new ArrayList<>();
  public final List<CollectionRule> collectionRules = new ArrayList<>();
  public final AllowedEffects allowed;
  public final ElementClass elementClass;
  public final Violations violations;

  LinkedRules(CheckedType checked, Violations violations, Faults faults) {
    DeclaredRules declared = checked.rules();
    String typeName = checked.type().raw().getSimpleName();
    this.elementClass = new ElementClass(typeName, checked.schema().element().raw());
    this.violations = violations;
    for (Method method : declared.hooks()) {
      Invoker hook = invoker(method, faults);
      if (hook != null) {
        addHook(hook, method.getReturnType() != void.class);
      }
    }
    for (DeclaredRules.InvariantMethod invariant : declared.invariants()) {
      Invoker rule = invoker(invariant.method(), faults);
      if (rule != null) {
        addInvariant(invariant, rule, checked.declaration());
      }
    }
    for (DeclaredRules.UniquePaths key : declared.uniqueKeys()) {
      uniqueKeys.add(
          new UniqueKey(key.paths(), key.ignoreCase(), checked.indexedPaths(), violations));
    }
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    for (Operation operation : declared.allowed()) {
      effects.add(effectOf(operation));
    }
    this.allowed = new AllowedEffects(typeName, effects);
  }

  private static @Nullable Invoker invoker(Method method, Faults faults) {
    return faults.attempt(Place.of(method), () -> Access.invoker(method));
  }

  private void addHook(Invoker hook, boolean converts) {
    Hook.Body body =
        converts
            ? hook::invoke
            : (instance, entering) -> {
              Object unused = hook.invoke(instance, entering);
              return entering;
            };
    hooks.add(new Hook(body, elementClass));
  }

  private void addInvariant(
      DeclaredRules.InvariantMethod invariant, Invoker rule, Declaration declaration) {
    String text = invariant.text();
    boolean overlooked =
        OverlookedRules.include(invariant.method(), declaration.type(), declaration.groups());
    if (invariant.method().getParameterCount() == 0) {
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
   * Whether a rule's result means that it holds: true, or null from a void rule. Boxing a boolean
   * gives one of two constants, so comparing references is safe, and lets the JIT drop the box.
   */
  @SuppressWarnings({"BoxedPrimitiveEquality", "ReferenceEquality"})
  private static boolean holds(@Nullable Object verdict) {
    return verdict != Boolean.FALSE;
  }

  private static Effect effectOf(Operation operation) {
    return switch (operation) {
      case APPEND -> Effect.APPEND;
      case INSERT -> Effect.INSERT;
      case REMOVE -> Effect.REMOVE;
      case REPLACE -> Effect.REPLACE;
      case REORDER -> Effect.REORDER;
    };
  }
}
