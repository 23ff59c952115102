package dev.listsmith.query.jit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cache for keys that come from outside, and so may be endless. It has room for so many new keys,
 * beside as many old ones. When the new are full, those of both that were used most become the old,
 * and the others are dropped. So a flood of keys does not drive out what is busy, whose classes
 * would have to be made again.
 *
 * <p>It is asked at every {@code where} and {@code call}. So it is a hash table of its own, whose
 * {@link #get} is short enough to be inlined: the JIT then knows the class of the key, and need not
 * even allocate it. A reader takes no lock, and at worst misses an entry that was just put.
 */
public final class BoundedCache<K, V> {

  private static final int FEWEST_SLOTS = 8;

  /** Counting stops here, so that the readers of a busy entry write nothing. */
  private static final int MOST_USES = 64;

  /** After so many sweeps the counts are halved, so that what is no longer used goes in the end. */
  private static final int SWEEPS_TO_HALVE = 256;

  private static final class Entry {
    final int hash;
    final Object key;
    final Object value;

    /** Racing readers may lose a count. */
    int uses;

    Entry(Object key, Object value) {
      this.hash = key.hashCode();
      this.key = key;
      this.value = value;
    }
  }

  private final int capacity;

  /** An entry is in the first free slot from its hash on. At least half the slots are free. */
  private volatile @Nullable Entry[] slots = new Entry[FEWEST_SLOTS];

  private int size;
  private int newKeys;
  private int sweeps;

  public BoundedCache(int capacity) {
    this.capacity = capacity;
  }

  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // put takes nothing else
  public @Nullable V get(K key) {
    int hash = key.hashCode();
    @Nullable Entry[] table = slots;
    for (int slot = home(hash); ; slot++) {
      Entry entry = table[slot & (table.length - 1)];
      if (entry == null) {
        return null;
      } else if (entry.hash == hash && (key == entry.key || key.equals(entry.key))) {
        if (entry.uses < MOST_USES) {
          entry.uses++;
        }
        return (V) entry.value;
      }
    }
  }

  /** Keeps a value, in the place of any other for that key, and gives it back. */
  public synchronized V put(K key, V value) {
    if (newKeys >= capacity) {
      sweep();
    }
    if (size >= slots.length / 2) {
      slots = doubled(slots);
    }
    if (file(new Entry(key, value), slots)) {
      size++;
      newKeys++;
    }
    return value;
  }

  private void sweep() {
    // Each count is read once, since a sort fails if a reader changes one meanwhile.
    record Ranked(int uses, Entry entry) {}
    List<Ranked> used = new ArrayList<>();
    boolean halve = ++sweeps % SWEEPS_TO_HALVE == 0;
    for (Entry entry : slots) {
      if (entry != null && entry.uses > 0) {
        used.add(new Ranked(entry.uses, entry));
        entry.uses /= halve ? 2 : 1;
      }
    }
    used.sort(Comparator.comparingInt(Ranked::uses).reversed());
    List<Ranked> kept = used.subList(0, Math.min(used.size(), capacity));
    @Nullable Entry[] table = new Entry[slots.length];
    kept.forEach(ranked -> file(ranked.entry(), table));
    slots = table;
    size = kept.size();
    newKeys = 0;
  }

  private static @Nullable Entry[] doubled(@Nullable Entry[] table) {
    @Nullable Entry[] larger = new Entry[2 * table.length];
    for (Entry entry : table) {
      if (entry != null) {
        file(entry, larger);
      }
    }
    return larger;
  }

  /** False if the entry has replaced another. */
  private static boolean file(Entry entry, @Nullable Entry[] table) {
    for (int slot = home(entry.hash); ; slot++) {
      Entry other = table[slot & (table.length - 1)];
      if (other == null || (other.hash == entry.hash && entry.key.equals(other.key))) {
        table[slot & (table.length - 1)] = entry;
        return other == null;
      }
    }
  }

  /** Spreads the hash by the golden ratio, so that similar keys do not queue up. */
  private static int home(int hash) {
    return (hash * 0x9E3779B9) >>> 16;
  }
}
