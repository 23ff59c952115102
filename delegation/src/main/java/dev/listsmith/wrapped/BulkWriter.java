package dev.listsmith.wrapped;

import dev.listsmith.change.Difference;
import dev.listsmith.change.Preview;
import dev.listsmith.query.table.Splices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes many elements of a list that someone else owns.
 *
 * <p>It prefers the list's own bulk methods, since each may be one trip or one event where single
 * calls would be many. But what to remove or replace was decided already, by position, while {@code
 * removeIf}, {@code replaceAll} and {@code sort} ask about elements. So they are given functions
 * that only look the decision up: by counting, if the list is known to ask in order, and else by
 * the element's identity. Where neither is safe, or the list lacks the method, it falls back to the
 * list's iterator and at last to positions.
 */
final class BulkWriter {
  /**
   * How often {@code removeIf} may test each element before we take it to be stuck. A sound one
   * needs far fewer, even if it looks before it removes.
   */
  private static final long MOST_TESTS_PER_ELEMENT = 8;

  private final List<Object> wrapped;
  private final @Nullable InnerCollection inner;

  BulkWriter(List<Object> wrapped, @Nullable InnerCollection inner) {
    this.inner = inner;
    this.wrapped = wrapped;
  }

  /** Puts a range back as it was, after a write that grew it by so much. */
  void restore(int from, Object[] original, int growth, Object[] entering) {
    Object[] present = range(from, original.length + growth).toArray();
    boolean intact =
        givesSameObjects(from, present)
            ? growth == 0 && Difference.commonStart(present, original) == original.length
            : Arrays.equals(present, original);
    if (!intact) {
      Set<Object> ours = new HashSet<>(Arrays.asList(original));
      ours.addAll(Arrays.asList(entering));
      requireOwnChange(ours.containsAll(Arrays.asList(present)));
      edit(from, present, original);
    }
  }

  /**
   * Whether a second read gives the same objects. A remote list, or one of boxed numbers, gives
   * copies.
   */
  private boolean givesSameObjects(int from, Object[] elements) {
    Iterator<Object> shown = wrapped.iterator();
    for (int skipped = 0; skipped < from; skipped++) {
      shown.next();
    }
    return Arrays.stream(elements).allMatch(element -> element == shown.next());
  }

  /**
   * Makes a range into other elements. The size changes first, as that is what most lists refuse.
   */
  void rewrite(int from, Object[] present, Object[] wanted) {
    int common = Math.min(present.length, wanted.length);
    int end = from + common;
    if (wanted.length > common) {
      List<Object> more = Arrays.asList(Arrays.copyOfRange(wanted, common, wanted.length));
      WriteCheck.requireTaken(
          end == wrapped.size() ? wrapped.addAll(more) : wrapped.addAll(end, more));
    } else if (present.length > common) {
      inBulkOrByPosition(
          () -> range(end, present.length - common).clear(),
          () -> IntStream.range(common, present.length).forEach(unused -> wrapped.remove(end)));
    }
    if (common > 0) {
      overwrite(from, Arrays.copyOf(present, common), wanted);
    }
  }

  private void overwrite(int from, Object[] present, Object[] wanted) {
    Runnable oneByOne =
        () ->
            walk(
                from,
                present.length,
                (cursor, i) -> cursor.set(wanted[i]),
                () ->
                    IntStream.range(0, present.length)
                        .forEach(i -> wrapped.set(from + i, wanted[i])));
    UnaryOperator<Object> successors = answers(from, present, i -> wanted[i]);
    if (successors == null) {
      oneByOne.run();
    } else {
      inBulkOrByPosition(() -> range(from, present.length).replaceAll(successors), oneByOne);
    }
  }

  /** Makes splices of which none takes out more than it puts in. */
  void put(Splices puts, int size) {
    for (int splice = 0; splice < puts.count(); splice++) {

      List<Object> entering = puts.entering(splice);
      int at = puts.atInOutcome(splice);
      int replaced = puts.leaves(splice);
      for (int i = 0; i < replaced; i++) {
        wrapped.set(at + i, entering.get(i));
      }
      if (replaced < entering.size()) {
        rewrite(
            at + replaced, Splices.NOTHING, entering.subList(replaced, entering.size()).toArray());
        // A list that is short has dropped or evicted one, and the other positions no longer hold.
        WriteCheck.requireTaken(
            wrapped.size()
                >= size + puts.firstEntering(splice + 1) - puts.firstLeaving(splice + 1));
      }
    }
  }

  /** Makes splices in the draft of an edit. */
  static void splice(List<Object> draft, Splices change) {
    List<Object> outcome = new ArrayList<>(new Preview(draft, change));
    draft.clear();
    draft.addAll(outcome);
  }

