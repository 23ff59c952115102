package dev.listsmith.guard;

import dev.listsmith.query.table.Positions;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Writes a patch to a list that someone else owns, with that list's own bulk methods where it has
 * them. If the list throws half-way, what it had taken is taken back.
 */
final class BackingWriter {
  private final List<Object> backing;
  private final Patch patch;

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
    Object[] original = patch.form == Patch.Form.REMOVAL ? backing.toArray() : patch.before;
    int from = patch.form == Patch.Form.REMOVAL ? 0 : patch.from;
    try {
      switch (patch.form) {
        case REMOVAL -> removeScattered();
        case REORDERING -> reorder();
        case EDIT -> edit();
        case SPLICE, REPLACEMENT -> rewrite(patch.from, patch.before.length, patch.after);
      }
    } catch (RuntimeException refused) {
      try {
        int length = original.length + backing.size() - size;
        if (!range(from, length).equals(Arrays.asList(original))) {
          rewrite(from, length, original);
        }
      } catch (RuntimeException stillRefused) {
        if (stillRefused != refused) {
          refused.addSuppressed(stillRefused);
        }
      }
      throw refused;
    }
  }

  /**
   * Makes a range into other elements. The size changes first, as that is what most lists refuse.
   */
  private void rewrite(int from, int length, Object[] wanted) {
    int common = Math.min(length, wanted.length);
    if (wanted.length > length) {
      List<Object> more = List.of(Arrays.copyOfRange(wanted, length, wanted.length));
      requireTaken(
          from + length == backing.size()
              ? backing.addAll(more)
              : backing.addAll(from + length, more));
    } else if (length > common) {
      orElse(
          () -> range(from + common, length - common).clear(),
          () -> IntStream.range(common, length).forEach(unused -> backing.remove(from + common)));
    }
    if (common > 0) {
      Iterator<Object> next = Arrays.asList(wanted).iterator();
      orElse(
          () -> range(from, common).replaceAll(old -> next.next()),
          () -> IntStream.range(0, common).forEach(i -> backing.set(from + i, wanted[i])));
    }
  }

  private void removeScattered() {
    Positions positions = patch.removedPositions();
    BitSet doomed = new BitSet();
    IntStream.range(0, positions.size()).forEach(i -> doomed.set(positions.get(i)));
    AtomicInteger position = new AtomicInteger();
    orElse(
        () -> backing.removeIf(element -> doomed.get(position.getAndIncrement())),
        () ->
            IntStream.range(0, positions.size())
                .forEach(i -> backing.remove(positions.get(i) - i)));
  }

  /** Sorts by the order already worked out, so that the user's comparator cannot fail in here. */
  private void reorder() {
    IdentityHashMap<Object, Integer> ranks = new IdentityHashMap<>();
    for (Object element : patch.after) {
      ranks.put(element, ranks.size());
    }
    // An object that is there twice has no one rank, and a remote list hands out copies.
    Runnable byRewriting = () -> rewrite(patch.from, patch.before.length, patch.after);
    if (ranks.size() == patch.after.length && ranks.containsKey(backing.get(patch.from))) {
      orElse(
          () ->
              range(patch.from, patch.after.length)
                  .sort(
                      Comparator.comparingInt(
                          element -> Objects.requireNonNull(ranks.get(element)))),
          byRewriting);
    } else if (backing instanceof Generated) {
      edit();
    } else {
      byRewriting.run();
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
      rewrite(patch.from, patch.before.length, patch.after);
    }
  }

  private List<Object> range(int from, int length) {
    return length == backing.size() ? backing : backing.subList(from, from + length);
  }

  /** Some lists change only by position. One of ours that refuses a method means it. */
  private void orElse(Runnable inBulk, Runnable byPosition) {
    try {
      inBulk.run();
    } catch (UnsupportedOperationException unsupported) {
      if (backing instanceof Generated) {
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
