package dev.listsmith.list;

import dev.listsmith.change.Patch;
import java.util.ConcurrentModificationException;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fail-fast iterator that reads by position, and whose changes pass the gate. */
abstract class GuardedIterator implements ListIterator<Object> {
  final GuardedList list;
  int cursor;

  /** The index of the element last returned, or -1 if there is none to change. */
  int last = -1;

  int expectedChanges;

  GuardedIterator(GuardedList list, int cursor) {
    this(list, cursor, list.root().structuralChanges());
  }

  GuardedIterator(GuardedList list, int cursor, int expectedChanges) {
    this.list = list;
    this.cursor = cursor;
    this.expectedChanges = expectedChanges;
  }

  Object read(int index, boolean forward) {
    return list.get(index);
  }

  @Nullable Object lastRead() {
    return read(last, true);
  }

  /** Whether the list was changed other than through this iterator. */
  boolean isStale() {
    return expectedChanges != list.root().structuralChanges();
  }

  void requireReadable() {
    requireFresh();
  }

  /**
   * Lets a subclass refuse a change before the rules see it.
   *
   * @param element as the caller gave it; null for a removal
   */
  void prepare(String method, @Nullable Object element) {}

  /** Keeps step with a change of its own at an index. */
  void follow(int index, Patch patch) {}

  final void requireFresh() {
    if (isStale()) {
      throw ChangeCounts.changedBehindIterator();
    }
  }

  /** A wrapped list's owner can change it unseen; a new size is the one sign of that. */
  final void requireSize(int expected) {
    if (list.size() != expected) {
      throw new ConcurrentModificationException(
          "The wrapped list was changed, and not through this iterator.");
    }
  }

  @Override
  public Object next() {
    requireReadable();
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Object element = read(cursor, true);
    last = cursor++;
    return element;
  }

  @Override
  public final boolean hasPrevious() {
    return cursor > 0;
  }

  @Override
  public final Object previous() {
    requireReadable();
    if (!hasPrevious()) {
      throw new NoSuchElementException();
    }
    Object element = read(cursor - 1, false);
    last = --cursor;
    return element;
  }

  @Override
  public final int nextIndex() {
    return cursor;
  }

  @Override
  public final int previousIndex() {
    return cursor - 1;
  }

  @Override
  public void remove() {
    change("remove", last, null, () -> Patches.removal(list, last, lastRead()));
  }

  @Override
  public void set(Object element) {
    change("set", last, element, () -> Patches.replacement(list, last, lastRead(), element));
  }

  @Override
  public void add(Object element) {
    change(
        "add",
        cursor,
        element,
        () -> Patches.insertion(list, cursor, new Object[] {element}, /* many= */ false));
  }

  void change(String method, int index, @Nullable Object element, Supplier<Patch> proposal) {
    list.atomically(
        () -> {
          changeUnderLock(method, index, element, proposal);
          return true;
        });
  }

  private void changeUnderLock(
      String method, int index, @Nullable Object element, Supplier<Patch> proposal) {
    list.blueprint.hiddenMethods.requireOnIterator(method);
    list.requireWritable();
    if (index < 0) {
      throw new IllegalStateException("Call next or previous before " + method + ".");
    }
    requireFresh();
    Patch patch =
        Gate.commit(
            list,
            () -> {
              prepare(method, element);
              return proposal.get();
            });
    expectedChanges = list.root().structuralChanges();
    if (patch.growth() != 0) {
      cursor = index + patch.newcomers();
      last = -1;
    }
    follow(index, patch);
    Gate.announce(list.root(), patch);
  }
}
