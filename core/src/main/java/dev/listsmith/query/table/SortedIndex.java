package dev.listsmith.query.table;

import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.Range;
import dev.listsmith.query.value.Values;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows of each key, with the keys in order. */
public final class SortedIndex extends Index {
  /** Collecting the rows of a key takes about as long as scanning this many elements. */
  private static final int ELEMENTS_FOR_A_KEY = 32;

  private static final int FEW_KEYS = 32;

  private final NavigableMap<Object, RowGroup> byKey = new TreeMap<>(SortedIndex::compare);

  /** Rows often arrive in runs of one key, and a run needs one search. */
  private @Nullable RowGroup latest;

  /** Null until a range is asked for, and again once many keys have come or gone. */
  private volatile @Nullable KeySample sample;

  SortedIndex(IndexSpec spec, RowNumbers rows) {
    super(spec, rows);
  }

  private static int compare(Object a, Object b) {
    return a instanceof Integer x && b instanceof Integer y ? x.compareTo(y) : Values.compare(a, b);
  }

  /**
   * The rows in a range. Null as soon as there are more than so many, or if the range has so many
   * keys that a scan would be quicker.
   */
  public @Nullable Candidates find(Range range, int most) {
    int affordable = Math.max(FEW_KEYS, rows.count() / ELEMENTS_FOR_A_KEY);
    if (byKey.size() > affordable && sample().keysIn(range) > Math.min(most, affordable)) {
      return null;
    }
    Candidates found = new Candidates();
    found.add(unfiled);
    boolean started = false;
    for (Map.Entry<Object, RowGroup> entry : from(range).entrySet()) {
      started = started || !range.startsAfter(entry.getKey());
      if (!started) {
        continue;
      } else if (range.endsBefore(entry.getKey()) || Numbers.isNaN(entry.getKey())) {
        break;
      }
      found.add(entry.getValue());
      if (found.estimate() > most) {
        return null;
      }
    }
    return found;
  }

  private KeySample sample() {
    KeySample known = sample;
    if (known == null) {
      known = new KeySample(byKey.keySet());
      sample = known;
    }
    return known;
  }

  private void countChangeOfKeys() {
    KeySample known = sample;
    if (known != null && known.isOutdatedByOneMoreChange()) {
      sample = null;
    }
  }

  /** The keys from the start of a range. One moment in several offsets is a run of keys. */
  private NavigableMap<Object, RowGroup> from(Range range) {
    Object start = range.low();
    if (start == null) {
      return byKey;
    } else if (!(start instanceof Integer || start instanceof String)) {
      for (Object key = byKey.lowerKey(start);
          key != null && !range.startsAfter(key);
          key = byKey.lowerKey(key)) {
        start = key;
      }
    }
    return byKey.tailMap(start, true);
  }

  /** Offers the rows of each key in sort order, for as long as the visitor wants more. */
  public void walk(boolean descending, boolean nullsFirst, Predicate<RowGroup> wantsMore) {
    if (nullsFirst && !wantsMore.test(nulls)) {
      return;
    }
    for (RowGroup group : (descending ? byKey.descendingMap() : byKey).values()) {
      if (!wantsMore.test(group)) {
        return;
      }
    }
    if (!nullsFirst) {
      boolean unused = wantsMore.test(nulls);
    }
  }

  @Override
  @Nullable RowGroup groupOf(Object key) {
    return byKey.get(key);
  }

  @Override
  boolean addRow(Object key, int row) {
    RowGroup group = latest;
    if (group == null || group.size() == 0 || !key.equals(group.key)) {
      group = byKey.computeIfAbsent(key, absent -> new RowGroup(absent, rows));
      latest = group;
      if (group.size() == 0) {
        countChangeOfKeys();
      }
    }
    group.add(row);
    return true;
  }

  @Override
  boolean removeRow(Object key, int row) {
    RowGroup group = byKey.get(key);
    if (group == null || !group.remove(row)) {
      return false;
    }
    if (group.size() == 0) {
      byKey.remove(key);
      countChangeOfKeys();
    }
    return true;
  }
}
