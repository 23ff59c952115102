package dev.listsmith.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lines up two arrangements that are nearly alike, so that as many objects as possible are left
 * alone. If an object is there many times, only its neighbours can tell which went where.
 *
 * <p>This is Myers's search for the shortest edit script. It finds how far one can get through both
 * arrays with no edit, then with one removal or insertion, and so on. Each round has one path for
 * each number of removals.
 */
final class Alignment {
  /** The rounds take memory by the square of this. */
  private static final int MOST_EDITS = 1024;

  private final Object[] before;
  private final Object[] after;

  /** By the number of edits and then of removals, the place in {@link #before} that is reached. */
  private final List<int[]> rounds = new ArrayList<>();

  private Alignment(Object[] before, Object[] after) {
    this.before = before;
    this.after = after;
  }

  /**
   * Gives, for each place in {@code after}, the place in {@code before} of the object that is left
   * alone there, or {@link Difference#NEW}. Null if the two differ too much for a quick search.
   */
  static int @Nullable [] of(Object[] before, Object[] after) {
    // Paths grow by the square of the edits, so the root keeps them in step with the length.
    int limit = Math.min(MOST_EDITS, 32 + 2 * (int) Math.sqrt(1.0 * before.length + after.length));
    return Math.abs(before.length - after.length) > limit
        ? null
        : new Alignment(before, after).search(limit);
  }

  private int @Nullable [] search(int limit) {
    for (int edits = 0; edits <= limit; edits++) {
      int[] reached = new int[edits + 1];
      rounds.add(reached);
      for (int removals = 0; removals <= edits; removals++) {
        int from = startOf(edits, removals);
        int to = from + edits - 2 * removals;
        while (from < before.length && to < after.length && before[from] == after[to]) {
          from++;
          to++;
        }
        reached[removals] = from;
        if (from == before.length && to == after.length) {
          return traceBack(edits, removals);
        }
      }
    }
    return null;
  }

  /** Where in {@link #before} a path stands just after its last edit. */
  private int startOf(int edits, int removals) {
    if (edits == 0) {
      return 0;
    }
    int[] earlier = rounds.get(edits - 1);
    return endsInRemoval(edits, removals) ? earlier[removals - 1] + 1 : earlier[removals];
  }

  private boolean endsInRemoval(int edits, int removals) {
    int[] earlier = rounds.get(edits - 1);
    return removals == edits || (removals > 0 && earlier[removals - 1] >= earlier[removals]);
  }

  private int[] traceBack(int edits, int removals) {
    int[] origins = new int[after.length];
    Arrays.fill(origins, Difference.NEW);
    for (; edits >= 0; edits--) {
      for (int from = startOf(edits, removals); from < rounds.get(edits)[removals]; from++) {
        origins[from + edits - 2 * removals] = from;
      }
      removals -= edits > 0 && endsInRemoval(edits, removals) ? 1 : 0;
    }
    return origins;
  }
}
