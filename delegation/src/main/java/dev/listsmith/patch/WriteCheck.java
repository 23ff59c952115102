package dev.listsmith.patch;

import dev.listsmith.query.reflect.Classes;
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
  private final Patch patch;
  private final int oldSize;
  private final boolean reliable;

  /** Null unless the new elements could be mistaken for one that was beside their place already. */
  private final @Nullable Surroundings surroundings;

  /** Call this before the write. */
  WriteCheck(List<Object> wrapped, @Nullable InnerCollection inner, Patch patch, int oldSize) {
    this.wrapped = wrapped;
    this.patch = patch;
    this.oldSize = oldSize;
    this.reliable = isReliable(wrapped, inner);
    this.surroundings =
        !reliable && patch.growth() > 0 && mayBeBesideEqual()
            ? Surroundings.of(patch, wrapped, oldSize)
            : null;
  }

  /** Whether a list is known to do as it is told or throw, and to visit its elements in order. */
  static boolean isReliable(List<Object> list, @Nullable InnerCollection inner) {
    return inner != null || RELIABLE_CLASSES.contains(list.getClass());
  }

  private boolean mayBeBesideEqual() {
    if (patch.cursor() != null) {
      return true; // to look would cost a linked list a walk for each step of its iterator
    } else if (patch.form() == Patch.Form.EDIT || patch.before().length > 0) {
      return true; // it has read the whole list already, so there is little to save
    }
    // add(e) returns whether it added, and is too common to slow down with a read.
    boolean oneAppend = patch.from() == oldSize && !patch.isBulk() && patch.after().length == 1;
    return !oneAppend && (equalsOneEntering(patch.from() - 1) || equalsOneEntering(patch.from()));
  }

  private boolean equalsOneEntering(int position) {
    return position >= 0
        && position < oldSize
        && Arrays.asList(patch.after()).contains(wrapped.get(position));
  }

  /** Throws unless the list shows the change. */
  void requireStored() {
    if (reliable) {
      return;
    }
    int surplus = wrapped.size() - (oldSize + patch.growth());
    if (surplus < 0 && patch.growth() > 0) {
      List<Object> now = Arrays.asList(wrapped.toArray());
      boolean mayHaveEvicted = surroundings == null || !surroundings.areStillIn(now);
      requireTaken(mayHaveEvicted && showsNewElements(now, -surplus));
    } else if (surplus > 0 && patch.growth() < 0) {
      requireMade(showsNoRemovedElement());
    } else if (surplus == 0) {
      requireMade(!keepsReplacedElement());
    }
  }

  /** Whether they stand together at their place, or as far before it as evictions explain. */
  private boolean showsNewElements(List<Object> now, int evicted) {
    int from = Math.max(0, patch.from() - evicted);
    int to = Math.min(now.size(), patch.from() + patch.after().length);
    return from < to
        && Collections.indexOfSubList(now.subList(from, to), Arrays.asList(patch.after())) >= 0;
  }

  private boolean showsNoRemovedElement() {
    List<Object> now = Arrays.asList(wrapped.toArray());
    // Copies that have no equals would all seem to be gone.
    boolean comparable = now.isEmpty() || Objects.equals(now.get(0), wrapped.get(0));
    return comparable
        && Collections.disjoint(new HashSet<>(now), Arrays.asList(patch.removed()))
        && !keepsEndOfRange(now);
  }

  /**
   * An edit cuts the end off its range and overwrites the rest. So if the cut is dropped, the
   * element that stays may be one that was only to move.
   */
  private boolean keepsEndOfRange(List<Object> now) {
    int kept = patch.after().length;
    List<Object> cut = Arrays.asList(patch.before()).subList(kept, patch.before().length);
    return patch.form() == Patch.Form.EDIT && cut.contains(now.get(patch.from() + kept));
  }

  private boolean keepsReplacedElement() {
    int replaced = Math.min(patch.before().length, patch.after().length);
    if (replaced == 0) {
      return false;
    } else if (replaced == 1) {
      Patch.Cursor cursor = patch.cursor();
      Object shown = cursor != null ? cursor.lastSet() : wrapped.get(patch.from());
      return isStillOld(shown, patch.before()[0], patch.after()[0]);
    }
    Object[] now = wrapped.toArray();
    for (int i = 0; i < replaced; i++) {
      if (isStillOld(now[patch.from() + i], patch.before()[i], patch.after()[i])) {
        return true;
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
