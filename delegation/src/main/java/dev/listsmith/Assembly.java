package dev.listsmith;

import dev.listsmith.Settings.Kind;
import dev.listsmith.Settings.Setting;
import dev.listsmith.guard.Blueprint;
import dev.listsmith.patch.AllowedEffects;
import dev.listsmith.query.message.Excerpt;
import dev.listsmith.query.runtime.BoundedCache;
import dev.listsmith.query.runtime.PerClass;
import dev.listsmith.rule.ElementRule;
import dev.listsmith.rule.Hook;
import dev.listsmith.rule.Listener;
import dev.listsmith.rule.Rules;
import dev.listsmith.rule.UniqueKey;
import dev.listsmith.rule.Violations;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Joins a declared type and a factory's settings into a blueprint, or into one exception with every
 * fault.
 */
final class Assembly {
  private static final int MOST_BINDINGS = 256;
  private static final PerClass<BoundedCache<List<Object>, Binding>> BINDINGS =
      new PerClass<>(unused -> new BoundedCache<>(MOST_BINDINGS));

  /**
   * The blueprints for no settings, kept because each static {@code copyOf} makes a new factory.
   */
  private static final PerClass<BoundedCache<List<Object>, Blueprint>> PLAIN =
      new PerClass<>(unused -> new BoundedCache<>(MOST_BINDINGS));

  private Assembly() {}

  static Blueprint blueprint(Class<?> type, @Nullable Class<?> element, Settings settings) {
    if (!settings.all().isEmpty()) {
      return assemble(type, element, settings);
    }
    Class<?> held = element == null ? void.class : element;
    BoundedCache<List<Object>, Blueprint> plain = PLAIN.get(keeper(type, held));
    List<Object> key = List.of(type, held);
    Blueprint known = plain.get(key);
    return known != null ? known : plain.put(key, assemble(type, element, settings));
  }

  /** What concerns two classes is kept with the one that may be unloaded first, to pin neither. */
  private static Class<?> keeper(Class<?> type, Class<?> held) {
    return PerClass.outlives(held, type) ? type : held;
  }

  private static Blueprint assemble(Class<?> type, @Nullable Class<?> element, Settings settings) {
    Faults faults = new Faults();
    settings
        .of(Kind.ACCESS_WITH)
        .forEach(
            access ->
                faults.attempt(
                    "accessWith", () -> Access.open((MethodHandles.Lookup) access.first())));
    Declaration declaration = Declaration.of(type);
    Binding binding = binding(declaration, element, settings, faults);

    faults.addAll(declaration.layout.faults);
    faults.addAll(binding.faults);
    Rules rules = rules(binding, settings, faults);
    Constructor<?> constructor =
        faults.attempt(
            type.getSimpleName(), () -> declaration.constructors.taking(settings.arguments()));
    faults.throwIfAny(type);

    Instances instances =
        new Instances(declaration, Objects.requireNonNull(constructor), element, settings);
    return new Blueprint(
        declaration.layout.hiddenMethods,
        rules,
        binding.queries,
        binding.handlers,
        instances,
        settings.has(Kind.THREAD_SAFE));
  }

  /** A faulty binding is not kept: its package may be opened before the next try. */
  private static Binding binding(
      Declaration declaration, @Nullable Class<?> element, Settings settings, Faults faults) {
    Class<?> type = declaration.type;
    Class<?> held = element == null ? void.class : element;
    List<Object> key =
        List.of(
            type,
            held,
            settings.has(Kind.LENIENT),
            settings.paths(Kind.INDEX),
            settings.has(Kind.QUERYABLE),
            settings.paths(Kind.QUERYABLE));

    BoundedCache<List<Object>, Binding> known = BINDINGS.get(keeper(type, held));
    Binding binding = known.get(key);
    if (binding != null) {
      return binding;
    }
    if (faults.attempt(type.getSimpleName(), () -> Access.beside(type)) == null) {
      faults.addAll(declaration.layout.faults);
      faults.throwIfAny(type);
    }
    binding = new Binding(declaration, element, settings);
    return binding.faults.isEmpty() ? known.put(key, binding) : binding;
  }

  @SuppressWarnings("unchecked") // the factory's methods took these with the element's type
  private static Rules rules(Binding binding, Settings settings, Faults faults) {
    DeclaredRules own = binding.rules;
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
              binding.paths("unique", setting.paths(), faults),
              /* ignoreCase= */ false,
              binding.indexes,
              own.violations));
    }
    List<Listener> listeners = new ArrayList<>();
    for (Setting setting : settings.of(Kind.AFTER_CHANGE)) {
      Consumer<Change<Object>> listener = (Consumer<Change<Object>>) setting.first();
      listeners.add((added, removed) -> listener.accept(new Change<>(added, removed)));
    }
    AllowedEffects allowed = new AllowedEffects(own.elementClass.typeName(), own.allowed);
    return Rules.of(
        own.elementClass, hooks, elementRules, uniqueKeys, own.collectionRules, allowed, listeners);
  }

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
