package dev.listsmith.rule;

import dev.listsmith.change.AllowedEffects;
import dev.listsmith.change.Effect;
import dev.listsmith.change.Patch;
import dev.listsmith.change.Puts;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.plan.Holders;
import dev.listsmith.query.plan.SoughtKeys;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out where the elements of one save go. Of several with the same key, the last is the
 * <em>winner</em>. It takes the place of the <em>holder</em>, the element of the list that has that
 * key, if there is one.
 */
public final class SavePlanner implements Holders.Visitor {
  private static final int NONE = SoughtKeys.NONE;

  private final UniqueKey key;
  private final Object[] input;
  private final int from;
  private final int to;

  // By the place in the input where a key first appears. The winner is NONE where it repeats.
  private final int[] winners;
  private final int[] positions;
  private final @Nullable Object[] holders;

  private int keys;

  /** Whether each key has no other holder, so that its rule need not check the save. */
  private boolean certain = true;

  /** Finds the holders in a list. Only one in the given range is replaced. */
  public SavePlanner(UniqueKey key, Object[] input, List<Object> list, int from, int to) {
    this.key = key;
    this.input = input;
    this.from = from;
    this.to = to;
    this.winners = new int[input.length];
    this.positions = new int[input.length];
    this.holders = new Object[input.length];
    try {
      findHolders(list);
    } catch (Mismatch unreadable) {
      throw key.refusal(unreadable);
    }
  }

  private void findHolders(List<Object> list) {
    if (input.length == 1) {
      keys = 1;
      key.visitHolders(input[0], list, this);
    } else if (input.length > 1) {
      SoughtKeys sought = new SoughtKeys(input.length);
      for (int nth = 0; nth < input.length; nth++) {
        int first = sought.add(key.keyOf(input[nth]), nth);
        winners[nth] = NONE;
        winners[first == NONE ? nth : first] = nth;
        keys += first == NONE ? 1 : 0;
      }
      key.holders().visit(sought, list, this);
    }
  }

  /**
   * A holder outside the range is a clash, and so is a second one, which a list that was never
   * checked may have. Both are left for the key's own check.
   */
  @Override
  public void visit(int nth, int position, Object holder) {
    if (holders[nth] == null && position >= from && position < to) {
      holders[nth] = holder;
      positions[nth] = position;
    } else {
      certain = false;
    }
  }

  /**
   * The patch, if its effects are allowed.
   *
   * @param adding the effect of putting an element with a new key at the end of the range
   * @param backwards whether that end is its start, as in a reversed view
   * @param numbered whether the caller gave many elements
   */
  public Patch toPatch(AllowedEffects allowed, Effect adding, boolean backwards, boolean numbered) {
    Puts puts = new Puts(keys, backwards);
    for (int nth = 0; nth < input.length; nth++) {
      int winner = winners[nth];
      Object holder = holders[nth];
      if (winner != NONE) {
        int position = numbered ? winner : Patch.NO_POSITION;
        allowed.require(holder == null ? adding : Effect.REPLACE);
        if (holder == null) {
          puts.insert(backwards ? from : to, input[winner], position);
        } else {
          puts.replace(positions[nth], holder, input[winner], position);
        }
      }
    }
    return puts.toPatch(certain ? key.holders().key() : null);
  }
}
