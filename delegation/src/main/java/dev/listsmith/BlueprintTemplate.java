package dev.listsmith;

import dev.listsmith.declare.Declaration;
import dev.listsmith.link.Access;
import dev.listsmith.link.GeneratedClasses;
import dev.listsmith.link.Instantiator;
import dev.listsmith.link.KotlinRemoval;
import dev.listsmith.link.LinkedType;
import dev.listsmith.list.Blueprint;
import dev.listsmith.list.Handler;
import dev.listsmith.list.SingleChanges;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.rule.Listener;
import dev.listsmith.rule.RuleRunner;
import dev.listsmith.rule.Rules;
import dev.listsmith.rule.UniqueKey;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/**
 * A blueprint without a factory's own objects: its lambdas, its lock, and the arguments for a
 * constructor. Factories that differ in nothing else share one, so it must never keep any of those.
 */
final class BlueprintTemplate {
  private static final Object[] NO_ARGUMENTS = {};

  private final Blueprints owner;
  private final LinkedType linked;
  private final Declaration declaration;
  private final Handler[] handlers;
  private final GeneratedClasses classes;
  private final RuleRunner runner;
  private final SingleChanges.OfRules singleChanges;
  private final boolean threadSafe;

  // Both are made when first needed, since a type may have no constructor without parameters.
  private volatile @Nullable Instantiator withoutArguments;
  private volatile @Nullable Blueprint withNothingAdded;

  BlueprintTemplate(Blueprints owner, LinkedType linked, List<UniqueKey> keys, Settings shareable) {
    this.owner = owner;
    this.linked = linked;
    this.declaration = linked.checked().declaration();
    this.handlers = linked.handlers().toArray(new Handler[0]);
    this.classes = GeneratedClasses.of(owner.type);
    this.runner = keys.isEmpty() ? linked.runner() : RuleRunner.ofType(linked.rules().with(keys));
    this.singleChanges = new SingleChanges.OfRules(runner);
    this.threadSafe = shareable.has(Settings.Kind.THREAD_SAFE);
  }

  /**
   * The blueprint of a factory whose shareable settings are those of this template.
   *
   * @throws Mismatch if one of its other settings does not fit
   */
  Blueprint filledWith(Settings settings) {
    if (!settings.areAllShareable()) {
      return fill(settings);
    }
    Blueprint known = withNothingAdded;
    if (known == null) {
      known = fill(settings);
      withNothingAdded = known;
    }
    return known;
  }

  @SuppressWarnings("ReferenceEquality") // whether any rule was added
  private Blueprint fill(Settings settings) {
    Rules rules = runner.rules();
    List<Listener> listeners = List.of();
    @Nullable Object[] arguments = NO_ARGUMENTS;
    Lock lock = null;
    for (Settings setting : settings.inOrder()) {
      switch (setting.kind()) {
        case BEFORE_ADD -> rules = rules.plus(FactoryRules.hook(setting, linked.rules()));
        case REQUIRE ->
            rules =
                rules.plus(FactoryRules.rule(setting, rules.elementSteps().size(), linked.rules()));
        case REQUIRE_OF_CHANGE -> rules = rules.plus(FactoryRules.ruleOfChange(setting));
        case AFTER_CHANGE -> listeners = FactoryRules.listenersAnd(setting, listeners);
        case ARGUMENTS -> arguments = setting.values().toArray();
        case LOCK_WITH -> lock = (Lock) setting.first();
        case ACCESS_WITH -> Access.open((MethodHandles.Lookup) setting.first());
        case UNIQUE, INDEX, QUERYABLE, LENIENT, THREAD_SAFE -> {}
      }
    }
    return new Blueprint(
        declaration.hiddenMethods(),
        rules == runner.rules()
            ? singleChanges
            : new SingleChanges.OfRules(RuleRunner.ofOneFactory(rules)),
        listeners,
        linked.queries(),
        handlers,
        new Instances(
            owner,
            settings,
            instantiatorTaking(arguments),
            arguments,
            KotlinRemoval.permitsRandomAccess(declaration, rules, !listeners.isEmpty())),
        threadSafe,
        lock);
  }

  private Instantiator instantiatorTaking(@Nullable Object[] arguments) {
    Instantiator known = arguments.length == 0 ? withoutArguments : null;
    if (known == null) {
      known = classes.instantiator(declaration.constructors().taking(arguments), threadSafe);
      if (arguments.length == 0) {
        withoutArguments = known;
      }
    }
    return known;
  }
}
