package dev.listsmith.guard;

import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A change that is prepared but not yet made. Its positions are those of the whole list. */
final class Patch {
  static final Object[] NOTHING = {};
  private static final Positions UNMARKED = new Positions(0);
  static final Patch NO_CHANGE = new Patch(Form.SPLICE, 0, NOTHING, NOTHING);

  /** Which of a wrapped list's own methods suits the change. */
  enum Form {
    /** An addition, a {@code set}, or the removal of a range. */
    SPLICE,
    /** The removal of scattered elements. */
    REMOVAL,
    REPLACEMENT,
    REORDERING,
    EDIT
  }

  /** Writes a change of one element at the place where a wrapped list's iterator stands. */
  interface Cursor {
    /** False if the iterator cannot write, so that the change must go by position. */
    boolean tryWrite(Patch patch);

    /** What the list now has in the place that was just set. */
    @Nullable Object lastSet();
  }

  final Form form;
  final int from;

  /** The range as it is. For a removal, just the elements that go. */
  final Object[] before;

  /** The range as it will be. Hooks write their results here. */
  final Object[] after;

  /**
   * For a removal, the positions of {@link #before}. For an edit, the places in {@link #after} that
   * are new.
   */
  private Positions marked = UNMARKED;

  private Object[] removed;

  /** Whether the input was many elements, even if it held only one. */
  boolean bulk;

  /** Whether the input came through a reversed view. */
  boolean backwards;

  /** The wrapped list's own iterator, if the change came through one. */
  @Nullable Cursor cursor;

  Patch(Form form, int from, Object[] before, Object[] after) {
    this.form = form;
    this.from = from;
    this.before = before;
    this.after = after;
    this.removed = form == Form.REORDERING ? NOTHING : before;
  }

  static Patch bulk(int at, Object[] elements) {
    Patch patch = new Patch(Form.SPLICE, at, NOTHING, elements);
    patch.bulk = true;
    return patch;
  }

  static Patch removal(Positions positions, Object[] elements) {
    Patch patch = new Patch(Form.REMOVAL, positions.get(0), elements, NOTHING);
    patch.marked = positions;
    return patch;
  }

  static Patch edit(
      int from, Object[] before, Object[] after, Positions entering, Object[] removed) {
    Patch patch = new Patch(Form.EDIT, from, before, after);
    patch.marked = entering;
    patch.removed = removed;
    return patch;
  }

  int to() {
    return from + before.length;
  }

  int growth() {
    return after.length - before.length;
  }

  boolean isEmpty() {
    return before.length == 0 && after.length == 0;
  }

  /** Whether open iterators and sub-lists lose their place. */
  boolean isStructural() {
    return growth() != 0 || form == Form.REORDERING || form == Form.EDIT;
  }

  Positions removedPositions() {
    return marked;
  }

  Object[] removed() {
    return removed;
  }

  Object[] added() {
    if (form != Form.EDIT) {
      return form == Form.REORDERING ? NOTHING : after;
    }
    Object[] added = new Object[marked.size()];
    Arrays.setAll(added, i -> after[marked.get(i)]);
    return added;
  }

  Object[] addedInInputOrder() {
    Object[] added = added();
    if (backwards) {
      added = added.clone();
      Collections.reverse(Arrays.asList(added));
    }
    return added;
  }

  /** What a violation gives as the position of the nth element of the input. */
  int placeInInput(int nth) {
    return bulk ? nth : Rules.ALONE;
  }

  boolean isOneSet() {
    return form == Form.SPLICE && growth() == 0;
  }

  /** Leaves out of {@link #added} or {@link #removed} each element that took its own place. */
  List<Object> withoutUnchanged(Object[] side) {
    boolean inPlace = isOneSet() || form == Form.REPLACEMENT;
    return IntStream.range(0, side.length)
        .filter(i -> !inPlace || before[i] != after[i])
        .mapToObj(i -> side[i])
        .toList();
  }

  /** Puts each entering element through the hooks and the element rules, in the caller's order. */
  void admit(Rules rules, Object host) {
    int count = form == Form.EDIT ? marked.size() : added().length;
    for (int nth = 0; nth < count; nth++) {
      int index = backwards ? count - 1 - nth : nth;
      int place = form == Form.EDIT ? marked.get(index) : index;
      after[place] = rules.admission.admit(host, after[place], placeInInput(nth));
    }
  }

  /** Visits the elements that are there both before and after a change that adds some. */
  void forEachSurvivor(List<Object> contents, Consumer<Object> visitor) {
    int position = 0;
    for (Object element : contents) {
      if (position < from || position >= to()) {
        visitor.accept(element);
      }
      position++;
    }
    int next = 0;
    for (int place = 0; form == Form.EDIT && place < after.length; place++) {
      if (next < marked.size() && marked.get(next) == place) {
        next++;
      } else {
        visitor.accept(after[place]);
      }
    }
  }

  void applyTo(Table table) {
    if (form == Form.REMOVAL) {
      table.removeAt(marked);
    } else {
      table.splice(from, to(), after);
    }
  }
}
