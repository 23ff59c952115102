package dev.listsmith.list;

import dev.listsmith.change.Patch;
import dev.listsmith.query.jit.Handles;
import dev.listsmith.rule.Listener;
import java.util.List;
import java.util.function.Supplier;

/**
 * The one way to change a collection: propose and admit, judge and store, publish. {@link
 * ShortGate} is its short form.
 */
final class Gate {
  private Gate() {}

  /** Makes a change, and tells the listeners. */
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

  /** Every listener runs, even if an earlier one throws; the change stands either way. */
  static void announce(RootList root, Patch patch) {
    if (patch.isEmpty() || !root.hasListeners()) {
      return;
    }
    List<Object> added = patch.added();
    List<Object> removed = patch.removed();
    if (added.isEmpty() && removed.isEmpty() && !patch.isStructural()) {
      return;
    }
    Throwable first = null;
    for (Listener listener : root.blueprint.listeners) {
      try {
        listener.changed(added, removed);
      } catch (Throwable thrown) {
        if (first == null) {
          first = thrown;
        } else if (first != thrown) {
          first.addSuppressed(thrown);
        }
      }
    }
    if (first != null) {
      throw Handles.rethrow(first);
    }
  }
}
