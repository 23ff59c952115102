package dev.listsmith.patch;

import dev.listsmith.query.table.Positions;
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
  private final Patch patch;

  BulkWriter(List<Object> wrapped, @Nullable InnerCollection inner, Patch patch) {
    this.inner = inner;
    this.wrapped = wrapped;
    this.patch = patch;
  }

  /**
   * Writes the patch.
   *
   * @param present what the list now holds in the patch's range; the whole list if the patch
   *     concerns scattered places
   */
  void write(Object[] present) {
    switch (patch.form()) {
      case REMOVAL -> removeScattered(present);
      case REORDERING -> reorder();
      case EDIT -> edit();
      case SCATTERED -> putScattered();
      case SPLICE, REPLACEMENT -> rewrite(patch.from(), present, patch.after());
    }
  }

  /** Puts a range back as it was, after a write that grew it by so much. */
  void restore(int from, Object[] original, int growth) {
    Object[] present = range(from, original.length + growth).toArray();
    boolean intact =
        givesSameObjects(from, present)
            ? growth == 0 && Edit.commonStart(present, original) == original.length
            : Arrays.equals(present, original);
    if (!intact) {
      Set<Object> ours = new HashSet<>(Arrays.asList(original));
      ours.addAll(Arrays.asList(patch.after()));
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
  private void rewrite(int from, Object[] present, Object[] wanted) {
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

  private void putScattered() {
    Positions places = patch.positionsOfBefore();
    Object[] after = patch.after();
    List<Object> more = Arrays.asList(after).subList(places.size(), after.length);
    Consumer<List<Object>> changes =
        list -> {
          for (int i = 0; i < places.size(); i++) {
            list.set(places.get(i), after[i]);
          }
          if (!more.isEmpty()) {
            WriteCheck.requireTaken(
                patch.from() == list.size() ? list.addAll(more) : list.addAll(patch.from(), more));
          }
        };
    if (inner == null || !inner.tryEdit(changes)) {
      changes.accept(wrapped);
      return;
    }
    // An edit overlooks an object that keeps its place, but it may have been mutated.
    for (int i = 0; i < places.size(); i++) {
      if (after[i] == patch.before()[i]) {
        wrapped.set(places.get(i) + (places.get(i) < patch.from() ? 0 : more.size()), after[i]);
      }
    }
  }

  private void removeScattered(Object[] present) {
    Positions positions = patch.positionsOfBefore();
    BitSet doomed = new BitSet();
    IntStream.range(0, positions.size()).forEach(i -> doomed.set(positions.get(i)));
    Runnable byPosition =
        () ->
            IntStream.range(0, positions.size()).forEach(i -> wrapped.remove(positions.get(i) - i));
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
  private void reorder() {
    UnaryOperator<Object> ranks =
        givesSameObjects(patch.from(), patch.before())
            ? byIdentity(patch.after(), rank -> rank)
            : null;
    if (ranks == null) {
      edit();
    } else {
      Comparator<Object> order = Comparator.comparingInt(element -> (Integer) ranks.apply(element));
      inBulkOrByPosition(() -> range(patch.from(), patch.after().length).sort(order), this::edit);
    }
  }

  private void edit() {
    edit(patch.from(), patch.before(), patch.after());
  }

  private void edit(int from, Object[] present, Object[] wanted) {
    Consumer<List<Object>> changes =
        draft -> {
          draft.subList(from, from + present.length).clear();
          draft.addAll(from, Arrays.asList(wanted));
        };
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
