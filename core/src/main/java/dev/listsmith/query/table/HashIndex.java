package dev.listsmith.query.table;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An open-addressed table of row numbers, with linear probing. An {@code int} key is its own hash,
 * so finding one touches a single array. When keys collide too much it gives up, and a sorted index
 * or a scan takes its place.
 */
public final class HashIndex extends Index {
  private static final int EMPTY = 0;
  private static final int MANY = -1;
  private static final int LONGEST_PROBE = 1024;
  private static final int MOST_EQUAL_HASHES = 32;

  /** For each slot, the hash in the high half; in the low half EMPTY, MANY or the row plus one. */
  private long[] slots;

  /**
   * For each slot, the postings of MANY rows, or else the key; null for an {@code int} key. It has
   * no length until one is needed.
   */
  private @Nullable Object[] keys = {};

  private int used;
  private boolean onlyInts = true;

  HashIndex(IndexSpec spec, Rows rows, int expected) {
    super(spec, rows);
    slots = new long[capacityFor(expected)];
  }

  /** The slot of a key, or a negative number if no row has it. */
  public int slotOf(int key) {
    long[] table = slots;
    for (int slot = home(key, table.length); ; slot = next(slot, table.length)) {
      long entry = table[slot];
      if ((int) entry == EMPTY) {
        return ~slot;
      } else if ((int) (entry >>> 32) == key && (onlyInts || keyAt(slot) == null)) {
        return slot;
      }
    }
  }

  /** The slot of a key, or a negative number if no row has it. */
  public int slotOf(Object key) {
    if (key instanceof Integer small) {
      return slotOf(small.intValue());
    }
    long[] table = slots;
    int hash = hashOf(key);
    for (int slot = home(hash, table.length); ; slot = next(slot, table.length)) {
      long entry = table[slot];
      if ((int) entry == EMPTY) {
        return ~slot;
      } else if ((int) (entry >>> 32) == hash) {
        Object found = keyAt(slot);
        if (found == key || (key instanceof String text ? text.equals(found) : key.equals(found))) {
          return slot;
        }
      }
    }
  }

  public int count(int slot) {
    return slot < 0 ? 0 : (int) slots[slot] == MANY ? manyAt(slot).size() : 1;
  }

  public @Nullable Object first(int slot) {
    if (slot < 0) {
      return null;
    }
    int entry = (int) slots[slot];
    return entry == MANY ? manyAt(slot).first() : rows.element(entry - 1);
  }

  public Table all(int slot) {
    Object[] elements;
    if (slot < 0) {
      elements = new Object[0];
    } else {
      int entry = (int) slots[slot];
      elements = entry == MANY ? manyAt(slot).elements() : new Object[] {rows.element(entry - 1)};
    }
    return Table.sharing(elements, elements.length);
  }

  @Override
  @Nullable Postings postings(Object key) {
    int slot = slotOf(key);
    return slot < 0 ? null : postingsAt(slot);
  }

  private Postings postingsAt(int slot) {
    if ((int) slots[slot] == MANY) {
      return manyAt(slot);
    }
    Postings one = new Postings(attached(slot), rows);
    one.add((int) slots[slot] - 1);
    return one;
  }

  @Override
  boolean link(Object key, int row) {
    int slot = slotOf(key);
    if (slot >= 0) {
      Postings many = postingsAt(slot);
      many.add(row);
      if ((int) slots[slot] != MANY) {
        attach(slot, many);
        slots[slot] |= Integer.toUnsignedLong(MANY);
      }
      return true;
    }
    int hash = hashOf(key);
    if (isCrowded(hash, ~slot)) {
      return false;
    }
    slots[~slot] = ((long) hash << 32) | (row + 1L);
    if (!(key instanceof Integer)) {
      attach(~slot, key);
      onlyInts = false;
    }
    if (++used > slots.length * 0.7) {
      resize(capacityFor(used + used / 2));
    }
    return true;
  }

  private boolean isCrowded(int hash, int free) {
    int distance = free - home(hash, slots.length);
    if (distance >= 0 && distance <= MOST_EQUAL_HASHES) {
      return false;
    }
    int probes = 0;
    int equalHashes = 0;
    for (int slot = home(hash, slots.length); slot != free; slot = next(slot, slots.length)) {
      probes++;
      equalHashes += (int) (slots[slot] >>> 32) == hash ? 1 : 0;
    }
    return probes > LONGEST_PROBE || equalHashes > MOST_EQUAL_HASHES;
  }

  @Override
  boolean unlink(Object key, int row) {
    int slot = slotOf(key);
    int entry = slot < 0 ? EMPTY : (int) slots[slot];
    if (entry == MANY ? !manyAt(slot).remove(row) : entry != row + 1) {
      return false;
    }
    if (entry != MANY || manyAt(slot).size() == 0) {
      vacate(slot);
    }
    return true;
  }

  /** Moves later entries back over the hole, so that no probe stops short. */
  private void vacate(int slot) {
    int hole = slot;
    for (int at = next(hole, slots.length); (int) slots[at] != EMPTY; at = next(at, slots.length)) {
      int home = home((int) (slots[at] >>> 32), slots.length);
      boolean reachable = hole < at ? (home > hole && home <= at) : (home > hole || home <= at);
      if (!reachable) {
        slots[hole] = slots[at];
        attach(hole, attached(at));
        hole = at;
      }
    }
    slots[hole] = EMPTY;
    attach(hole, null);
    used--;
  }

  @Override
  void trim() {
    if (slots.length > 2L * capacityFor(used)) {
      resize(capacityFor(used));
    }
  }

  private void resize(int capacity) {
    long[] oldSlots = slots;
    @Nullable Object[] oldKeys = keys;
    slots = new long[capacity];
    keys = new Object[oldKeys.length == 0 ? 0 : capacity];
    for (int old = 0; old < oldSlots.length; old++) {
      if ((int) oldSlots[old] != EMPTY) {
        int slot = home((int) (oldSlots[old] >>> 32), capacity);
        while ((int) slots[slot] != EMPTY) {
          slot = next(slot, capacity);
        }
        slots[slot] = oldSlots[old];
        attach(slot, oldKeys.length == 0 ? null : oldKeys[old]);
      }
    }
  }

  private @Nullable Object keyAt(int slot) {
    Object attached = attached(slot);
    return attached instanceof Postings many ? many.key : attached;
  }

  private @Nullable Object attached(int slot) {
    return slot < keys.length ? keys[slot] : null;
  }

  private void attach(int slot, @Nullable Object keyOrPostings) {
    if (keys.length == 0 && keyOrPostings != null) {
      keys = new Object[slots.length];
    }
    if (keys.length > 0) {
      keys[slot] = keyOrPostings;
    }
  }

  private Postings manyAt(int slot) {
    return (Postings) Objects.requireNonNull(keys[slot]);
  }

  /** The tests spare the commonest keys a call through a table of methods. */
  private static int hashOf(Object key) {
    if (key instanceof Integer small) {
      return small;
    }
    return key instanceof String text ? text.hashCode() : key.hashCode();
  }

  /** Spreads the hash by the golden ratio, then scales it, so any capacity will do. */
  private static int home(int hash, int capacity) {
    return (int) ((Integer.toUnsignedLong(hash * 0x9E3779B9) * capacity) >>> 32);
  }

  private static int next(int slot, int capacity) {
    return slot + 1 == capacity ? 0 : slot + 1;
  }

  private static int capacityFor(int keyCount) {
    return keyCount + keyCount / 2 + 8;
  }
}
