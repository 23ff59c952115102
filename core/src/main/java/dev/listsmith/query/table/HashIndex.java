package dev.listsmith.query.table;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that have a key in constant time.
 *
 * <p>It is a hash table without nodes: a key goes in the first free slot from the one that its hash
 * points to. A slot holds the hash and, if one row has the key, that row. Only a key that several
 * rows share gets a {@link RowGroup}. An {@code int} key is its own hash, so finding one touches a
 * single array.
 *
 * <p>Keys that collide make such a table slow, and they may come from outside. So it refuses a key
 * that lands too far from its slot, and {@link Indexes} puts another kind of index in its place.
 */
public final class HashIndex extends KeyedIndex {
  private static final int EMPTY = 0;
  private static final int MANY = -1;
  private static final int LONGEST_PROBE = 1024;
  private static final int MOST_EQUAL_HASHES = 32;

  /** For each slot, the hash in the high half; in the low half EMPTY, MANY or the row plus one. */
  private long[] slots;

  /**
   * For each slot, the group of MANY rows, or else the key; null for an {@code int} key. It has no
   * length until one is needed.
   */
  private @Nullable Object[] keys = {};

  private int used;
  private int groups;
  private boolean refusedAKey;
  private boolean onlyInts = true;

  HashIndex(IndexSpec spec, RowNumbers rows, Account account) {
    super(spec, rows, account);
    slots = new long[capacityFor(rows.count())];
  }

  /** The slot of a key, or a negative number if no row has it. */
  public int slotOf(int key) {
    int slot = firstWithHash(key);
    while (slot >= 0 && !onlyInts && keyAt(slot) != null) {
      slot = nextWithHash(key, slot);
    }
    return slot;
  }

  /** The slot of a key, or a negative number if no row has it. */
  public int slotOf(Object key) {
    if (key instanceof Integer small) {
      return slotOf(small.intValue());
    }
    int hash = hashOf(key);
    int slot = firstWithHash(hash);
    while (slot >= 0 && !CompositeKey.same(key, keyAt(slot))) {
      slot = nextWithHash(hash, slot);
    }
    return slot;
  }

  /** The first slot whose key has the hash, or a negative number if there is none. */
  public int firstWithHash(int hash) {
    return probe(hash, home(hash, slots.length));
  }

  /** The next such slot. */
  public int nextWithHash(int hash, int slot) {
    return probe(hash, next(slot, slots.length));
  }

  private int probe(int hash, int from) {
    long[] table = slots;
    for (int slot = from; ; slot = next(slot, table.length)) {
      long entry = table[slot];
      if ((int) entry == EMPTY) {
        return ~slot;
      } else if ((int) (entry >>> 32) == hash) {
        return slot;
      }
    }
  }

  /** Notes a use, in which the first so many rows of a slot were wanted. */
  public void creditLookUp(int wanted, int slot) {
    if (account.awaitsUse()) {
      credit(readsToFind(wanted, count(slot), rows.count()));
    }
  }

  public int count(int slot) {
    return slot < 0 ? 0 : (int) slots[slot] == MANY ? sharedGroupAt(slot).size() : 1;
  }

  public @Nullable Object first(int slot) {
    if (slot < 0) {
      return null;
    }
    int entry = (int) slots[slot];
    return entry == MANY ? sharedGroupAt(slot).first() : rows.element(entry - 1);
  }

  /** The first so many elements that have the key. */
  public Table first(int slot, int most) {
    return most >= count(slot) ? all(slot) : Table.owning(sharedGroupAt(slot).first(most));
  }

  private Table all(int slot) {
    Object[] elements;
    if (slot < 0) {
      elements = new Object[0];
    } else {
      int entry = (int) slots[slot];
      elements =
          entry == MANY ? sharedGroupAt(slot).elements() : new Object[] {rows.element(entry - 1)};
    }
    return Table.sharing(elements, elements.length);
  }

