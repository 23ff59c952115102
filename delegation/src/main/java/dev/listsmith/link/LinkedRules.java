package dev.listsmith.link;

import dev.listsmith.Operation;
import dev.listsmith.change.AllowedEffects;
import dev.listsmith.change.Effect;
import dev.listsmith.declare.CheckedType;
import dev.listsmith.declare.DeclaredRules;
import dev.listsmith.declare.Faults;
import dev.listsmith.declare.Place;
import dev.listsmith.list.Generated;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.rule.ElementClass;
import dev.listsmith.rule.ElementRule;
import dev.listsmith.rule.Hook;
import dev.listsmith.rule.ListReader;
import dev.listsmith.rule.ListRule;
import dev.listsmith.rule.Merger;
import dev.listsmith.rule.RuleBody;
import dev.listsmith.rule.RuledList;
import dev.listsmith.rule.Rules;
import dev.listsmith.rule.UniqueKey;
import dev.listsmith.rule.Violations;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of a type's annotations, joined to the user's methods so that they can run. */
public final class LinkedRules {
  private final List<Hook> hooks = new ArrayList<>();
  private final List<ElementRule> elementRules = new ArrayList<>();
  private final List<ListRule> listRules = new ArrayList<>();
  private final AllowedEffects allowed;
  private final @Nullable Merger merger;
  public final ElementClass elementClass;
  public final Violations violations;

  LinkedRules(CheckedType checked, Violations plain, Faults faults) {
    DeclaredRules declared = checked.rules();
    String typeName = checked.type().raw().getSimpleName();
    this.elementClass = new ElementClass(typeName, checked.schema().element().raw());
    Method own = declared.onViolation();
    RuleBody maker = own == null ? null : bodyOf(own, checked, faults);
    this.violations = maker == null ? plain : new OwnExceptions(plain, maker);
    for (Method method : declared.hooks()) {
      for (RuleMethod body : bodiesOf(method, checked, faults)) {
        hooks.add(
            new Hook(
                KotlinMethod.nameOf(method),
                body,
                method.getReturnType() == void.class,
                elementClass));
      }
    }
    listRules.addAll(declared.ofType());
    for (DeclaredRules.OfElement rule : declared.ofElements()) {
      for (RuleMethod method : bodiesOf(rule.method(), checked, faults)) {
        RuleBody body =
            seesTheList(rule.method(), checked.type().raw())
                ? new ListReader(
                    method, elementRules.size(), /* isMethod= */ true, LinkedRules::listOf)
                : method;
        elementRules.add(
            new ElementRule(rule.text(), body, isOverlooked(rule.method(), checked), violations));
      }
    }
    for (DeclaredRules.OfList rule : declared.ofLists()) {
      for (RuleMethod body : bodiesOf(rule.method(), checked, faults)) {
        listRules.add(rule.rule().around(body, isOverlooked(rule.method(), checked)));
      }
    }

    DeclaredRules.Clashes clashes = declared.clashes();
    RuleBody merge = clashes == null ? null : bodyOf(clashes.method(), checked, faults);
    this.merger =
        clashes == null || merge == null
            ? null
            : new Merger(
                clashes.key(),
                KotlinMethod.nameOf(clashes.method()),
                UnboxedMerge.around(merge, clashes.method()));
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    for (Operation operation : declared.allowed()) {
      effects.add(effectOf(operation));
    }
    this.allowed = new AllowedEffects(typeName, effects);
  }

  /** These rules, with a factory's keys after the type's own. */
  public Rules with(List<UniqueKey> moreKeys) {
    List<ListRule> all = new ArrayList<>(listRules);
    all.addAll(moreKeys);
    return Rules.of(elementClass, hooks, elementRules, all, allowed, violations, merger);
  }

  /** If several companions inherit the method, that of the lowest subtype. */
  private static @Nullable RuleBody bodyOf(Method method, CheckedType checked, Faults faults) {
    List<RuleMethod> all = bodiesOf(method, checked, faults);
    return all.isEmpty() ? null : all.get(all.size() - 1);
  }

  private static List<RuleMethod> bodiesOf(Method method, CheckedType checked, Faults faults) {
    try {
      return RuleMethod.allOf(method, checked.type().raw());
    } catch (Mismatch unreachable) {
      faults.add(Place.of(method), unreachable);
      return List.of();
    }
  }

  /** Whether a rule is called on the collection, rather than being static or a companion's. */
  private static boolean seesTheList(Method rule, Class<?> type) {
    return !Modifier.isStatic(rule.getModifiers())
        && rule.getDeclaringClass().isAssignableFrom(type);
  }

  /** The list behind an instance. */
  public static RuledList listOf(Object instance) {
    return ((Generated) instance).listsmith$list().ruled();
  }

  private static boolean isOverlooked(Method rule, CheckedType checked) {
    return OverlookedRules.include(
        rule, checked.declaration().type(), checked.declaration().groups());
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
