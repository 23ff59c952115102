package dev.listsmith.query.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A cache for keys that come from outside, and so may be endless. When it is full it is emptied:
 * the keys that are in use are soon put back.
 *
 * <p>It is asked at every {@code where} and {@code call}. So it is a hash table of its own, whose
 * {@link #get} is short enough to be inlined: the JIT then knows the class of the key, and need not
 * even allocate it. A reader takes no lock, and at worst misses an entry that was just put.
 */
public final class BoundedCache<K, V> {

  private static final int FEWEST_SLOTS = 8;

  private record Entry(int hash, Object key, Object value) {}

  private final int capacity;

  /** An entry is in the first free slot from its hash on. At least half the slots are free. */
  private volatile @Nullable Entry[] slots = new Entry[FEWEST_SLOTS];

  private int size;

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
        return (V) entry.value;
      }
    }
  }

  /** Keeps a value, in the place of any other for that key, and gives it back. */
  public synchronized V put(K key, V value) {
    if (size >= capacity) {
      slots = new Entry[FEWEST_SLOTS];
      size = 0;
    } else if (size >= slots.length / 2) {
      slots = doubled(slots);
    }
    size += file(new Entry(key.hashCode(), key, value), slots) ? 1 : 0;
    return value;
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
