package dev.listsmith.change;

import dev.listsmith.query.table.Splices;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A change that is prepared but not yet made: its splices, and their cause. It is immutable.
 *
 * <p>Every request becomes one of these, whether it came through the list, a view or an iterator,
 * so that rules and writers know one kind of change only. Its positions are those of the whole
 * list, and its newcomers have passed the hooks and the element rules.
 */
public record Patch(Splices splices, Cause cause) {
  /** The position that a violation gives for an element that was not one of many. */
  public static final int NO_POSITION = -1;

  /** Where an append goes in a list whose size is not known, since asking would load it. */
  public static final int UNKNOWN_END = -1;

  public static final Patch NO_CHANGE = new Patch(Splices.NONE, Cause.SINGLE);

  public static Patch insertion(int at, Object[] elements, Cause cause) {
    return new Patch(Splices.of(at, Splices.NOTHING, elements), cause);
  }

  public static Patch replacement(int at, @Nullable Object leaving, Object entering) {
    return new Patch(Splices.of(at, new Object[] {leaving}, new Object[] {entering}), Cause.SET);
  }

  public static Patch removal(int at, @Nullable Object leaving) {
    return new Patch(Splices.of(at, new Object[] {leaving}, Splices.NOTHING), Cause.SINGLE);
  }

  public boolean isEmpty() {
    return splices.isEmpty();
  }

  public int growth() {
    return splices.growth();
  }

  /** Whether open iterators and sub-lists lose their place. */
  public boolean isStructural() {
    for (int splice = 0; splice < splices.count(); splice++) {
      if (splices.leaves(splice) != splices.enters(splice)) {
        return true;
      }
    }
    return cause.request() == Cause.Request.REARRANGE;
  }

  /** How many {@linkplain Cause newcomers} there are. They are numbered in the caller's order. */
  public int newcomers() {
    int[] indexes = cause.newcomers();
    return indexes == null ? splices.entering().length : indexes.length;
  }

  public Object newcomer(int nth) {
    return splices.entering()[indexOf(nth)];
  }

  /** Where a newcomer stands once the change is made. */
  public int positionOf(int nth) {
    return splices.positionOfEntering(indexOf(nth));
  }

  /** Where a newcomer is among the entering elements. */
  int indexOf(int nth) {
    int[] indexes = cause.newcomers();
    return indexes == null ? nth : indexes[nth];
  }

  /** What a violation gives as a newcomer's position. */
  public int positionInInput(int nth) {
    int[] positions = cause.positionsInInput();
    if (positions != null) {
      return positions[nth];
    }
    Cause.Request request = cause.request();
    return request == Cause.Request.MANY || request == Cause.Request.RECHECK ? nth : NO_POSITION;
  }

  /** Whether a newcomer stands at a position once the change is made. */
  public boolean hasNewcomerAt(int position) {
    int origin = splices.originOf(position);
    Cause.Moves moves = cause.moves();
    return origin < 0 && (moves == null || moves.isNewcomer().get(~origin));
  }

  /** Gives, for a position of the outcome, the number of the newcomer that stands there, or -1. */
  public IntUnaryOperator numbering() {
    int[] indexes = cause.newcomers();
    int[] numbers = indexes == null ? null : new int[splices.entering().length];
    for (int nth = 0; numbers != null && nth < newcomers(); nth++) {
      numbers[indexOf(nth)] = nth;
    }
    return position -> {
      int index = ~splices.originOf(position);
      return !hasNewcomerAt(position) ? -1 : numbers == null ? index : numbers[index];
    };
  }

  /** The elements that leave and do not just move, in list order. */
  public Object[] departed() {
    Cause.Moves moves = cause.moves();
    return moves == null ? splices.leaving() : moves.departed();
  }

  /** What a listener is told has entered, in list order. It is a copy. */
  public List<Object> added() {
    return readOnly(
        cause.moves() == null
            ? withoutPutBack(true)
            : Difference.without(inListOrder(), departed()));
  }

  /** What a listener is told has left, in list order. It is a copy. */
  public List<Object> removed() {
    return readOnly(
        cause.moves() == null
            ? withoutPutBack(false)
            : Difference.without(departed().clone(), inListOrder()));
  }

  private Object[] inListOrder() {
    return Objects.requireNonNull(cause.moves()).isNewcomer().stream()
        .mapToObj(index -> splices.entering()[index])
        .toArray();
  }

  /** One side of the splices, without any object that is put back in its own place. */
  private Object[] withoutPutBack(boolean entering) {
    Object[] side = entering ? splices.entering() : splices.leaving();
    Object[] net = new Object[side.length];
    int count = 0;
    for (int splice = 0; splice < splices.count(); splice++) {
      int in = splices.firstEntering(splice);
      int out = splices.firstLeaving(splice);
      boolean inPlace = splices.enters(splice) == splices.leaves(splice);
      for (int i = 0; i < (entering ? splices.enters(splice) : splices.leaves(splice)); i++) {
        if (!inPlace || splices.entering()[in + i] != splices.leaving()[out + i]) {
          net[count++] = side[(entering ? in : out) + i];
        }
      }
    }
    return count == net.length ? net : Arrays.copyOf(net, count);
  }

  private static List<Object> readOnly(Object[] elements) {
    return Collections.unmodifiableList(Arrays.asList(elements));
  }
}
