package dev.listsmith.list;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Members in the order of their joining. They may join and leave during a loop over them, as with a
 * copy-on-write list. But the copy is made for the next loop, so joining takes the same time
 * however many there are.
 */
final class Roster<T> {
  private final Set<T> members = new LinkedHashSet<>();
  private volatile @Nullable List<T> snapshot;

  synchronized void add(T member) {
    snapshot = null;
    members.add(member);
  }

  synchronized void remove(Object member) {
    snapshot = null;
    members.remove(member);
  }

  List<T> snapshot() {
    List<T> known = snapshot;
    return known != null ? known : newSnapshot();
  }

  private synchronized List<T> newSnapshot() {
    List<T> copy = List.copyOf(members);
    snapshot = copy;
    return copy;
  }
}
