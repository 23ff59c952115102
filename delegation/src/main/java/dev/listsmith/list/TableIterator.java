package dev.listsmith.list;

import dev.listsmith.query.table.Table;
import java.util.NoSuchElementException;

/** The iterator of a whole owned list: as short as {@code ArrayList}'s. */
final class TableIterator extends GuardedIterator {
  private final OwnedList root;
  private final Table table;

  TableIterator(OwnedList root, int cursor) {
    super(root, cursor, root.structuralChanges());
    this.root = root;
    this.table = root.table();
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
    return table.at(last);
  }

  @Override
  public void remove() {
    if (mayChangeDirectly("remove", last)) {
      root.remove(last);
      moveTo(last);
    } else {
      super.remove();
    }
  }

  @Override
  public void set(Object element) {
    if (mayChangeDirectly("set", last)) {
      root.set(last, element);
    } else {
      super.set(element);
    }
  }

  @Override
  public void add(Object element) {
    if (mayChangeDirectly("add", cursor)) {
      root.add(cursor, element);
      moveTo(cursor + 1);
    } else {
      super.add(element);
    }
  }

  /** Whether a change can take the {@link ShortGate}. */
  private boolean mayChangeDirectly(String method, int index) {
    root.blueprint.hiddenMethods.requireOnIterator(method);
    return index >= 0 && root.ownLock() == null && root.isFree() && !isStale();
  }

  private void moveTo(int gap) {
    cursor = gap;
    last = -1;
    expectedChanges = root.structuralChanges();
  }
}
