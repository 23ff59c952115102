package dev.listsmith.guard;

import dev.listsmith.patch.Patch;
import dev.listsmith.query.runtime.Handles;
import dev.listsmith.rule.Audit;
import dev.listsmith.rule.Listener;
import dev.listsmith.rule.Violations;
import java.util.List;
import java.util.function.Supplier;

/**
 * The one way to change a collection: prepare, check, store, notify. {@link ShortGate} is its short
 * form.
 */
final class Gate {
  private Gate() {}

  /** Makes a change, and tells the listeners. */
  static Patch pass(GuardedList through, Supplier<Patch> proposal) {
    Patch patch = commit(through, proposal);
    announce(through.root(), patch);
    return patch;
  }

  /** Makes a change. Until it is stored, which is last, anything may throw and leave no trace. */
  static Patch commit(GuardedList through, Supplier<Patch> proposal) {
    RootList root = through.root();
    through.requireWritable();
    root.beginChange();
    try {
      through.requireFresh();
      Patch patch = proposal.get();
      if (!patch.isEmpty()) {
        checkAndStore(root, patch);
        through.follow(patch);
      }
      return patch;
    } finally {
      root.stopShowingOutcome();
      root.endChange();
    }
  }

  /** Appends to a list that nobody has seen yet, whatever effects its type allows. */
  static void load(OwnedList root, Object[] elements) {
    root.beginChange();
    try {
      if (elements.length > 0) {
        checkAndStore(root, Patch.insertion(root.length(), elements).inBulk());
      }
    } finally {
      root.stopShowingOutcome();
      root.endChange();
    }
  }

  /** Checks what {@link #load} would, to the end, and stores nothing. */
  static List<RuntimeException> audit(OwnedList root, Violations violations, Object[] elements) {
    root.beginChange();
    try {
      return Audit.of(root.blueprint.rules, violations, root, elements);
    } finally {
      root.stopShowingOutcome();
      root.endChange();
    }
  }

  private static void checkAndStore(RootList root, Patch patch) {
    root.blueprint.runner.checkChange(root, patch);
    root.store(patch);
    root.countChange(patch.isStructural());
    root.becomeWhole();
  }

  /** Checks what a new list starts with. */
  static void checkFirstContents(RootList root) {
    root.beginChange();
    try {
      root.blueprint.runner.checkContents(root, root.toArray());
    } finally {
      root.endChange();
    }
  }

  /** Checks what a list holds already, beside whoever else is reading it. */
  static void checkContents(RootList root) {
    root.beginReading();
    try {
      root.blueprint.runner.checkContents(root, root.toArray());
    } finally {
      root.endReading();
    }
  }

  /** Every listener runs, even if an earlier one throws; the change stands either way. */
  static void announce(RootList root, Patch patch) {
    if (patch.isEmpty() || !root.hasListeners()) {
      return;
    }
    List<Object> added = patch.withoutUnchanged(patch.added());
    List<Object> removed = patch.withoutUnchanged(patch.removed());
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
