package dev.listsmith.query.table;

import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.Range;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Some keys of a sorted index, evenly spaced, which tell how wide a range is without a walk through
 * it. It only decides between the index and a scan, so it may lag behind the index.
 */
final class KeySample {
  private static final int SIZE = 64;

  private final List<Object> keys = new ArrayList<>();
  private final int spacing;
  private int changesLeft;

  /** Samples keys that are in order. */
  KeySample(Collection<Object> all) {
    this.spacing = all.size() / SIZE + 1;
    this.changesLeft = all.size() / 4;
    int place = 0;
    for (Object key : all) {
      if (place++ % spacing == 0 && !Numbers.isNaN(key)) {
        keys.add(key);
      }
    }
  }

  /** Counts a key that came or went. */
  boolean isOutdatedByOneMoreChange() {
    return --changesLeft < 0;
  }

  /** About how many keys a range has; rather too few than too many. */
  int keysIn(Range range) {
    int from = 0;
    int to = keys.size();
    while (from < to) { // to the first key that is not before the range
      int middle = (from + to) >>> 1;
      if (range.startsAfter(keys.get(middle))) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    int inside = 0;
    for (int step = SIZE / 2; step > 0; step /= 2) {
      int next = from + inside + step;
      if (next < keys.size() && !range.endsBefore(keys.get(next))) {
        inside += step;
      }
    }
    return inside * spacing;
  }
}
