package dev.listsmith.change;

import dev.listsmith.query.table.Splices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How one arrangement of elements differs from another, by identity.
 *
 * <p>An element stays if the very same object is there afterwards; any other enters or leaves. The
 * common start and end are set aside first. Each object between them is matched with its old place,
 * by an {@link Alignment} as far as that goes. The longest run of those that kept their order is
 * left alone, and the splices are what lies between.
 */
public final class Difference {
  static final int NEW = -1;

  final Object[] wholeBefore;
  final Object[] wholeAfter;
  private final int start;

  /** The part between the common start and the common end, as it is and as it will be. */
  final Object[] before;

  final Object[] after;

  /** For each place in {@link #after}, its place in {@link #before}, or NEW. */
  final int[] origins;

  private final boolean[] stayed;
  boolean reordered;

  /**
   * Compares two arrangements.
   *
   * @param orderMatters whether an object that is there twice must be matched so as to keep the
   *     order, if that can be done
   */
  public Difference(Object[] wholeBefore, Object[] wholeAfter, boolean orderMatters) {
    this.wholeBefore = wholeBefore;
    this.wholeAfter = wholeAfter;
    start = commonStart(wholeBefore, wholeAfter);
    int end = 0;
    while (start + end < Math.min(wholeBefore.length, wholeAfter.length)
        && wholeBefore[wholeBefore.length - 1 - end] == wholeAfter[wholeAfter.length - 1 - end]) {
      end++;
    }
    before = Arrays.copyOfRange(wholeBefore, start, wholeBefore.length - end);
    after = Arrays.copyOfRange(wholeAfter, start, wholeAfter.length - end);
    origins = new int[after.length];
    stayed = new boolean[before.length];
    if (orderMatters) {
      match(null);
    }
    if (!orderMatters || reordered) {
      int[] aligned = Alignment.of(before, after);
      if (aligned != null || !orderMatters) {
        match(aligned);
      }
    }
  }

  public static int commonStart(Object[] a, Object[] b) {
    int length = 0;
    while (length < Math.min(a.length, b.length) && a[length] == b[length]) {
      length++;
    }
    return length;
  }

  /** Some objects, without one occurrence for each of some others. It may be the same array. */
  static Object[] without(Object[] objects, Object[] others) {
    if (objects.length == 0 || others.length == 0) {
      return objects;
    }
    IdentityHashMap<Object, Integer> counts = new IdentityHashMap<>(others.length);
    for (Object other : others) {
      counts.merge(other, 1, Integer::sum);
    }
    return Arrays.stream(objects)
        .filter(object -> counts.merge(object, -1, Integer::sum) < 0)
        .toArray();
  }

  boolean reachesEnd() {
    return start + before.length == wholeBefore.length;
  }

  /** Gives each object that is not aligned yet the next of its old places that is free. */
  private void match(int @Nullable [] aligned) {
    Arrays.fill(stayed, false);
    for (int i = 0; i < after.length; i++) {
      origins[i] = aligned == null ? NEW : aligned[i];
      if (origins[i] != NEW) {
        stayed[origins[i]] = true;
      }
    }
    IdentityHashMap<Object, TreeSet<Integer>> places = new IdentityHashMap<>(4);
    for (int i = 0; i < before.length; i++) {
      if (!stayed[i]) {
        places.computeIfAbsent(before[i], unused -> new TreeSet<>()).add(i);
      }
    }
    int latest = -1;
    for (int i = 0; i < after.length; i++) {
      TreeSet<Integer> free = origins[i] == NEW ? places.get(after[i]) : null;
      if (free != null && !free.isEmpty()) {
        Integer later = free.higher(latest);
        reordered |= later == null;
        latest = later == null ? free.first() : later;
        free.remove(latest);
        origins[i] = latest;
        stayed[latest] = true;
      }
    }
  }

  /** The places of the longest run whose origins ascend, and then the end. */
  static int[] anchors(int[] origins) {
    int[] lastOfRun =
        new int[origins.length]; // for each length, the run with the least last origin
    int[] previous = new int[origins.length];
    int longest = 0;
    for (int place = 0; place < origins.length; place++) {
      if (origins[place] != NEW) {
        int low = longest > 0 && origins[lastOfRun[longest - 1]] < origins[place] ? longest : 0;
        for (int high = longest; low < high; ) {
          int middle = (low + high) >>> 1;
          if (origins[lastOfRun[middle]] < origins[place]) {
            low = middle + 1;
          } else {
            high = middle;
          }
        }
        previous[place] = low > 0 ? lastOfRun[low - 1] : NEW;
        lastOfRun[low] = place;
        longest = Math.max(longest, low + 1);
      }
    }
    int[] anchors = new int[longest + 1];
    anchors[longest] = origins.length;
    for (int i = longest - 1; i >= 0; i--) {
      anchors[i] = i == longest - 1 ? lastOfRun[i] : previous[anchors[i + 1]];
    }
    return anchors;
  }

  /**
   * The patch that makes the one arrangement into the other.
   *
   * @param offset where they start in the whole list
   * @param backwards whether the caller sees them in reverse
   * @param admit gives what to store for each newcomer
   */
  public Patch toPatch(int offset, boolean backwards, UnaryOperator<Object> admit) {
    Splices.Builder places = new Splices.Builder(1);
    List<Object> leaving = new ArrayList<>();
    List<Object> entering = new ArrayList<>();
    List<Object> departed = new ArrayList<>();
    BitSet isNewcomer = new BitSet();
    int from = 0;
    int place = 0;
    for (int anchor : anchors(origins)) {
      int to = anchor < after.length ? origins[anchor] : before.length;
      places.add(offset + start + from, to - from, anchor - place);
      for (; from < to; from++) {
        leaving.add(before[from]);
        if (!stayed[from]) {
          departed.add(before[from]);
        }
      }
      for (; place < anchor; place++) {
        isNewcomer.set(entering.size(), origins[place] == NEW);
        entering.add(after[place]);
      }
      from++;
      place++;
    }
    int[] newcomers = new int[isNewcomer.cardinality()];
    for (int nth = 0, index = backwards ? entering.size() : -1; nth < newcomers.length; nth++) {
      index = backwards ? isNewcomer.previousSetBit(index - 1) : isNewcomer.nextSetBit(index + 1);
      newcomers[nth] = index;
      entering.set(index, admit.apply(entering.get(index)));
    }
    Cause.Moves moves = new Cause.Moves(isNewcomer, departed.toArray());
    return new Patch(
        places.build(leaving.toArray(), entering.toArray()),
        new Cause(Cause.Request.REARRANGE, newcomers, null, moves, null));
  }
}
