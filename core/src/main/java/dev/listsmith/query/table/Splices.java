package dev.listsmith.query.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A change to a list, as an immutable list of splices. Each has a position, the elements that leave
 * from there, and those that enter in their place.
 *
 * <p>The splices ascend and do not overlap, and their positions are those of the list before the
 * change. They are kept in three flat arrays, so that a change at a million places makes no million
 * objects. Nobody may write to an array that was given to this class, or that it gives out.
 */
public final class Splices {
  public static final Object[] NOTHING = {};
  public static final Splices NONE = new Builder(0).build(NOTHING, NOTHING);

  // Each splice has these three numbers. The first two come once more, to end the last splice.
  static final int FIRST_LEAVING = 0;
  static final int FIRST_ENTERING = 1;
  static final int AT = 2;
  static final int STRIDE = 3;

  // Most changes are of one element. They share these, and differ only in their offset.
  private static final int[] INSERT_ONE = {0, 0, 0, 0, 1};
  private static final int[] REPLACE_ONE = {0, 0, 0, 1, 1};
  private static final int[] REMOVE_ONE = {0, 0, 0, 1, 0};

  final int count;

  /** What to add to each position in {@link #bounds}. */
  final int offset;

  final int[] bounds;
  final Object[] leaving;
  final Object[] entering;

  private Splices(int count, int offset, int[] bounds, Object[] leaving, Object[] entering) {
    this.count = count;
    this.offset = offset;
    this.bounds = bounds;
    this.leaving = leaving;
    this.entering = entering;
  }

  /** One splice. */
  public static Splices of(int at, Object[] leaving, Object[] entering) {
    int[] bounds =
        leaving.length + entering.length == 1
            ? (leaving.length == 0 ? INSERT_ONE : REMOVE_ONE)
            : leaving.length == 1 && entering.length == 1
                ? REPLACE_ONE
                : new int[] {0, 0, 0, leaving.length, entering.length};
    return new Splices(1, at, bounds, leaving, entering);
  }

  /** The removal of the elements at some positions, which ascend. */
  public static Splices removing(Positions positions, Object[] leaving) {
    Builder places = new Builder(1);
    for (int i = 0; i < positions.size(); i++) {
      places.add(positions.get(i), 1, 0);
    }
    return places.build(leaving, NOTHING);
  }

  public int count() {
    return count;
  }

  public int at(int splice) {
    return offset + bounds[splice * STRIDE + AT];
  }

  /** Where a splice starts once the earlier ones are made. */
  public int atInOutcome(int splice) {
    return at(splice) + firstEntering(splice) - firstLeaving(splice);
  }

  /** How many elements leave in a splice. */
  public int leaves(int splice) {
    return firstLeaving(splice + 1) - firstLeaving(splice);
  }

  /** How many elements enter in a splice. */
  public int enters(int splice) {
    return firstEntering(splice + 1) - firstEntering(splice);
  }

  /** Where a splice's part of {@link #leaving()} starts. */
  public int firstLeaving(int splice) {
    return bounds[splice * STRIDE + FIRST_LEAVING];
  }

  /** Where a splice's part of {@link #entering()} starts. */
  public int firstEntering(int splice) {
    return bounds[splice * STRIDE + FIRST_ENTERING];
  }

  /** All that leaves, in list order. An element that moves both leaves and enters. */
  public Object[] leaving() {
    return leaving;
  }

  /** All that enters, in list order. */
  public Object[] entering() {
    return entering;
  }

  public List<Object> leaving(int splice) {
    return Arrays.asList(leaving).subList(firstLeaving(splice), firstLeaving(splice + 1));
  }

  public List<Object> entering(int splice) {
    return Arrays.asList(entering).subList(firstEntering(splice), firstEntering(splice + 1));
  }

  public int growth() {
    return entering.length - leaving.length;
  }

  public boolean isEmpty() {
    return leaving.length == 0 && entering.length == 0;
  }

