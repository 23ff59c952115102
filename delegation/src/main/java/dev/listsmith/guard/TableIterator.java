package dev.listsmith.guard;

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
    return table.array()[last];
  }

  @Override
  public void remove() {
    if (mayChangeDirectly("remove", last)) {
      SingleChanges.remove(root, last);
      moveTo(last);
    } else {
      super.remove();
    }
  }

  @Override
  public void set(Object element) {
    if (mayChangeDirectly("set", last)) {
      SingleChanges.set(root, last, element);
    } else {
      super.set(element);
    }
  }

  @Override
  public void add(Object element) {
    if (mayChangeDirectly("add", cursor)) {
      SingleChanges.insert(root, cursor, element);
      moveTo(cursor + 1);
    } else {
      super.add(element);
    }
  }

  /**
   * Whether a change can go through {@link SingleChanges}. With listeners it cannot: they must run
   * after this iterator has adjusted its position, and only {@link Gate} lets storing and notifying
   * be done apart.
   */
  private boolean mayChangeDirectly(String method, int index) {
    root.blueprint.hiddenMethods.requireOnIterator(method);
    return index >= 0 && root.isFree() && !root.hasListeners() && !isStale();
  }

  private void moveTo(int gap) {
    cursor = gap;
    last = -1;
    expectedChanges = root.structuralChanges();
  }
}
