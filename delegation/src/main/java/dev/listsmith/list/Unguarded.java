package dev.listsmith.list;

import dev.listsmith.change.Cause;
import dev.listsmith.change.Patch;
import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.table.Splices;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.RandomAccess;

/**
 * The elements of an owned list, behind its hooks, rules and listeners. An ORM keeps them here once
 * it has taken the list over, so that a reference which was taken before still shows them. Live
 * views and watchers follow each write, and indexes are dropped.
 */
@SuppressWarnings("serial") // a copy is written in its place
final class Unguarded extends AbstractList<Object> implements RandomAccess, Serializable {
  private final OwnedList owner;

  /** How many of the owner's changes were made here. */
  int writes;

  Unguarded(OwnedList owner) {
    this.owner = owner;
  }

  @Override
  public int size() {
    return owner.size();
  }

  @Override
  public Object get(int index) {
    return owner.get(index);
  }

  @Override
  public Object[] toArray() {
    return owner.atomically(owner::toArray);
  }

  @Override
  public Object set(int index, Object element) {
    return splice(index, index + 1, new Object[] {element}, Cause.SET)[0];
  }

  @Override
  public void add(int index, Object element) {
    splice(index, index, new Object[] {element}, Cause.SINGLE);
  }

  @Override
  public boolean addAll(Collection<?> elements) {
    return addAll(size(), elements);
  }

  @Override
  public boolean addAll(int index, Collection<?> elements) {
    Object[] entering = ReadingMethods.arrayOf(elements);
    splice(index, index, entering, Cause.MANY);
    return entering.length > 0;
  }

  @Override
  public Object remove(int index) {
    return splice(index, index + 1, Splices.NOTHING, Cause.SINGLE)[0];
  }

  @Override
  protected void removeRange(int from, int to) {
    splice(from, to, Splices.NOTHING, Cause.CLEAR);
  }

  /** Gives the elements that left. */
  private Object[] splice(int from, int to, Object[] entering, Cause cause) {
    return owner.atomically(
        () -> {
          Object[] leaving = subList(from, to).toArray();
          if (leaving.length + entering.length > 0) {
            Patch patch = new Patch(Splices.of(from, leaving, entering), cause);
            owner.storeUnjudged(patch);
            writes++;
            modCount += leaving.length == entering.length ? 0 : 1;
            publish(patch);
          }
          return leaving;
        });
  }

  private void publish(Patch patch) {
    Audience audience = owner.presentAudience();
    Throwable thrown =
        audience == null ? null : owner.changing(() -> audience.publish(owner.reportOf(patch)));
    if (thrown != null) {
      throw Handles.rethrow(thrown);
    }
  }

  private Object writeReplace() {
    return new ArrayList<>(this);
  }
}