  /**
   * How far the change moves the longest run of elements that it keeps, in a list of some size. It
   * is cheapest to leave that run where it is stored, and to move the others around it.
   */
  int shiftOfLongestRun(int size) {
    int longest = at(0);
    int shift = 0;
    for (int next = 1; next <= count; next++) {
      int length = (next < count ? at(next) : size) - at(next - 1) - leaves(next - 1);
      if (length > longest) {
        longest = length;
        shift = firstEntering(next) - firstLeaving(next);
      }
    }
    return shift;
  }

  /** The splice that has the element at an index of {@link #entering()}. */
  public int spliceOfEntering(int index) {
    return lastUpTo(index, this::firstEntering);
  }

  /** The position that the element at an index of {@link #entering()} will have. */
  public int positionOfEntering(int index) {
    if (count == 1) {
      return at(0) + index;
    }
    int splice = spliceOfEntering(index);
    return atInOutcome(splice) + index - firstEntering(splice);
  }

  /**
   * Where the element at a position of the outcome comes from: its position before the change or,
   * if it enters, the complement of its index in {@link #entering()}.
   */
  public int originOf(int position) {
    int splice = count == 1 ? 0 : lastUpTo(position, this::atInOutcome);
    int inside = count == 0 ? -1 : position - atInOutcome(splice);
    if (inside < 0) {
      return position;
    }
    return inside < enters(splice)
        ? ~(firstEntering(splice) + inside)
        : at(splice) + leaves(splice) + inside - enters(splice);
  }

  /** The last splice that starts at or before a number, or else the first. */
  private int lastUpTo(int number, IntUnaryOperator start) {
    int low = 0;
    for (int high = count - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (start.applyAsInt(middle) <= number) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** The same change in arrays that no table has taken over, so that it can be kept. */
  public Splices detached() {
    return entering.length > 1
        ? new Splices(count, offset, bounds, leaving, entering.clone())
        : this;
  }

  /** The change that takes this one back. */
  public Splices inverse() {
    Builder places = new Builder(count);
    for (int splice = 0; splice < count; splice++) {
      places.add(atInOutcome(splice), enters(splice), leaves(splice));
    }
    return places.build(entering, leaving);
  }

  /** Collects the places of a change in list order, and is used once. */
  public static final class Builder {
    private int[] bounds;
    private int count;

    public Builder(int expected) {
      bounds = new int[expected * STRIDE + AT];
    }

    /** Adds a splice. A run of removals becomes one, and so does one of insertions or of sets. */
    public void add(int at, int leaves, int enters) {
      if (leaves == 0 && enters == 0) {
        return;
      }
      int end = count * STRIDE;
      if (!continuesLast(at, leaves, enters)) {
        if (end + STRIDE + AT > bounds.length) {
          bounds = Arrays.copyOf(bounds, 2 * (end + STRIDE) + AT);
        }
        bounds[end + AT] = at;
        bounds[end + STRIDE + FIRST_LEAVING] = bounds[end + FIRST_LEAVING];
        bounds[end + STRIDE + FIRST_ENTERING] = bounds[end + FIRST_ENTERING];
        end = ++count * STRIDE;
      }
      bounds[end + FIRST_LEAVING] += leaves;
      bounds[end + FIRST_ENTERING] += enters;
    }

    private boolean continuesLast(int at, int leaves, int enters) {
      if (count == 0) {
        return false;
      }
      int last = (count - 1) * STRIDE;
      int left = bounds[last + STRIDE + FIRST_LEAVING] - bounds[last + FIRST_LEAVING];
      int entered = bounds[last + STRIDE + FIRST_ENTERING] - bounds[last + FIRST_ENTERING];
      return at == bounds[last + AT] + left && (long) left * enters == (long) entered * leaves;
    }

    /** Takes the elements of all the splices, in list order. */
    public Splices build(Object[] leaving, Object[] entering) {
      return new Splices(count, 0, bounds, leaving, entering);
    }
  }
}
