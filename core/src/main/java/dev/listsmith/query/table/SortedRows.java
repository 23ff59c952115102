package dev.listsmith.query.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rows in the order of their keys, and in list order where those tie.
 *
 * <p>They are kept in {@linkplain Block blocks} of a bounded size, none of them empty, so a change
 * moves rows within one block. A <em>place</em> is the number of a block and a row's index in it,
 * in one {@code long} that rises with the order. The place after the last row starts a block that
 * does not exist.
 */
final class SortedRows extends KeyOrder {
  private static final int LARGEST_BLOCK = 256;

  /** Is true of all rows up to some place, and of none from there on. */
  private interface Before {
    boolean test(Block block, int at);
  }

  private final Coding coding;
  private final RowNumbers numbering;
  private final List<Block> blocks = new ArrayList<>(1);

  SortedRows(Coding coding, RowNumbers numbering) {
    this.coding = coding;
    this.numbering = numbering;
  }

  /** Takes in its first rows, which are given in list order. */
  void fill(Block all) {
    all.sort();
    for (int from = 0; from < all.size(); from += LARGEST_BLOCK) {
      blocks.add(all.part(from, Math.min(all.size(), from + LARGEST_BLOCK)));
    }
  }

  boolean isEmpty() {
    return blocks.isEmpty();
  }

  /** Gives the place that the row has now, or -1 if that would have to be sought. */
  long add(@Nullable Object key, int row) {
    long place = placeOf(key, row);
    if (isEmpty() || (place == end() && blockAt(previous(place)).size() == LARGEST_BLOCK)) {
      blocks.add(new Block(coding, 1)); // keys that arrive in order leave full blocks behind them
    } else if (place == end()) {
      place = previous(place) + 1;
    }
    Block block = blockAt(place);
    block.insert((int) place, key, row);
    if (block.size() > LARGEST_BLOCK) {
      blocks.set(numberOf(place), block.part(0, LARGEST_BLOCK / 2));
      blocks.add(numberOf(place) + 1, block.part(LARGEST_BLOCK / 2, block.size()));
      return -1;
    }
    return place;
  }

  /** False if the row is not under that key. */
  boolean remove(@Nullable Object key, int row) {
    long place = placeOf(key, row);
    if (!holds(place, row)) {
      return false;
    }
    int number = numberOf(place);
    blocks.get(number).remove((int) place);
    if (blocks.get(number).size() == 0) {
      blocks.remove(number);
    } else {
      joinIfSmall(number);
      joinIfSmall(number - 1);
    }
    return true;
  }

  private void joinIfSmall(int first) {
    if (first >= 0
        && first + 1 < blocks.size()
        && blocks.get(first).size() + blocks.get(first + 1).size() <= LARGEST_BLOCK / 2) {
      blocks.get(first).append(blocks.remove(first + 1));
    }
  }

  /** Where a row with this key is or belongs. */
  long placeOf(@Nullable Object key, int row) {
    return placeOf(key, numbering.rank(row));
  }

  private long placeOf(@Nullable Object key, long rank) {
    long code = key == null ? 0 : coding.codeOf(key);
    return search(
        (block, at) -> {
          int order = block.compare(at, key, code);
          return order != 0 ? order < 0 : numbering.rank(block.row(at)) < rank;
        });
  }

  @Override
  long placeAfter(Predicate<Object> passed) {
    return search(
        (block, at) -> {
          Object key = block.key(at);
          return key == null || passed.test(key);
        });
  }

  private long search(Before before) {
    int number = 0;
    for (int high = blocks.size(); number < high; ) {
      int middle = (number + high) >>> 1;
      Block block = blocks.get(middle);
      if (before.test(block, block.size() - 1)) {
        number = middle + 1;
      } else {
        high = middle;
      }
    }
    int at = 0;
    for (int high = number < blocks.size() ? blocks.get(number).size() - 1 : 0; at < high; ) {
      int middle = (at + high) >>> 1;
      if (before.test(blocks.get(number), middle)) {
        at = middle + 1;
      } else {
        high = middle;
      }
    }
    return place(number, at);
  }

  boolean holds(long place, int row) {
    return place < end() && rowAt(place) == row;
  }

  /** Offers the rows on one side of a place, nearest first, while more are wanted. */
  void walkFrom(long start, boolean descending, IntPredicate wantsMore) {
    long last = descending ? 0 : previous(end());
    for (long place = start; place != last; ) {
      place = descending ? previous(place) : next(place);
      if (!wantsMore.test(rowAt(place))) {
        return;
      }
    }
  }

  /** A key of one row needs no search. */
  @Override
  Slice tiesOf(long place, boolean isLast) {
    long beside = isLast ? previous(place) : next(place);
    Block block = blockAt(place);
    if (beside < 0
        || beside == end()
        || block.compare((int) place, blockAt(beside), (int) beside) != 0) {
      return slice(place, next(place));
    }
    Object key = block.key((int) place);
    return isLast
        ? slice(placeOf(key, Long.MIN_VALUE), next(place))
        : slice(place, placeOf(key, Long.MAX_VALUE));
  }

  private int rowAt(long place) {
    return blockAt(place).row((int) place);
  }

  private long next(long place) {
    return (int) place + 1 < blockAt(place).size() ? place + 1 : place(numberOf(place) + 1, 0);
  }

  /** It is negative before the first row. */
  @Override
  long previous(long place) {
    int before = numberOf(place) - 1;
    return (int) place > 0 || before < 0 ? place - 1 : place(before, blocks.get(before).size() - 1);
  }

  @Override
  long end() {
    return place(blocks.size(), 0);
  }

  private Block blockAt(long place) {
    return blocks.get(numberOf(place));
  }

  private static int numberOf(long place) {
    return (int) (place >> Integer.SIZE);
  }

  private static long place(int number, int at) {
    return ((long) number << Integer.SIZE) + at;
  }

  @Override
  Slice slice(long from, long to) {
    return new OfBlocks(from, to);
  }

  /** A slice that may span several blocks. */
  final class OfBlocks extends Slice {
    private OfBlocks(long from, long to) {
      super(from, to);
    }

    @Override
    void addTo(Candidates found) {
      found.add(this);
    }

    int size() {
      int size = (int) to - (int) from;
      for (int number = numberOf(from); number < numberOf(to); number++) {
        size += blocks.get(number).size();
      }
      return size;
    }

    @Override
    void walk(IntPredicate wantsMore) {
      for (long start = from; start < to; start = place(numberOf(start) + 1, 0)) {
        Block block = blockAt(start);
        int end = numberOf(start) == numberOf(to) ? (int) to : block.size();
        for (int at = (int) start; at < end; at++) {
          if (!wantsMore.test(block.row(at))) {
            return;
          }
        }
      }
    }

    void addRowsTo(Positions rows) {
      for (long start = from; start < to; start = place(numberOf(start) + 1, 0)) {
        Block block = blockAt(start);
        block.addRowsTo(
            rows, (int) start, numberOf(start) == numberOf(to) ? (int) to : block.size());
      }
    }
  }
}
