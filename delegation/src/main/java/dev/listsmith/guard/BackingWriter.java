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
 * Writes a patch to a list that someone else owns, with that list's own bulk methods where it has
 * them. If the list throws half-way, what it had taken is taken back.
 */
final class BackingWriter {
  private static final Set<Class<?>> ASK_IN_ORDER =
      Set.of(ArrayList.class, LinkedList.class, CopyOnWriteArrayList.class);

  private final List<Object> backing;
  private final Patch patch;

  /** As a remote list does. Its elements cannot be recognised when it shows them again. */
  private boolean handsOutCopies;

  private BackingWriter(List<Object> backing, Patch patch) {
    this.backing = backing;
    this.patch = patch;
  }

  static void write(List<Object> backing, Patch patch) {
    if (patch.cursor != null && patch.cursor.test(patch)) {
      return;
    }
    BackingWriter writer = new BackingWriter(backing, patch);
    if (patch.before.length <= 1 && patch.after.length <= 1 && !patch.bulk) {
      writer.writeOne();
    } else {
      writer.writeMany();
    }
  }

  private void writeOne() {
    if (patch.after.length == 0) {
      backing.remove(patch.from);
    } else if (patch.before.length == 1) {
      backing.set(patch.from, patch.after[0]);
    } else if (patch.from < backing.size()) {
      backing.add(patch.from, patch.after[0]);
    } else {
      requireTaken(backing.add(patch.after[0]));
    }
  }

  private void writeMany() {
    int size = backing.size();
    boolean scattered = patch.form == Patch.Form.REMOVAL;
    Object[] original = scattered ? backing.toArray() : patch.before;
    handsOutCopies = patch.before.length > 0 && backing.get(patch.from) != patch.before[0];
    try {
      switch (patch.form) {
        case REMOVAL -> removeScattered(original);
        case REORDERING -> reorder();
        case EDIT -> edit();
        case SPLICE, REPLACEMENT -> rewrite(patch.from, patch.before, patch.after);
      }
    } catch (RuntimeException refused) {
      try {
        restore(scattered ? 0 : patch.from, original, backing.size() - size);
      } catch (RuntimeException stillRefused) {
        if (stillRefused != refused) {
          refused.addSuppressed(stillRefused);
        }
      }
      throw refused;
    }
  }

  private void restore(int from, Object[] original, int growth) {
    Object[] present = range(from, original.length + growth).toArray();
    boolean intact =
        handsOutCopies
            ? Arrays.equals(present, original)
            : growth == 0 && Edit.commonStart(present, original) == original.length;
    if (!intact) {
      rewrite(from, present, original);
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

  /** A Listsmith collection must judge the edit whole: its steps alone might break its rules. */
  private void edit() {
    if (backing instanceof Generated inner
        && !inner.listsmith$list().blueprint.surface.hidden().contains("edit")) {
      synchronized (inner.listsmith$list().lock()) {
        inner
            .listsmith$list()
            .edit(
                draft -> {
                  draft.subList(patch.from, patch.to()).clear();
                  draft.addAll(patch.from, Arrays.asList(patch.after));
                });
      }
    } else {
      rewrite(patch.from, patch.before, patch.after);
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

  private static void requireTaken(boolean taken) {
    if (!taken) {
      throw new IllegalStateException("The wrapped list did not take what was added.");
    }
  }
}
