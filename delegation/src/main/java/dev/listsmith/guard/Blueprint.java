package dev.listsmith.guard;

import dev.listsmith.patch.Effect;
import dev.listsmith.query.call.Calls;
import dev.listsmith.query.finder.Catalog;
import dev.listsmith.query.finder.Lookups;
import dev.listsmith.rule.AppendChecker;
import dev.listsmith.rule.Rules;
import dev.listsmith.rule.Waiver;
import java.util.List;

/** All that the collections of one factory, and their results and views, have in common. */
public final class Blueprint {
  /** The part that only the declared type knows. */
  public interface InstanceMaker {
    /** A new instance of the declared type that forwards to the list. */
    Object around(GuardedList list);

    /** What Java serialization writes in place of that instance. */
    Object serialForm(GuardedList list);
  }

  /** The ways to ask questions that were not declared. */
  public record Queries(Catalog catalog, Lookups keys, Calls calls) {}

  final HiddenMethods hiddenMethods;
  final Rules rules;
  final AppendChecker appends;

  /** Whether an append concerns its own element and nothing else, so that it needs no patch. */
  final boolean appendsAlone;

  final Queries queries;
  final Handler[] handlers;
  final InstanceMaker instances;
  final boolean threadSafe;

  public Blueprint(
      HiddenMethods hiddenMethods,
      Rules rules,
      Queries queries,
      List<Handler> handlers,
      InstanceMaker instances,
      boolean threadSafe) {
    this.hiddenMethods = hiddenMethods;
    this.rules = rules;
    this.appends = new AppendChecker(rules);
    this.appendsAlone =
        rules.allowed().include(Effect.APPEND)
            && rules.changeRules().isEmpty()
            && rules.listeners().isEmpty();
    this.queries = queries;
    this.handlers = handlers.toArray(new Handler[0]);
    this.instances = instances;
    this.threadSafe = threadSafe;
  }

  /** The blueprint for one collection that was read from a stream, and all that comes of it. */
  Blueprint with(Waiver waiver) {
    return waiver.isEmpty()
        ? this
        : new Blueprint(
            hiddenMethods, rules.with(waiver), queries, List.of(handlers), instances, threadSafe);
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
