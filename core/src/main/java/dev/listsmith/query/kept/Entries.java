package dev.listsmith.query.kept;

import java.util.ArrayList;
import java.util.List;

/**
 * The entries of a tally in list order, one for each element. This class gives them their ranks.
 */
final class Entries {
  /** The room that is left between two ranks, for elements that are inserted later. */
  private static final long GAP = 1L << 24;

  private static final long FARTHEST_RANK = Long.MAX_VALUE / 4;

  private final List<Entry> entries = new ArrayList<>();

  Entry get(int position) {
    return entries.get(position);
  }

  /** Replaces the entries from one position up to another. */
  void splice(int from, int to, List<Entry> added) {
    int replaced = Math.min(to - from, added.size());
    for (int i = 0; i < replaced; i++) {
      entries.set(from + i, added.get(i));
    }
    if (replaced < added.size()) {
      entries.addAll(to, added.subList(replaced, added.size()));
    } else if (from + replaced < to) {
      entries.subList(from + replaced, to).clear();
    }
    if (!added.isEmpty()) {
      rankBetweenNeighbours(from, from + added.size());
    }
  }

  /** Removes the entries at some positions, which ascend. */
  void removeAt(int[] positions) {
    if (positions.length == 1) {
      entries.remove(positions[0]);
      return;
    }
    int kept = positions[0];
    int removed = 0;
    for (int position = kept; position < entries.size(); position++) {
      if (removed < positions.length && positions[removed] == position) {
        removed++;
      } else {
        entries.set(kept++, entries.get(position));
      }
    }
    entries.subList(kept, entries.size()).clear();
  }

  private void rankBetweenNeighbours(int from, int to) {
    int gaps = to - from + 1;
    boolean atEnd = to == entries.size();
    long after = atEnd ? 0 : entries.get(to).rank;
    long before = from > 0 ? entries.get(from - 1).rank : after - GAP * gaps;
    long step = atEnd ? GAP : (after - before) / gaps;
    if (step == 0 || Math.abs(before) > FARTHEST_RANK) {
      rank(0, entries.size(), 0, GAP); // their order stays, so no heap is disturbed
    } else {
      rank(from, to, before, step);
    }
  }

  private void rank(int from, int to, long before, long step) {
    for (int position = from; position < to; position++) {
      entries.get(position).rank = before + step * (position - from + 1);
    }
  }
}
