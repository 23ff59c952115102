package dev.listsmith.list;

import dev.listsmith.query.table.Splices;
import dev.listsmith.query.table.Table;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Binds to the elements when it is first used, and fails fast. It reads them where they are if it
 * can, so that a stream which stops early costs what it reads. For a thread-safe list it reads a
 * snapshot.
 */
final class TableSpliterator implements Spliterator<Object> {
  private final GuardedList list;
  private final boolean ofSnapshot;

  /** A table, or a wrapped list that is near at hand. Null until it is bound. */
  private @Nullable List<Object> source;

  private int expectedChanges;
  private int expectedSize;

  /** The position in the source of the next element. */
  private int next;

  /** Either 1 or -1. */
  private int step = 1;

  private int remaining;

  TableSpliterator(GuardedList list) {
    this.list = list;
    this.ofSnapshot = list.readsSnapshots();
    if (ofSnapshot) {
      source = bind();
    }
  }

  private TableSpliterator(TableSpliterator whole, int remaining) {
    this.list = whole.list;
    this.ofSnapshot = whole.ofSnapshot;
    this.source = whole.source;
    this.expectedChanges = whole.expectedChanges;
    this.expectedSize = whole.expectedSize;
    this.next = whole.next;
    this.step = whole.step;
    this.remaining = remaining;
  }

  private List<Object> bound() {
    if (source == null) {
      source = bind();
    }
    return source;
  }

  private List<Object> bind() {
    RootList root = list.root();
    Table own = root.indexedTable();
    List<Object> whole = own != null ? own : root.contents();
    expectedChanges = root.structuralChanges();
    if (own == null
        && (ofSnapshot || !(whole instanceof RandomAccess && WrappedList.suitsWindows(whole)))) {
      Object[] copy = list instanceof RootList ? ReadingMethods.arrayOf(whole) : list.toArray();
      remaining = copy.length;
      return Table.passing(copy);
    }
    expectedSize = whole.size();
    remaining = list instanceof RootList ? expectedSize : list.size();
    step = list.isReversed() ? -1 : 1;
    if (own != null && ofSnapshot) {
      next = step > 0 ? 0 : remaining - 1;
      return list.sliceOf(own, 0, remaining);
    }
    next = list.rootPosition(0, 1);
    return whole;
  }

  @Override
  public boolean tryAdvance(Consumer<? super Object> action) {
    Objects.requireNonNull(action, "action");
    List<Object> elements = bound();
    if (remaining == 0) {
      return false;
    }
    requireFresh();
    Object element = elements instanceof Table table ? table.at(next) : inPlace(elements).get(next);
    next += step;
    remaining--;
    action.accept(element);
    requireFresh();
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super Object> action) {
    Objects.requireNonNull(action, "action");
    Table table = asTable();
    int position = next;
    int stride = step;
    int count = remaining;
    remaining = 0;
    for (; count > 0; count--, position += stride) {
      requireFresh();
      action.accept(table.at(position));
    }
    requireFresh();
  }

  /** To read all that is left of a wrapped list, a copy is quicker, and safe in any thread. */
  private Table asTable() {
    List<Object> elements = bound();
    if (elements instanceof Table table) {
      return table;
    } else if (remaining == 0) {
      return Table.passing(Splices.NOTHING);
    }
    requireFresh();
    int from = step > 0 ? next : next + 1 - remaining;
    List<Object> rest =
        remaining == inPlace(elements).size() ? elements : elements.subList(from, from + remaining);
    Table copy = Table.passing(ReadingMethods.arrayOf(rest));
    source = copy;
    next -= from;
    return copy;
  }

  /** A wrapped list's owner can change it unseen; a new size is the one sign of that. */
  private List<Object> inPlace(List<Object> wrapped) {
    if (wrapped.size() != expectedSize) {
      throw changed();
    }
    return wrapped;
  }

  private void requireFresh() {
    if (expectedChanges != list.root().structuralChanges() && !ofSnapshot) {
      throw changed();
    }
  }

  private static ConcurrentModificationException changed() {
    return new ConcurrentModificationException(
        "The list was changed while a stream was reading it.");
  }

  @Override
  public @Nullable Spliterator<Object> trySplit() {
    int half = (int) (estimateSize() / 2);
    if (half == 0) {
      return null;
    }
    source = asTable();
    Spliterator<Object> firstHalf = new TableSpliterator(this, half);
    next += step * half;
    remaining -= half;
    return firstHalf;
  }

  @Override
  public long estimateSize() {
    bound();
    return remaining;
  }

  @Override
  public int characteristics() {
    return ORDERED | SIZED | SUBSIZED | (ofSnapshot ? IMMUTABLE : 0);
  }
}
