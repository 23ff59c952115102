package dev.listsmith.list;

import dev.listsmith.change.Patch;
import dev.listsmith.change.Report;
import dev.listsmith.query.jit.Handles;
import dev.listsmith.rule.Listener;
import java.util.function.Supplier;

/**
 * The one way to change a collection: propose and admit, judge and store, publish. {@link
 * ShortGate} is its short form.
 */
final class Gate {
  private Gate() {}

  /** Makes a change, and publishes it. */
  static Patch pass(GuardedList through, Supplier<Patch> proposal) {
    Patch patch = commit(through, proposal);
    announce(through.root(), patch);
    return patch;
  }

  /** Makes a change, whole or not at all. */
  static Patch commit(GuardedList through, Supplier<Patch> proposal) {
    through.requireWritable();
    RootList root = through.root();
    return root.changing(
        () -> {
          through.requireFresh();
          Patch patch = proposal.get();
          if (!patch.isEmpty()) {
            root.store(patch);
            through.follow(patch);
          }
          return patch;
        });
  }

  /**
   * Brings live views up to date, tells the watchers, and then the listeners. All of them run, even
   * if an earlier one throws; the change stands either way.
   */
  static void announce(RootList root, Patch patch) {
    Audience audience = root.presentAudience();
    if (patch.isEmpty() || (audience == null && !root.hasListeners())) {
      return;
    }
    Report report = root.reportOf(patch);
    Throwable first = audience == null ? null : root.changing(() -> audience.publish(report));
    // Unlike a watcher, a listener does not hear of an object that is put back in its own place.
    if (root.hasListeners()
        && (patch.isStructural() || !report.added().isEmpty() || !report.removed().isEmpty())) {
      for (Listener listener : root.blueprint.listeners) {
        first = listener.tell(report, first);
      }
    }
    if (first != null) {
      throw Handles.rethrow(first);
    }
  }
}
