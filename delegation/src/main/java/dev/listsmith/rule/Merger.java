package dev.listsmith.rule;

import dev.listsmith.change.AllowedEffects;
import dev.listsmith.change.Draft;
import dev.listsmith.change.Draft.Entry;
import dev.listsmith.change.Effect;
import dev.listsmith.query.message.Excerpt;
import dev.listsmith.query.plan.Holders;
import dev.listsmith.query.plan.SoughtKeys;
import dev.listsmith.query.table.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Settles the clashes under one key with a type's {@code @OnClash} method.
 *
 * @param name that of the method
 */
public record Merger(UniqueKey key, String name, RuleBody body) {
  /**
   * Folds each newcomer whose key is taken into the holder. False if a key has two holders that
   * stay.
   */
  boolean merge(
      Draft draft,
      Rules rules,
      Object instance,
      @Nullable AllowedEffects effects,
      RefusalPolicy refusals) {
    Entry[] entries = draft.entries.toArray(new Entry[draft.entries.size()]);
    int[] firstWithKey = new int[entries.length];
    Entry[] holders = entries.clone();
    List<Entry> lifted = new ArrayList<>(0);
    boolean[] heldOnce = {true};
    Holders.Visitor noteHolder =
        (first, position, held) -> {
          if (draft.stays(position) && holders[first] == entries[first]) {
            holders[first] = draft.entryAt(position);
            lifted.add(holders[first]);
          } else if (draft.stays(position)) {
            heldOnce[0] = false;
          }
        };
    if (entries.length == 1) {
      key.visitHolders(entries[0].element, draft.list, noteHolder);
    } else {
      key.holders().visit(keysOf(entries, firstWithKey), draft.list, noteHolder);
    }
    draft.entries.clear();
    for (int i = 0; i < entries.length; i++) {
      Entry holder = holders[firstWithKey[i]];
      if (holder == entries[i] || entries[i].turn == Entry.MOVED) {
        draft.entries.add(entries[i]);
        heldOnce[0] &= holder == entries[i];
      } else {
        fold(
            entries[i],
            holder,
            draft.proposal.positionInInput(entries[i].turn),
            rules,
            instance,
            effects,
            refusals);
      }
    }
    lifted.removeIf(holder -> holder.turn == Entry.MOVED); // it has ignored its newcomers
    draft.lift(lifted);
    return heldOnce[0];
  }

  /** Also notes, for each entry, the first that has its key. */
  private SoughtKeys keysOf(Entry[] entries, int[] firstWithKey) {
    SoughtKeys keys = new SoughtKeys(entries.length);
    // One that only moves was there before, so it has its key before any newcomer.
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < entries.length; i++) {
        if ((entries[i].turn == Entry.MOVED) == (pass == 0)) {
          int earlier = keys.add(key.keyOf(entries[i].element), i);
          firstWithKey[i] = earlier == SoughtKeys.NONE ? i : earlier;
        }
      }
    }
    return keys;
  }

  Merger direct() {
    return new Merger(key.direct(), name, body.direct());
  }

  private void fold(
      Entry newcomer,
      Entry holder,
      int position,
      Rules rules,
      Object instance,
      @Nullable AllowedEffects effects,
      RefusalPolicy refusals) {
    ElementStep running = null;
    Object merged = newcomer.element;
    try {
      Object heldKey = Objects.requireNonNull(key.keyOf(holder.element));
      merged = keeping(heldKey, body.call(instance, new Object[] {holder.element, merged}), rules);
      if (merged == holder.element) {
        return;
      }
      for (ElementStep step : rules.elementSteps()) {
        running = step;
        if (merged != newcomer.element && step.rechecks(/* waived= */ false)) {
          merged = step.admit(instance, merged, position);
        }
      }
    } catch (Exception | AssertionError thrown) {
      refusals.note(
          thrown, running == null ? name : running.nameFor(merged), Blame.on(merged, position));
      return;
    }
    if (holder.turn == Entry.MOVED && effects != null) {
      effects.require(Effect.REPLACE);
    }
    holder.element = merged;
    holder.turn = newcomer.turn;
  }

  private Object keeping(Object heldKey, @Nullable Object merged, Rules rules) {
    if (merged == null || !Key.same(heldKey, key.keyOf(merged))) {
      throw new IllegalStateException(
          rules.elementClass().typeName()
              + "."
              + name
              + " returned "
              + (merged == null ? "null" : Excerpt.of(merged) + ", which has another key")
              + ". Return the holder, the newcomer, or a merge that keeps their key.");
    }
    return merged;
  }
}
