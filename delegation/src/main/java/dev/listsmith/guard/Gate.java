package dev.listsmith.guard;

import dev.listsmith.query.reflect.Handles;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** The one way to change a collection: prepare, check, commit, notify. */
final class Gate {
  private Gate() {}

  /** Makes a change, and tells the listeners. */
  static Patch pass(GuardedList through, Supplier<Patch> proposal) {
    Patch patch = commit(through, proposal);
    announce(through.root(), patch);
    return patch;
  }

  /** Makes a change. Until the write, which is last, anything may throw and leave all as it was. */
  static Patch commit(GuardedList through, Supplier<Patch> proposal) {
    RootList root = through.root();
    through.requireWritable();
    Supplier<List<Object>> backing = root.hold();
    try {
      through.requireFresh();
      Patch patch = proposal.get();
      if (!patch.isEmpty()) {
        patch.admit(root.blueprint.rules, root.host());
        checkTogether(root, patch);
        root.write(patch);
        through.follow(patch);
      }
      return patch;
    } finally {
      root.release(backing);
    }
  }

  private static void checkTogether(RootList root, Patch patch) {
    Rules rules = root.blueprint.rules;
    if (!rules.parts.uniqueKeys().isEmpty()) {
      root.uniqueness().check(root.contents(), root.indexedTable() != null, patch);
    }
    if (!rules.parts.wholeRules().isEmpty()) {
      Object[] added = patch.added();
      Object cause =
          added.length == 1
              ? added[0]
              : added.length == 0 && patch.removed().length == 1 ? patch.removed()[0] : null;
      root.showing(
          Preview.of(root.contents(), patch), () -> rules.checkWhole(root.host(), cause, ""));
    }
  }

  /** Checks what a list holds already. No hook runs. The advice is for a whole-collection rule. */
  static void checkContents(RootList root, String advice) {
    Rules rules = root.blueprint.rules;
    root.holdAsReader();
    try {
      Object[] elements = GuardedList.arrayOf(root.contents());
      for (int i = 0; i < elements.length; i++) {
        rules.recheck(root.host(), elements[i], i);
      }
      new Uniqueness(rules).check(List.of(), false, Patch.bulk(0, elements));
      if (!root.isPartial()) {
        rules.recheckWhole(root.host(), elements, advice);
      }
    } finally {
      root.releaseAsReader();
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
    for (BiConsumer<List<Object>, List<Object>> listener : root.blueprint.rules.parts.listeners()) {
      try {
        listener.accept(added, removed);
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
