package dev.listsmith.guard;

import dev.listsmith.query.table.Table;
import java.util.NoSuchElementException;

/** The iterator of a for-each loop over an owned list: as short as {@code ArrayList}'s. */
final class TableIterator extends GuardedIterator {
  private final RootList root;
  private final Table table;

  TableIterator(RootList root, Table table) {
    super(root, 0);
    this.root = root;
    this.table = table;
  }

  @Override
  public boolean hasNext() {
    return cursor < table.size() || expectedChanges != root.structuralChanges();
  }

  @Override
  public Object next() {
    if (expectedChanges != root.structuralChanges() || cursor >= table.size()) {
      requireFresh();
      throw new NoSuchElementException();
    }
    last = cursor++;
    return table.array()[last];
  }
}
