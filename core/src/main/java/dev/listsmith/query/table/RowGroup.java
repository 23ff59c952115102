package dev.listsmith.query.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The rows that have one key, in list order.
 *
 * <p>Half a table can share a key. In one array, each change in the middle would then move
 * thousands of rows. So they are kept in blocks of a bounded size, and a change moves rows within
 * one block. A block that is full is split in two, and one that is empty is dropped, unless it is
 * the only one.
 */
final class RowGroup {
  private static final int LARGEST_BLOCK = 256;

  /**
   * The slot of a block that holds its number of rows. The rows start at slot 1, so that number is
   * also the slot of the last row.
   */
  private static final int COUNT = 0;

  final @Nullable Object key;
  private final RowNumbers numbering;
  private int[][] blocks = {new int[2]};
  private int size;

  /** Shared with results, so it is replaced and never written. */
  private volatile Object @Nullable [] elements;

  RowGroup(@Nullable Object key, RowNumbers numbering) {
    this.key = key;
    this.numbering = numbering;
  }

  int size() {
    return size;
  }

  /** What so many groups take at most, with the arrays of elements that they may hand out. */
  static long bytesOf(int groups, int rows) {
    return 128L * groups + 12L * rows;
  }

  Object first() {
    return numbering.element(blocks[0][1]);
  }

  /** The first so many elements, which must be no more than there are. */
  Object[] first(int count) {
    Object[] first = new Object[count];
    int filled = 0;
    for (int b = 0; filled < count; b++) {
      int[] block = blocks[b];
      for (int i = 1; i <= block[COUNT] && filled < count; i++) {
        first[filled++] = numbering.element(block[i]);
      }
    }
    return first;
  }

  private long lastRank() {
    return lastRankIn(blocks[blocks.length - 1]);
  }

  private long lastRankIn(int[] block) {
    return numbering.rank(block[block[COUNT]]);
  }

  /** Adds the first so many rows. */
  void addRowsTo(Positions rows, int most) {
    int added = 0;
    for (int b = 0; b < blocks.length && added < most; b++) {
      int[] block = blocks[b];
      for (int i = 1; i <= block[COUNT] && added < most; i++, added++) {
        rows.add(block[i]);
      }
    }
  }

  Object[] elements() {
    Object[] known = elements;
    if (known == null) {
      known = first(size);
      elements = known;
    }
    return known;
  }

  void add(int row) {
    boolean last = size == 0 || lastRank() < numbering.rank(row);
    int b = last ? blocks.length - 1 : blockOf(row);
    if (blocks[b][COUNT] == LARGEST_BLOCK) {
      // Rows mostly arrive in list order, and then leave full blocks behind them.
      split(b, last ? LARGEST_BLOCK : LARGEST_BLOCK / 2);
      b += lastRankIn(blocks[b]) < numbering.rank(row) ? 1 : 0;
    }
    int[] block = blocks[b];
    int end = block[COUNT] + 1;
    if (end == block.length) {
      block = Arrays.copyOf(block, Math.min(end * 2, LARGEST_BLOCK + 1));
      blocks[b] = block;
    }
    int at = last ? end : numbering.search(block, 1, end, row);
    if (!last) {
      System.arraycopy(block, at, block, at + 1, end - at);
    }
    block[at] = row;
    block[COUNT]++;
    size++;
    forgetElements();
  }

  /** False if the row is not here. */
  boolean remove(int row) {
    int b = blockOf(row);
    int[] block = blocks[b];
    int at = numbering.search(block, 1, block[COUNT] + 1, row);
    if (at > block[COUNT] || block[at] != row) {
      return false;
    }
    System.arraycopy(block, at + 1, block, at, block[COUNT] - at);
    if (--block[COUNT] == 0 && blocks.length > 1) {
      int[][] fewer = Arrays.copyOf(blocks, blocks.length - 1);
      System.arraycopy(blocks, b + 1, fewer, b, fewer.length - b);
      blocks = fewer;
    } else if (block[COUNT] < block.length / 4 && block.length > 8) {
      blocks[b] = Arrays.copyOf(block, block.length / 2);
    }
    size--;
    forgetElements();
    return true;
  }

  /** As {@link Members#nearest}, from a position that is in the table. */
  int nearest(int from, int step) {
    int row = numbering.at(from);
    int b = blockOf(row);
    int at = numbering.search(blocks[b], 1, blocks[b][COUNT] + 1, row);
    if (at <= blocks[b][COUNT] && (step > 0 || blocks[b][at] == row)) {
      return numbering.position(blocks[b][at]);
    } else if (step > 0 || (at == 1 && b == 0)) {
      return Members.NONE;
    }
    return numbering.position(at > 1 ? blocks[b][at - 1] : blocks[b - 1][blocks[b - 1][COUNT]]);
  }

  /** The block in which a row is or belongs. */
  private int blockOf(int row) {
    int low = 0;
    int high = blocks.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lastRankIn(blocks[middle]) < numbering.rank(row)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Moves all but the first so many rows of a full block to a new one after it. */
  private void split(int b, int staying) {
    int[] second = new int[LARGEST_BLOCK + 1];
    second[COUNT] = LARGEST_BLOCK - staying;
    System.arraycopy(blocks[b], staying + 1, second, 1, second[COUNT]);
    blocks[b][COUNT] = staying;
    int[][] more = Arrays.copyOf(blocks, blocks.length + 1);
    System.arraycopy(blocks, b + 1, more, b + 2, blocks.length - b - 1);
    more[b + 1] = second;
    blocks = more;
  }

  private void forgetElements() {
    if (elements != null) { // spares a load the cost of a volatile write for each row
      elements = null;
    }
  }
}
