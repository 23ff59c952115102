package dev.listsmith.guard;

import dev.listsmith.query.table.Positions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes many elements of a list that someone else owns, with that list's own bulk methods where
 * it has them.
 */
final class BulkWriter {
  private static final Set<Class<?>> ASK_IN_ORDER =
      Set.of(ArrayList.class, LinkedList.class, CopyOnWriteArrayList.class);

  private final List<Object> backing;
  private final Patch patch;

  /** As a remote list does. Its elements cannot be recognised when it shows them again. */
  private final boolean handsOutCopies;

  BulkWriter(List<Object> backing, Patch patch) {
    this.backing = backing;
    this.patch = patch;
    this.handsOutCopies = patch.before.length > 0 && backing.get(patch.from) != patch.before[0];
  }

  /** Takes what the list holds where the patch applies: for a scattered removal, all of it. */
  void write(Object[] present) {
    switch (patch.form) {
      case REMOVAL -> removeScattered(present);
      case REORDERING -> reorder();
      case EDIT -> edit();
      case SPLICE, REPLACEMENT -> rewrite(patch.from, present, patch.after);
    }
  }

  /** Puts a range back as it was, after a write that grew it by so much. */
  void restore(int from, Object[] original, int growth) {
    Object[] present = range(from, original.length + growth).toArray();
    boolean intact =
        handsOutCopies
            ? Arrays.equals(present, original)
            : growth == 0 && Edit.commonStart(present, original) == original.length;
    if (!intact) {
      edit(from, present, original);
    }
  }

  /**
   * Makes a range into other elements. The size changes first, as that is what most lists refuse.
   */
  private void rewrite(int from, Object[] present, Object[] wanted) {
    int common = Math.min(present.length, wanted.length);
    int end = from + common;
    if (wanted.length > common) {
      List<Object> more = Arrays.asList(Arrays.copyOfRange(wanted, common, wanted.length));
      requireTaken(end == backing.size() ? backing.addAll(more) : backing.addAll(end, more));
    } else if (present.length > common) {
      orElse(
          () -> range(end, present.length - common).clear(),
          () -> IntStream.range(common, present.length).forEach(unused -> backing.remove(end)));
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
                        .forEach(i -> backing.set(from + i, wanted[i])));
    UnaryOperator<Object> successors = answers(present, i -> wanted[i]);
    if (successors == null) {
      oneByOne.run();
    } else {
      orElse(() -> range(from, present.length).replaceAll(successors), oneByOne);
    }
  }

  private void removeScattered(Object[] present) {
    Positions positions = patch.removedPositions();
    BitSet doomed = new BitSet();
    IntStream.range(0, positions.size()).forEach(i -> doomed.set(positions.get(i)));
    Runnable byPosition =
        () ->
            IntStream.range(0, positions.size()).forEach(i -> backing.remove(positions.get(i) - i));
    UnaryOperator<Object> verdicts = answers(present, doomed::get);
    if (verdicts != null) {
      orElse(() -> backing.removeIf(element -> (Boolean) verdicts.apply(element)), byPosition);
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
    orElse(
        () -> {
          ListIterator<Object> cursor = backing.listIterator(from);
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
  private @Nullable UnaryOperator<Object> answers(Object[] present, IntFunction<Object> answerAt) {
    if (backing instanceof Generated || ASK_IN_ORDER.contains(backing.getClass())) {
      AtomicInteger position = new AtomicInteger();
      return element -> answerAt.apply(position.getAndIncrement());
    }
    return byIdentity(present, answerAt);
  }

  /** Null if the list hands out copies, or one object needs two answers. */
  private @Nullable UnaryOperator<Object> byIdentity(
      Object[] elements, IntFunction<Object> answerAt) {
    if (handsOutCopies) {
      return null;
    }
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
    UnaryOperator<Object> ranks = byIdentity(patch.after, rank -> rank);
    if (ranks == null) {
      edit();
    } else {
      Comparator<Object> order = Comparator.comparingInt(element -> (Integer) ranks.apply(element));
      orElse(() -> range(patch.from, patch.after.length).sort(order), this::edit);
    }
  }

  private void edit() {
    edit(patch.from, patch.before, patch.after);
  }

  /** A Listsmith collection must judge the edit whole: its steps alone might break its rules. */
  private void edit(int from, Object[] present, Object[] wanted) {
    if (backing instanceof Generated inner
        && !inner.listsmith$list().blueprint.surface.hidden().contains("edit")) {
      synchronized (inner.listsmith$list().lock()) {
        Changes.edit(
            inner.listsmith$list(),
            draft -> {
              draft.subList(from, from + present.length).clear();
              draft.addAll(from, Arrays.asList(wanted));
            });
      }
    } else {
      rewrite(from, present, wanted);
    }
  }

  private List<Object> range(int from, int length) {
    return length == backing.size() ? backing : backing.subList(from, from + length);
  }

  /**
   * Some lists change only by position. One of ours that refuses a method means it, and so does one
   * that had begun.
   */
  private void orElse(Runnable inBulk, Runnable byPosition) {
    int size = backing.size();
    try {
      inBulk.run();
    } catch (UnsupportedOperationException unsupported) {
      if (backing instanceof Generated || backing.size() != size) {
        throw unsupported;
      }
      byPosition.run();
    }
  }

  static void requireTaken(boolean taken) {
    if (!taken) {
      throw new IllegalStateException("The wrapped list did not take what was added.");
    }
  }
}
