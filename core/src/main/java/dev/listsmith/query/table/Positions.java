package dev.listsmith.query.table;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** A growing list of positions in a table. */
public final class Positions {
  private int[] values;
  private int size;

  public Positions(int capacity) {
    this(new int[capacity], 0);
  }

  /** Takes over the start of an array. */
  public Positions(int[] values, int size) {
    this.values = values;
    this.size = size;
  }

  /** The positions from zero up to a size. */
  public static Positions upTo(int size) {
    int[] all = new int[size];
    for (int position = 0; position < size; position++) {
      all[position] = position;
    }
    return new Positions(all, size);
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  /** As {@code Arrays.binarySearch}, for positions that ascend. */
  public int searchInOrder(int position) {
    return Arrays.binarySearch(values, 0, size, position);
  }

  /** The nth number from zero that is not among these positions, which ascend. */
  public int nthAbsent(int nth) {
    int passed = 0;
    for (int high = size; passed < high; ) {
      int middle = (passed + high) >>> 1;
      if (values[middle] - middle <= nth) {
        passed = middle + 1;
      } else {
        high = middle;
      }
    }
    return nth + passed;
  }

  public void add(int position) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.max(8, size * 2));
    }
    values[size++] = position;
  }

  /** Whether there are some, and each is one more than the last. */
  public boolean areOneRun() {
    int strays = 0;
    for (int i = 0; i < size; i++) {
      strays |= values[i] - values[0] - i;
    }
    return size > 0 && strays == 0;
  }

  /** Keeps at most the first so many. */
  public Positions limit(int most) {
    size = Math.min(size, most);
    return this;
  }

  Positions replaceAll(IntUnaryOperator replacement) {
    for (int i = 0; i < size; i++) {
      values[i] = replacement.applyAsInt(values[i]);
    }
    return this;
  }

  /** Keeps those that pass a test, in order, and stops testing once it has enough. */
  public Positions retain(IntPredicate test, int most) {
    int kept = 0;
    for (int i = 0; i < size && kept < most; i++) {
      if (test.test(values[i])) {
        values[kept++] = values[i];
      }
    }
    size = kept;
    return this;
  }

  /** Puts them in list order, each once. */
  public Positions inListOrder() {
    if (size < 2) {
      return this;
    }
    int greatest = 0;
    for (int i = 0; i < size; i++) {
      greatest = Math.max(greatest, values[i]);
    }
    return size >= Long.SIZE && greatest / Long.SIZE <= size ? byMarking(greatest) : bySorting();
  }

  /** Takes linear time, which suits positions that lie close together. */
  private Positions byMarking(int greatest) {
    long[] marks = new long[greatest / Long.SIZE + 1];
    for (int i = 0; i < size; i++) {
      marks[values[i] / Long.SIZE] |= 1L << (values[i] % Long.SIZE);
    }
    size = 0;
    for (int word = 0; word < marks.length; word++) {
      for (long left = marks[word]; left != 0; left &= left - 1) {
        values[size++] = word * Long.SIZE + Long.numberOfTrailingZeros(left);
      }
    }
    return this;
  }

  private Positions bySorting() {
    Arrays.sort(values, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (kept == 0 || values[i] != values[kept - 1]) {
        values[kept++] = values[i];
      }
    }
    size = kept;
    return this;
  }
}
