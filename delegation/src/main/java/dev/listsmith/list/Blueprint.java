package dev.listsmith.list;

import dev.listsmith.change.AllowedEffects;
import dev.listsmith.change.Effect;
import dev.listsmith.query.finder.Calls;
import dev.listsmith.query.finder.Catalog;
import dev.listsmith.query.finder.Lookups;
import dev.listsmith.rule.Listener;
import dev.listsmith.rule.RuleRunner;
import dev.listsmith.rule.Rules;
import dev.listsmith.rule.Waiver;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/** All that the collections of one factory, and their results and views, have in common. */
public final class Blueprint {
  /** The part that only the declared type knows. */
  public interface InstanceMaker {
    /** A new instance of the declared type that forwards to the list. */
    Object around(GuardedList list);

    /** What Java serialization writes in place of that instance. */
    Object serialForm(GuardedList list);
  }

  /** What runs the queries that have no declared method: conditions, lookups and calls by name. */
  public record Queries(Catalog catalog, Lookups keys, Calls calls) {}

  final HiddenMethods hiddenMethods;
  final Rules rules;
  final RuleRunner runner;
  final SingleChanges.OfRules singleChanges;
  final List<Listener> listeners;
  final Queries queries;
  final Handler[] handlers;
  final InstanceMaker instances;
  final boolean threadSafe;

  /** The caller's lock. Without one, each thread-safe list makes its own. */
  private final @Nullable Lock givenLock;

  /** Made when it is first wanted. Racing readers may each make one, and either will do. */
  private @Nullable Blueprint allowingAll;

  public Blueprint(
      HiddenMethods hiddenMethods,
      SingleChanges.OfRules singleChanges,
      List<Listener> listeners,
      Queries queries,
      Handler[] handlers,
      InstanceMaker instances,
      boolean threadSafe,
      @Nullable Lock givenLock) {
    this.hiddenMethods = hiddenMethods;
    this.singleChanges = singleChanges;
    this.runner = singleChanges.runner;
    this.rules = runner.rules();
    this.listeners = listeners;
    this.queries = queries;
    this.handlers = handlers;
    this.instances = instances;
    this.threadSafe = threadSafe;
    this.givenLock = givenLock;
  }

  /** The blueprint for one collection that was read from a stream, and all that comes of it. */
  Blueprint with(Waiver waiver) {
    return waiver.isEmpty() ? this : with(rules.with(waiver));
  }

  /** This blueprint without its {@code @Allows}. */
  Blueprint allowingAll() {
    Blueprint known = allowingAll;
    if (known == null) {
      known =
          rules.allowed().includeAll()
              ? this
              : with(rules.with(new AllowedEffects(typeName(), EnumSet.allOf(Effect.class))));
      allowingAll = known;
    }
    return known;
  }

  private Blueprint with(Rules other) {
    return new Blueprint(
        hiddenMethods,
        new SingleChanges.OfRules(RuleRunner.ofOneFactory(other)),
        listeners,
        queries,
        handlers,
        instances,
        threadSafe,
        givenLock);
  }

  /** The lock for a list that the factory makes. Null if it is not thread-safe. */
  @Nullable ListLock newLock() {
    return givenLock != null ? ListLock.given(givenLock) : newLockForResult();
  }

  /** A result or a copy changes apart from its source, so it never takes the caller's lock. */
  @Nullable ListLock newLockForResult() {
    return threadSafe ? ListLock.ofItsOwn() : null;
  }

  public HiddenMethods hiddenMethods() {
    return hiddenMethods;
  }

  public Rules rules() {
    return rules;
  }

  String typeName() {
    return hiddenMethods.type().getSimpleName();
  }
}
