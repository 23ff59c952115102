package dev.listsmith.guard;

import dev.listsmith.query.table.Positions;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The net effect of an edit. An element stays if the very same object is there afterwards. */
final class Edit {
  private static final int NEW = -1;

  private final int start;
  private final boolean reachesEnd;
  private final Object[] before;
  private final Object[] after;

  /** For each place in {@link #after}, its place in {@link #before}, or NEW. */
  private final int[] origins;

  private final BitSet stayed = new BitSet();
  private boolean reordered;

  Edit(Object[] wholeBefore, Object[] wholeAfter) {
    start = commonStart(wholeBefore, wholeAfter);
    int end = 0;
    while (start + end < Math.min(wholeBefore.length, wholeAfter.length)
        && wholeBefore[wholeBefore.length - 1 - end] == wholeAfter[wholeAfter.length - 1 - end]) {
      end++;
    }
    reachesEnd = end == 0;
    before = Arrays.copyOfRange(wholeBefore, start, wholeBefore.length - end);
    after = Arrays.copyOfRange(wholeAfter, start, wholeAfter.length - end);
    origins = new int[after.length];
    match();
  }

  static int commonStart(Object[] a, Object[] b) {
    int length = 0;
    while (length < Math.min(a.length, b.length) && a[length] == b[length]) {
      length++;
    }
    return length;
  }

  /** An object that is there twice is matched so as to keep the order, if that can be done. */
  private void match() {
    IdentityHashMap<Object, TreeSet<Integer>> places = new IdentityHashMap<>();
    for (int i = 0; i < before.length; i++) {
      places.computeIfAbsent(before[i], unused -> new TreeSet<>()).add(i);
    }
    int latest = -1;
    for (int i = 0; i < after.length; i++) {
      TreeSet<Integer> free = places.get(after[i]);
      origins[i] = NEW;
      if (free != null && !free.isEmpty()) {
        Integer later = free.higher(latest);
        reordered |= later == null;
        latest = later == null ? free.first() : later;
        free.remove(latest);
        origins[i] = latest;
        stayed.set(latest);
      }
    }
  }

  /** Throws unless the allowed effects can account for the difference. */
  void requireAllowed(Rules rules, boolean atEndOfList) {
    if (reordered) {
      rules.require(Effect.REORDER);
      int kept = stayed.cardinality();
      // With elements moving, a newcomer may as well have been appended first.
      requireForGap(
          rules,
          before.length - kept,
          after.length - kept,
          rules.allows(Effect.APPEND) ? Effect.APPEND : Effect.INSERT);
      return;
    }
    int origin = -1;
    int added = 0;
    for (int next : origins) {
      if (next == NEW) {
        added++;
      } else {
        requireForGap(rules, next - origin - 1, added, Effect.INSERT);
        origin = next;
        added = 0;
      }
    }
    requireForGap(
        rules,
        before.length - origin - 1,
        added,
        atEndOfList && reachesEnd ? Effect.APPEND : Effect.INSERT);
  }

  /**
   * Between two elements that stay, some went and some came: by replacement, or one after the
   * other.
   */
  private static void requireForGap(Rules rules, int removed, int added, Effect adding) {
    int replaced =
        rules.allows(Effect.REMOVE) && rules.allows(adding) ? 0 : Math.min(removed, added);
    if (replaced > 0) {
      rules.require(Effect.REPLACE);
    }
    if (removed > replaced) {
      rules.require(Effect.REMOVE);
    }
    if (added > replaced) {
      rules.require(adding);
    }
  }

  Patch toPatch(int offset) {
    Positions entering = new Positions(8);
    IntStream.range(0, after.length).filter(i -> origins[i] == NEW).forEach(entering::add);
    Object[] removed =
        IntStream.range(0, before.length)
            .filter(i -> !stayed.get(i))
            .mapToObj(i -> before[i])
            .toArray();
    return Patch.edit(offset + start, before, after, entering, removed);
  }
}
