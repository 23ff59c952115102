package dev.listsmith.list;

import dev.listsmith.change.Patch;
import dev.listsmith.query.table.Table;
import java.util.NoSuchElementException;

/**
 * The iterator of a view whose elements are in a table. It works out once where the view lies in
 * the table, and not for each element.
 */
final class TableViewIterator extends GuardedIterator {
  private final RootList root;
  private final Table table;
  private final int step;
  private int firstPosition;
  private int size;

  TableViewIterator(GuardedList view, RootList root, int cursor) {
    super(view, cursor, root.structuralChanges());
    this.root = root;
    this.table = root.table();
    this.step = view.isReversed() ? -1 : 1;
    this.firstPosition = view.rootPosition(0, 1);
    this.size = view.size();
  }

  @Override
  public boolean hasNext() {
    return cursor < size || expectedChanges != root.structuralChanges();
  }

  @Override
  public Object next() {
    if (expectedChanges != root.structuralChanges() || cursor >= size) {
      requireFresh();
      throw new NoSuchElementException();
    }
    last = cursor++;
    return table.at(firstPosition + step * last);
  }

  @Override
  void follow(int index, Patch patch) {
    firstPosition = list.rootPosition(0, 1);
    size = list.size();
  }
}
