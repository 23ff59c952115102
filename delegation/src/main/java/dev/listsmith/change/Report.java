package dev.listsmith.change;

import dev.listsmith.query.table.Splices;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What users are told of one change. Each part is worked out when someone first asks, and stays
 * true whatever becomes of the list. Threads that race for a part only do the work twice.
 */
public final class Report {
  private final Patch patch;
  private final @Nullable IntSupplier unknownEnd;
  private @Nullable List<Object> added;
  private @Nullable List<Object> removed;
  private @Nullable Route route;

  /**
   * Reports a patch.
   *
   * @param unknownEnd finds where the patch went, if that was {@link Patch#UNKNOWN_END}
   */
  public Report(Patch patch, @Nullable IntSupplier unknownEnd) {
    this.patch = new Patch(patch.splices().detached(), patch.cause());
    this.unknownEnd = unknownEnd;
  }

  /** Reports a change that nobody asked for, in which an object that leaves and enters moves. */
  public Report(Route route) {
    this(new Patch(route.splices(), Cause.netOf(route.splices())), null);
    this.route = new Route(patch.splices(), route.movers());
  }

  public List<Object> added() {
    List<Object> known = added;
    if (known == null) {
      known = patch.added();
      added = known;
    }
    return known;
  }

  public List<Object> removed() {
    List<Object> known = removed;
    if (known == null) {
      known = patch.removed();
      removed = known;
    }
    return known;
  }

  public Route route() {
    Route known = route;
    if (known == null) {
      Splices made = patch.splices();
      known =
          unknownEnd == null
              ? new Route(made, movers()).narrowed()
              : new Route(Splices.of(unknownEnd.getAsInt(), made.leaving(), made.entering()), null);
      route = known;
    }
    return known;
  }

  private @Nullable BitSet movers() {
    int entering = patch.splices().entering().length;
    if (patch.newcomers() == entering) {
      return null;
    }
    BitSet movers = new BitSet();
    movers.set(0, entering);
    for (int nth = 0; nth < patch.newcomers(); nth++) {
      movers.clear(patch.indexOf(nth));
    }
    return movers;
  }
}
