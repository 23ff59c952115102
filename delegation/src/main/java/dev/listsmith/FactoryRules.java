package dev.listsmith;

import dev.listsmith.Settings.Kind;
import dev.listsmith.Settings.Setting;
import dev.listsmith.declare.CheckedType;
import dev.listsmith.declare.Faults;
import dev.listsmith.declare.PropertyPaths;
import dev.listsmith.link.LinkedRules;
import dev.listsmith.link.LinkedType;
import dev.listsmith.query.message.Excerpt;
import dev.listsmith.rule.ElementRule;
import dev.listsmith.rule.Hook;
import dev.listsmith.rule.Listener;
import dev.listsmith.rule.Rules;
import dev.listsmith.rule.UniqueKey;
import dev.listsmith.rule.Violations;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a factory's settings into rules, each to run after the type's own of the same kind. */
final class FactoryRules {
  private FactoryRules() {}

  @SuppressWarnings("unchecked") // the factory's methods took these with the element's type
  static Rules addedTo(LinkedType linked, Settings settings, Faults faults) {
    LinkedRules own = linked.rules();
    CheckedType checked = linked.checked();
    List<Hook> hooks = new ArrayList<>(own.hooks);
    for (Setting setting : settings.of(Kind.BEFORE_ADD)) {
      UnaryOperator<@Nullable Object> hook = (UnaryOperator<@Nullable Object>) setting.first();
      hooks.add(new Hook((instance, element) -> hook.apply(element), own.elementClass));
    }
    List<ElementRule> elementRules = new ArrayList<>(own.elementRules);
    for (Setting setting : settings.of(Kind.REQUIRE)) {
      Predicate<@Nullable Object> test = (Predicate<@Nullable Object>) setting.first();
      String text = String.valueOf(setting.values().get(1));
      elementRules.add(
          new ElementRule(
              text,
              (instance, element) -> test.test(element),
              /* overlooked= */ false,
              own.violations));
    }
    List<UniqueKey> uniqueKeys = new ArrayList<>(own.uniqueKeys);
    for (Setting setting : settings.of(Kind.UNIQUE)) {
      uniqueKeys.add(
          new UniqueKey(
              new PropertyPaths(checked.schema(), faults)
                  .resolve(setting.kind().place(), setting.paths()),
              /* ignoreCase= */ false,
              checked.indexedPaths(),
              own.violations));
    }
    return Rules.of(
        own.elementClass, hooks, elementRules, uniqueKeys, own.collectionRules, own.allowed);
  }

  @SuppressWarnings("unchecked") // the factory took these with the element's type
  static List<Listener> listenersIn(Settings settings) {
    List<Listener> listeners = new ArrayList<>();
    for (Setting setting : settings.of(Kind.AFTER_CHANGE)) {
      Consumer<Change<Object>> listener = (Consumer<Change<Object>>) setting.first();
      listeners.add((added, removed) -> listener.accept(new Change<>(added, removed)));
    }
    return listeners;
  }

  /** Words the exception for a broken rule of a type. */
  static Violations violationsOf(Class<?> type) {
    return (rule, element, position, advice) -> violation(type, rule, element, position, advice);
  }

  private static RuntimeException violation(
      Class<?> type, String rule, @Nullable Object element, int position, String detail) {
    String by = element == null ? "" : " by " + Excerpt.of(element);
    String message =
        type.getSimpleName()
            + ": the rule \""
            + Excerpt.of(rule)
            + "\" is broken"
            + by
            + "."
            + detail;
    return new InvariantViolationException(message, rule, element, position);
  }
}
