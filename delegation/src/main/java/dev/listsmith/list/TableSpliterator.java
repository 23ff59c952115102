package dev.listsmith.list;

import dev.listsmith.query.table.Table;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Binds to the elements when it is first used, and fails fast. For a thread-safe list it reads a
 * snapshot.
 */
final class TableSpliterator implements Spliterator<Object> {
  private final GuardedList list;
  private final boolean ofSnapshot;
  private @Nullable Table table;
  private int expectedChanges;
  private int next;
  private int end;

  TableSpliterator(GuardedList list) {
    this.list = list;
    this.ofSnapshot = list.readsSnapshots();
    if (ofSnapshot) {
      bind(list.table().snapshot());
    }
  }

  private TableSpliterator(TableSpliterator whole, int end) {
    this.list = whole.list;
    this.ofSnapshot = whole.ofSnapshot;
    this.table = whole.table;
    this.expectedChanges = whole.expectedChanges;
    this.next = whole.next;
    this.end = end;
  }

  private Table bound() {
    return table != null ? table : bind(list.table());
  }

  private Table bind(Table elements) {
    table = elements;
    end = elements.size();
    expectedChanges = list.root().structuralChanges();
    return elements;
  }

  @Override
  public boolean tryAdvance(Consumer<? super Object> action) {
    Objects.requireNonNull(action, "action");
    Table elements = bound();
    if (next >= end) {
      return false;
    }
    requireFresh();
    action.accept(elements.at(next++));
    requireFresh();
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super Object> action) {
    Objects.requireNonNull(action, "action");
    Table elements = bound();
    int from = next;
    next = end;
    for (int position = from; position < end; position++) {
      requireFresh();
      action.accept(elements.at(position));
    }
    requireFresh();
  }

  private void requireFresh() {
    if (expectedChanges != list.root().structuralChanges() && !ofSnapshot) {
      throw new ConcurrentModificationException(
          "The list was changed while a stream was reading it.");
    }
  }

  @Override
  public @Nullable Spliterator<Object> trySplit() {
    int half = (int) (estimateSize() / 2);
    if (half == 0) {
      return null;
    }
    Spliterator<Object> firstHalf = new TableSpliterator(this, next + half);
    next += half;
    return firstHalf;
  }

  @Override
  public long estimateSize() {
    bound();
    return (long) end - next;
  }

  @Override
  public int characteristics() {
    return ORDERED | SIZED | SUBSIZED | (ofSnapshot ? IMMUTABLE : 0);
  }
}
