package dev.listsmith.guard;

import dev.listsmith.query.finder.Calls;
import dev.listsmith.query.finder.Catalog;
import dev.listsmith.query.finder.Keys;
import java.util.List;

/** All that the collections of one factory, and their results and views, have in common. */
public final class Blueprint {
  /** The part that only the declared type knows. */
  public interface Hosts {
    /** A new instance of the declared type that forwards to the list. */
    Object around(GuardedList list);

    /** What Java serialization writes in place of that instance. */
    Object serialForm(GuardedList list);
  }

  /** The ways to ask questions that were not declared. */
  public record Queries(Catalog catalog, Keys keys, Calls calls) {}

  final Surface surface;
  final Rules rules;
  final Queries queries;
  final Handler[] handlers;
  final Hosts hosts;
  final boolean threadSafe;

  public Blueprint(
      Surface surface,
      Rules rules,
      Queries queries,
      List<Handler> handlers,
      Hosts hosts,
      boolean threadSafe) {
    this.surface = surface;
    this.rules = rules;
    this.queries = queries;
    this.handlers = handlers.toArray(new Handler[0]);
    this.hosts = hosts;
    this.threadSafe = threadSafe;
  }

  /** The blueprint for one collection that was read from a stream, and all that comes of it. */
  Blueprint with(Waiver waiver) {
    return waiver.isEmpty()
        ? this
        : new Blueprint(surface, rules.with(waiver), queries, List.of(handlers), hosts, threadSafe);
  }

  String typeName() {
    return surface.type().getSimpleName();
  }
}