  /** Makes splices that only remove, given all that the list holds. */
  void remove(Splices removals, Object[] present) {
    BitSet doomed = new BitSet();
    for (int splice = 0; splice < removals.count(); splice++) {
      doomed.set(removals.at(splice), removals.at(splice) + removals.leaves(splice));
    }
    int[] positions = doomed.stream().toArray();
    Runnable byPosition =
        () -> IntStream.range(0, positions.length).forEach(i -> wrapped.remove(positions[i] - i));
    if (positions.length == 1) {
      byPosition.run();
      return;
    }
    UnaryOperator<Object> verdicts = answers(0, present, doomed::get);
    if (verdicts != null) {
      // A list that ignores a removal would offer the same element for ever.
      AtomicLong testsLeft = new AtomicLong(MOST_TESTS_PER_ELEMENT * present.length);
      Predicate<Object> test =
          element -> {
            WriteCheck.requireMade(testsLeft.decrementAndGet() >= 0);
            return (Boolean) verdicts.apply(element);
          };
      inBulkOrByPosition(() -> wrapped.removeIf(test), byPosition);
      return;
    }
    walk(
        0,
        doomed.length(),
        (cursor, i) -> {
          if (doomed.get(i)) {
            cursor.remove();
          }
        },
        byPosition);
  }

  private void walk(
      int from, int length, ObjIntConsumer<ListIterator<Object>> step, Runnable byPosition) {
    inBulkOrByPosition(
        () -> {
          ListIterator<Object> cursor = wrapped.listIterator(from);
          for (int i = 0; i < length; i++) {
            cursor.next();
            step.accept(cursor, i);
          }
        },
        byPosition);
  }

  /**
   * What to tell a bulk method, which asks by element and not by position; null if there is no safe
   * way. It need not ask in list order, and the JDK's reversed views do not.
   */
  private @Nullable UnaryOperator<Object> answers(
      int from, Object[] present, IntFunction<Object> answerAt) {
    if (WriteCheck.isReliable(wrapped, inner)) {
      AtomicInteger position = new AtomicInteger();
      return element -> answerAt.apply(position.getAndIncrement());
    }
    return givesSameObjects(from, present) ? byIdentity(present, answerAt) : null;
  }

  /** Null if one object needs two answers. */
  private static @Nullable UnaryOperator<Object> byIdentity(
      Object[] elements, IntFunction<Object> answerAt) {

    IdentityHashMap<Object, Object> answers = new IdentityHashMap<>();
    for (int i = 0; i < elements.length; i++) {
      Object answer = answerAt.apply(i);
      Object earlier = answers.put(elements[i], answer);
      if (earlier != null && earlier != answer) {
        return null;
      }
    }
    return element -> Objects.requireNonNull(answers.get(element));
  }

  /** Sorts by the order already worked out, so that the user's comparator cannot fail in here. */
  void reorder(int from, Object[] present, Object[] wanted) {
    UnaryOperator<Object> ranks =
        givesSameObjects(from, present) ? byIdentity(wanted, rank -> rank) : null;
    if (ranks == null) {
      edit(from, present, wanted);
    } else {
      Comparator<Object> order = Comparator.comparingInt(element -> (Integer) ranks.apply(element));
      inBulkOrByPosition(
          () -> range(from, wanted.length).sort(order), () -> edit(from, present, wanted));
    }
  }

  private void edit(int from, Object[] present, Object[] wanted) {
    Consumer<List<Object>> changes = draft -> splice(draft, Splices.of(from, present, wanted));
    if (inner == null || !inner.tryEdit(changes)) {
      rewrite(from, present, wanted);
    }
  }

  private List<Object> range(int from, int length) {
    return length == wrapped.size() ? wrapped : wrapped.subList(from, from + length);
  }

  /**
   * Tries a bulk method, and goes by position if the list lacks it. There is no second try if the
   * list had begun to change, or is a Listsmith collection, which refuses a method on purpose.
   */
  private void inBulkOrByPosition(Runnable inBulk, Runnable byPosition) {
    int size = wrapped.size();
    try {
      inBulk.run();
    } catch (UnsupportedOperationException unsupported) {
      if (inner != null || wrapped.size() != size) {
        throw unsupported;
      }
      byPosition.run();
    }
  }

  /** Refuses to undo changes that the list made by itself, since that could lose an element. */
  static void requireOwnChange(boolean own) {
    if (!own) {
      throw new IllegalStateException(
          "The change was not taken back, since the wrapped list has made changes of its own.");
    }
  }
}
