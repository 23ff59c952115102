package dev.listsmith;

import dev.listsmith.declare.Declaration;
import dev.listsmith.declare.Faults;
import dev.listsmith.declare.Place;
import dev.listsmith.guard.Blueprint;
import dev.listsmith.guard.RuleRunner;
import dev.listsmith.link.Access;
import dev.listsmith.link.LinkedType;
import dev.listsmith.link.TypeCache;
import dev.listsmith.rule.Rules;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins a declared type and a factory's settings into a blueprint, or into one exception with every
 * fault.
 *
 * <p>The costly part, checking and linking the type, is shared between factories. What is added
 * here is each factory's own: its rules, its listeners and its choice of constructor.
 */
final class Blueprints {
  /** Kept because each static {@code copyOf} makes a new factory with no settings. */
  private static final TypeCache<Blueprint> WITHOUT_SETTINGS = new TypeCache<>();

  private Blueprints() {}

  static Blueprint of(Class<?> type, @Nullable Class<?> element, Settings settings) {
    if (!settings.all().isEmpty()) {
      return assemble(type, element, settings);
    }
    Blueprint known = WITHOUT_SETTINGS.get(type, element, List.of());
    return known != null
        ? known
        : WITHOUT_SETTINGS.put(type, element, List.of(), assemble(type, element, settings));
  }

  private static Blueprint assemble(Class<?> type, @Nullable Class<?> element, Settings settings) {
    Faults faults = new Faults();
    for (Settings.Setting access : settings.of(Settings.Kind.ACCESS_WITH)) {
      faults.attempt(
          access.kind().place(), () -> Access.open((MethodHandles.Lookup) access.first()));
    }
    LinkedType linked =
        LinkedType.of(type, settings.options(element), FactoryRules.violationsOf(type), faults);
    if (linked == null) {
      throw refusal(type, faults);
    }
    Declaration declaration = linked.checked().declaration();
    Rules rules = FactoryRules.addedTo(linked, settings, faults);
    Constructor<?> constructor =
        faults.attempt(
            Place.of(type), () -> declaration.constructors().taking(settings.arguments()));
    if (constructor == null || !faults.toList().isEmpty()) {
      throw refusal(type, faults);
    }
    return new Blueprint(
        declaration.hiddenMethods(),
        new RuleRunner(rules),
        FactoryRules.listenersIn(settings),
        linked.queries(),
        linked.handlers(),
        new Instances(type, constructor, element, settings),
        settings.has(Settings.Kind.THREAD_SAFE));
  }

  private static DefinitionException refusal(Class<?> type, Faults faults) {
    StringBuilder message = new StringBuilder(type.getSimpleName() + " cannot be implemented:");
    faults.toList().forEach(fault -> message.append("\n  ").append(fault.message()));
    return new DefinitionException(message.toString());
  }
}
