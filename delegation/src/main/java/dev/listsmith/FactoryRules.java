package dev.listsmith;

import dev.listsmith.Settings.Kind;
import dev.listsmith.declare.CheckedType;
import dev.listsmith.declare.Faults;
import dev.listsmith.declare.PropertyPaths;
import dev.listsmith.link.LinkedRules;
import dev.listsmith.link.LinkedType;
import dev.listsmith.rule.ChangeRule;
import dev.listsmith.rule.ElementRule;
import dev.listsmith.rule.Hook;
import dev.listsmith.rule.ListReader;
import dev.listsmith.rule.Listener;
import dev.listsmith.rule.UniqueKey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a factory's settings into rules and listeners. */
final class FactoryRules {
  private FactoryRules() {}

  @SuppressWarnings("unchecked") // the factory took it with the element's type
  static Hook hook(Settings beforeAdd, LinkedRules own) {
    UnaryOperator<@Nullable Object> hook = (UnaryOperator<@Nullable Object>) beforeAdd.first();
    return new Hook(
        "beforeAdd",
        (instance, element) -> hook.apply(element),
        /* isVoid= */ false,
        own.elementClass);
  }

  @SuppressWarnings("unchecked") // the factory took it with the element's type
  static ElementRule rule(Settings require, int number, LinkedRules own) {
    Predicate<@Nullable Object> test = (Predicate<@Nullable Object>) require.first();
    return new ElementRule(
        String.valueOf(require.values().get(1)),
        new ListReader(
            (instance, element) -> test.test(element),
            number,
            /* isMethod= */ false,
            LinkedRules::listOf),
        /* overlooked= */ false,
        own.violations);
  }

  @SuppressWarnings("unchecked") // the factory took it with the element's type
  static ChangeRule ruleOfChange(Settings require) {
    Predicate<@Nullable Object> test = (Predicate<@Nullable Object>) require.first();
    return new ChangeRule(
        String.valueOf(require.values().get(1)), (instance, change) -> test.test(change));
  }

  static List<UniqueKey> keysIn(Settings settings, LinkedType linked, Faults faults) {
    CheckedType checked = linked.checked();
    List<UniqueKey> keys = new ArrayList<>();
    for (Settings setting : settings.of(Kind.UNIQUE)) {
      keys.add(
          UniqueKey.of(
              new PropertyPaths(checked.schema(), faults)
                  .resolve(setting.kind().place(), setting.paths()),
              checked.indexedPaths()));
    }
    return keys;
  }

  /** The earlier listeners, and then that of one more setting. */
  @SuppressWarnings("unchecked") // the factory took it with the element's type
  static List<Listener> listenersAnd(Settings afterChange, List<Listener> earlier) {
    Consumer<Change<Object>> consumer = (Consumer<Change<Object>>) afterChange.first();
    Listener listener = report -> consumer.accept(new Change<>(report));
    if (earlier.isEmpty()) {
      return List.of(listener);
    }
    List<Listener> all = new ArrayList<>(earlier);
    all.add(listener);
    return all;
  }
}
