package dev.listsmith.query.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some rows with their keys, in arrays side by side. A null key comes before any other. */
final class Block {
  private static final long[] NO_CODES = {};
  private static final Object[] NO_KEYS = {};

  private final Coding coding;

  /** A row whose key is null is held as its complement, since no code is left to say so. */
  private int[] rows = {};

  private long[] codes = NO_CODES;
  private @Nullable Object[] keys = NO_KEYS;
  private int size;

  Block(Coding coding, int capacity) {
    this.coding = coding;
    resize(capacity);
  }

  int size() {
    return size;
  }

  int row(int at) {
    return rows[at] < 0 ? ~rows[at] : rows[at];
  }

  @Nullable Object key(int at) {
    if (rows[at] < 0) {
      return null;
    }
    return coding.holdsKeys() ? keys[at] : coding.keyOf(codes[at]);
  }

  /** Compares the key at a place with a given one, whose code is given too. */
  int compare(int at, @Nullable Object key, long code) {
    if (rows[at] < 0 || key == null) {
      return Boolean.compare(rows[at] >= 0, key != null);
    }
    return coding.holdsKeys() ? coding.compare(keys[at], key) : Long.compare(codes[at], code);
  }

  int compare(int at, Block other, int otherAt) {
    if (rows[at] < 0 || other.rows[otherAt] < 0) {
      return Boolean.compare(rows[at] >= 0, other.rows[otherAt] >= 0);
    }
    return coding.holdsKeys()
        ? coding.compare(keys[at], other.keys[otherAt])
        : Long.compare(codes[at], other.codes[otherAt]);
  }

  void insert(int at, @Nullable Object key, int row) {
    if (size == rows.length) {
      resize(size + size / 2 + 1);
    }
    copy(at, this, at + 1, size - at);
    rows[at] = key == null ? ~row : row;
    if (coding.holdsKeys()) {
      keys[at] = key;
    } else if (key != null) {
      codes[at] = coding.codeOf(key);
    }
    size++;
  }

  void remove(int at) {
    copy(at + 1, this, at, size - at - 1);
    size--;
    if (coding.holdsKeys()) {
      keys[size] = null;
    }
    if (size < rows.length / 2 - 2) {
      resize(size + size / 2);
    }
  }

  void addRowsTo(Positions found, int from, int to) {
    for (int at = from; at < to; at++) {
      found.add(row(at));
    }
  }

  /** A new block of some of these rows. */
  Block part(int from, int to) {
    Block part = new Block(coding, to - from);
    copy(from, part, 0, to - from);
    part.size = to - from;
    return part;
  }

  void append(Block other) {
    resize(size + other.size);
    other.copy(0, this, size, other.size);
    size += other.size;
  }

  /** Sorts by key, and leaves rows that tie in their order. Sorted rows cost one pass. */
  void sort() {
    sort(0, size, new Block(coding, 0));
  }

  private void sort(int from, int to, Block spare) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(from, middle, spare);
    sort(middle, to, spare);
    if (compare(middle - 1, this, middle) <= 0) {
      return;
    }
    int leftCount = middle - from;
    if (spare.rows.length < leftCount) {
      spare.resize(leftCount);
    }
    copy(from, spare, 0, leftCount);
    int left = 0;
    int filled = from;
    for (int right = middle; left < leftCount && right < to; filled++) {
      if (compare(right, spare, left) < 0) {
        copyOne(right++, this, filled);
      } else {
        spare.copyOne(left++, this, filled);
      }
    }
    spare.copy(left, this, filled, leftCount - left);
  }

  private void copyOne(int from, Block target, int to) {
    target.rows[to] = rows[from];
    if (coding.holdsKeys()) {
      target.keys[to] = keys[from];
    } else {
      target.codes[to] = codes[from];
    }
  }

  private void copy(int from, Block target, int to, int count) {
    if (count == 0) {
      return;
    }
    System.arraycopy(rows, from, target.rows, to, count);
    if (coding.holdsKeys()) {
      System.arraycopy(keys, from, target.keys, to, count);
    } else {
      System.arraycopy(codes, from, target.codes, to, count);
    }
  }

  private void resize(int capacity) {
    rows = Arrays.copyOf(rows, capacity);
    if (coding.holdsKeys()) {
      keys = Arrays.copyOf(keys, capacity);
    } else {
      codes = Arrays.copyOf(codes, capacity);
    }
  }
}
