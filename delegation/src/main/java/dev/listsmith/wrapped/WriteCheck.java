package dev.listsmith.wrapped;

import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.table.Splices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Notices a write that a wrapped list dropped without saying so.
 *
 * <p>A full Hazelcast list ignores {@code add(index, e)}, and some lists hand out iterators and
 * sub-lists that write to a copy. So after each write we look at the list: its size must have moved
 * as planned, and no replaced element may still be in its place. A list may also do more than it
 * was asked, such as evict its oldest element or convert a new one. That is no failure, so a size
 * that is off leads to a closer look first.
 */
final class WriteCheck {
  private static final Set<Class<?>> RELIABLE_CLASSES =
      Set.of(ArrayList.class, LinkedList.class, CopyOnWriteArrayList.class);

  private final List<Object> wrapped;
  private final Splices change;
  private final @Nullable Cursor cursor;
  private final int oldSize;
  private final boolean reliable;

  /** Null unless the new elements could be mistaken for one that was beside their place already. */
  private final @Nullable Surroundings surroundings;

  /**
   * Call this before the write.
   *
   * @param change splices that only remove, or of which none takes out more than it puts in
   * @param thorough false if what {@code add(e)} returns may be believed
   */
  WriteCheck(
      List<Object> wrapped,
      @Nullable InnerCollection inner,
      Splices change,
      int oldSize,
      @Nullable Cursor cursor,
      boolean thorough) {
    this.wrapped = wrapped;
    this.change = change;
    this.cursor = cursor;
    this.oldSize = oldSize;
    this.reliable = isReliable(wrapped, inner);
    this.surroundings =
        !reliable && change.count() == 1 && change.growth() > 0 && mayBeBesideEqual(thorough)
            ? Surroundings.of(change, wrapped, oldSize, cursor != null)
            : null;
  }

  /** Whether a list is known to do as it is told or throw, and to visit its elements in order. */
  static boolean isReliable(List<Object> list, @Nullable InnerCollection inner) {
    return inner != null || RELIABLE_CLASSES.contains(list.getClass());
  }

  private boolean mayBeBesideEqual(boolean thorough) {
    if (cursor != null) {
      return true; // to look would cost a linked list a walk for each step of its iterator
    } else if (change.leaving().length > 0) {
      return true; // it has read the whole list already, so there is little to save
    }
    // add(e) returns whether it added, and is too common to slow down with a read.
    boolean oneAppend = change.at(0) == oldSize && !thorough;
    return !oneAppend && (equalsOneEntering(change.at(0) - 1) || equalsOneEntering(change.at(0)));
  }

  private boolean equalsOneEntering(int position) {
    return position >= 0
        && position < oldSize
        && Arrays.asList(change.entering()).contains(wrapped.get(position));
  }

  /** Throws unless the list shows the change. */
  void requireStored() {
    if (reliable) {
      return;
    }
    int surplus = wrapped.size() - (oldSize + change.growth());
    if (surplus < 0 && change.growth() > 0) {
      List<Object> now = Arrays.asList(wrapped.toArray());
      boolean mayHaveEvicted = surroundings == null || !surroundings.areStillIn(now);
      requireTaken(mayHaveEvicted && showsNewElements(now, -surplus));
    } else if (surplus > 0 && change.growth() < 0) {
      requireMade(showsNoRemovedElement());
    } else if (surplus == 0) {
      requireMade(!keepsReplacedElement());
    }
  }

  /** Whether they stand together at their place, or as far before it as evictions explain. */
  private boolean showsNewElements(List<Object> now, int evicted) {
    int from = Math.max(0, change.at(0) - evicted);
    int to = Math.min(now.size(), change.at(0) + change.entering().length);
    return from < to
        && Collections.indexOfSubList(now.subList(from, to), Arrays.asList(change.entering())) >= 0;
  }

  private boolean showsNoRemovedElement() {
    List<Object> now = Arrays.asList(wrapped.toArray());
    // Copies that have no equals would all seem to be gone.
    boolean comparable = now.isEmpty() || Objects.equals(now.get(0), wrapped.get(0));
    return comparable && Collections.disjoint(new HashSet<>(now), Arrays.asList(change.leaving()));
  }

  private boolean keepsReplacedElement() {
    int replaced = Math.min(change.leaving().length, change.entering().length);
    List<Object> now = replaced > 1 ? Arrays.asList(wrapped.toArray()) : wrapped;
    for (int splice = 0; splice < change.count(); splice++) {
      for (int i = 0; i < Math.min(change.leaves(splice), change.enters(splice)); i++) {
        Object shown = cursor != null ? cursor.lastSet() : now.get(change.atInOutcome(splice) + i);
        Object old = change.leaving()[change.firstLeaving(splice) + i];
        if (isStillOld(shown, old, change.entering()[change.firstEntering(splice) + i])) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isStillOld(
      @Nullable Object shown, @Nullable Object old, @Nullable Object wanted) {
    if (shown == wanted) {
      return false;
    } else if (wanted == null || !wanted.equals(shown)) {
      return Objects.equals(old, shown);
    }
    // The two are equal. For entities that may mean only the same id, so the old object must be
    // gone. For records and JDK values it does not matter which of the two is there.
    return shown == old && !wanted.getClass().isRecord() && !Classes.isJdk(wanted.getClass());
  }

  static void requireTaken(boolean taken) {
    if (!taken) {
      throw new IllegalStateException("The wrapped list did not take what was added.");
    }
  }

  static void requireMade(boolean made) {
    if (!made) {
      throw new IllegalStateException("The wrapped list did not make the change.");
    }
  }
}