  /** A key that one row has is in no group, and none is made for it. */
  @Override
  public Positions positionsOf(Object key) {
    int slot = slotOf(key);
    if (!hasAllUnderTheirKeys() || (slot >= 0 && (int) slots[slot] == MANY)) {
      return super.positionsOf(key);
    }
    return new Positions(
        new int[] {slot < 0 ? 0 : rows.position((int) slots[slot] - 1)}, count(slot));
  }

  @Override
  public @Nullable RowGroup groupOf(Object key) {
    int slot = slotOf(key);
    return slot < 0 ? null : groupAt(slot);
  }

  private RowGroup groupAt(int slot) {
    if ((int) slots[slot] == MANY) {
      return sharedGroupAt(slot);
    }
    RowGroup one = new RowGroup(keyOrGroupAt(slot), rows);
    one.add((int) slots[slot] - 1);
    return one;
  }

  @Override
  boolean addRow(Object key, int row) {
    int slot = slotOf(key);
    if (slot >= 0) {
      RowGroup many = groupAt(slot);
      many.add(row);
      if ((int) slots[slot] != MANY) {
        setKeyOrGroup(slot, many);
        groups++;
        slots[slot] |= Integer.toUnsignedLong(MANY);
      }
      return true;
    }
    int hash = hashOf(key);
    if (isCrowded(hash, ~slot)) {
      refusedAKey = true;
      return false;
    }
    slots[~slot] = ((long) hash << 32) | (row + 1L);
    if (!(key instanceof Integer)) {
      setKeyOrGroup(~slot, key);
      onlyInts = false;
      bytesOfTexts += spec.bytesOfTextsIn(key);
    }
    if (++used > slots.length * 0.7) {
      resize(capacityFor(used + used / 2));
    }
    return true;
  }

  @Override
  public long bytes() {
    long ofKeys = onlyInts ? 0 : (long) used * spec.bytesOfKey() + bytesOfTexts;
    int inGroups = rows.count() - used + groups;
    return 8L * slots.length + 4L * keys.length + ofKeys + RowGroup.bytesOf(groups + 2, inGroups);
  }

  boolean hasRefusedAKey() {
    return refusedAKey;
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
  boolean removeRow(Object key, int row) {
    int slot = slotOf(key);
    int entry = slot < 0 ? EMPTY : (int) slots[slot];
    if (entry == MANY ? !sharedGroupAt(slot).remove(row) : entry != row + 1) {
      return false;
    }
    if (entry != MANY || sharedGroupAt(slot).size() == 0) {
      groups -= entry == MANY ? 1 : 0;
      bytesOfTexts -= spec.bytesOfTextsIn(key);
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
        setKeyOrGroup(hole, keyOrGroupAt(at));
        hole = at;
      }
    }
    slots[hole] = EMPTY;
    setKeyOrGroup(hole, null);
    used--;
  }

  /** Gives back the room that a build did not need. */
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
        setKeyOrGroup(slot, oldKeys.length == 0 ? null : oldKeys[old]);
      }
    }
  }

  /** The key in a slot; null if it is an {@code int}. */
  public @Nullable Object keyAt(int slot) {
    Object held = keyOrGroupAt(slot);
    return held instanceof RowGroup many ? many.key : held;
  }

  private @Nullable Object keyOrGroupAt(int slot) {
    return slot < keys.length ? keys[slot] : null;
  }

  private void setKeyOrGroup(int slot, @Nullable Object keyOrGroup) {
    if (keys.length == 0 && keyOrGroup != null) {
      keys = new Object[slots.length];
    }
    if (keys.length > 0) {
      keys[slot] = keyOrGroup;
    }
  }

  private RowGroup sharedGroupAt(int slot) {
    return (RowGroup) Objects.requireNonNull(keys[slot]);
  }

  /** Naming the commonest classes lets the JIT inline their {@code hashCode}. */
  static int hashOf(Object key) {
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
