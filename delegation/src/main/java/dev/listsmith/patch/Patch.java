package dev.listsmith.patch;

import dev.listsmith.query.table.Positions;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A change that is prepared but not yet made: a range of the list as it is, and as it will be.
 *
 * <p>Every request becomes one of these, whether it came through the list, a view or an iterator,
 * so that rules and writers know one kind of change only. Its positions are those of the whole
 * list.
 */
public final class Patch {
  /** The position that a violation gives for an element that was not one of many. */
  public static final int NO_POSITION = -1;

  /** Where an append goes in a list whose size is not known, since asking would load it. */
  public static final int UNKNOWN_END = -1;

  public static final Object[] NOTHING = {};
  private static final Positions UNMARKED = new Positions(0);
  public static final Patch NO_CHANGE = new Patch(Form.SPLICE, 0, NOTHING, NOTHING);

  /** What kind of change it is, which tells a wrapped list which of its own methods suits. */
  public enum Form {
    /** An addition, a {@code set}, or the removal of a range. */
    SPLICE,
    /** The removal of scattered elements. */
    REMOVAL,
    REPLACEMENT,
    REORDERING,
    EDIT,
    /** Replacements at scattered places, and insertions at {@link #from}, in that order. */
    SCATTERED
  }

  /** Writes a change of one element at the place where a wrapped list's iterator stands. */
  public interface Cursor {
    /** False if the iterator cannot write, so that the change must go by position. */
    boolean tryWrite(Patch patch);

    /** What the list now has in the place that was just set. */
    @Nullable Object lastSet();
  }

  /** Checks an entering element, and gives what to store in its place. */
  public interface Admitter {
    Object admit(@Nullable Object element, int positionInInput);
  }

  private final Form form;
  private final int from;
  private final Object[] before;
  private final Object[] after;

  /**
   * For a removal or scattered replacements, the positions of {@link #before}. For an edit, the
   * places in {@link #after} that are new.
   */
  private Positions marked = UNMARKED;

  private Object[] removed;
  private int @Nullable [] positionsInInput;
  private @Nullable Object keptRule;
  private boolean bulk;
  private boolean backwards;
  private @Nullable Cursor cursor;

  public Patch(Form form, int from, Object[] before, Object[] after) {
    this.form = form;
    this.from = from;
    this.before = before;
    this.after = after;
    this.removed = form == Form.REORDERING ? NOTHING : before;
  }

  public static Patch insertion(int at, Object[] elements) {
    return new Patch(Form.SPLICE, at, NOTHING, elements);
  }

  public static Patch replacement(int at, @Nullable Object leaving, @Nullable Object entering) {
    return new Patch(Form.SPLICE, at, new Object[] {leaving}, new Object[] {entering});
  }

  public static Patch removal(int at, @Nullable Object leaving) {
    return new Patch(Form.SPLICE, at, new Object[] {leaving}, NOTHING);
  }

  public static Patch removal(Positions positions, Object[] elements) {
    Patch patch = new Patch(Form.REMOVAL, positions.get(0), elements, NOTHING);
    patch.marked = positions;
    return patch;
  }

  /** One replacement, or insertions alone, is a splice, which is simpler to check and to write. */
  static Patch scattered(Positions places, Object[] before, Object[] after, int gap) {
    if (before.length == 0 || after.length == 1) {
      return new Patch(Form.SPLICE, before.length == 0 ? gap : places.get(0), before, after);
    }
    Patch patch = new Patch(Form.SCATTERED, gap, before, after);
    patch.marked = places;
    return patch;
  }

  /**
   * Notes that the entering elements have been admitted already, and where each stood in the input.
   */
  Patch admittedFrom(int[] positions) {
    positionsInInput = positions;
    return this;
  }

  /** Whether the entering elements have passed the hooks and the element rules already. */
  public boolean isAdmitted() {
    return positionsInInput != null;
  }

  /** Notes a rule that need not check this patch, since it was planned by that rule. */
  public Patch keeping(Object rule) {
    keptRule = rule;
    return this;
  }

  public boolean isKnownToKeep(Object rule) {
    return keptRule == rule;
  }

  static Patch edit(
      int from, Object[] before, Object[] after, Positions entering, Object[] removed) {
    Patch patch = new Patch(Form.EDIT, from, before, after);
    patch.marked = entering;
    patch.removed = removed;
    return patch;
  }

  /** Notes that the caller gave a collection of elements, even if it held only one. */
  public Patch inBulk() {
    bulk = true;
    return this;
  }

  /** Notes whether the caller gave the elements in reverse, as a reversed view takes them. */
  public Patch givenBackwards(boolean reversed) {
    backwards = reversed;
    return this;
  }

  /** Notes that the change came through a wrapped list's own iterator, which should write it. */
  public Patch through(Cursor iterator) {
    cursor = iterator;
    return this;
  }

  public Form form() {
    return form;
  }

  public int from() {
    return from;
  }

  /** The range as it is. For a removal, just the elements that go. */
  public Object[] before() {
    return before;
  }

  /** The range as it will be. */
  public Object[] after() {
    return after;
  }

  boolean isBulk() {
    return bulk;
  }

  @Nullable Cursor cursor() {
    return cursor;
  }

  int to() {
    return from + before.length;
  }

  /** Whether the element at a position is among {@link #before}. */
  public boolean covers(int position) {
    return (form == Form.SCATTERED || form == Form.REMOVAL)
        ? marked.containsInOrder(position)
        : (position >= from && position < to());
  }

  public int growth() {
    return after.length - before.length;
  }

  /** How many elements it takes out or puts in, counting one that only moves as both. */
  public int extent() {
    return before.length + after.length;
  }

  public boolean isEmpty() {
    return before.length == 0 && after.length == 0;
  }

  /** Whether open iterators and sub-lists lose their place. */
  public boolean isStructural() {
    return growth() != 0 || form == Form.REORDERING || form == Form.EDIT;
  }

  Positions positionsOfBefore() {
    return marked;
  }

  public Object[] removed() {
    return removed;
  }

  public Object[] added() {
    if (form != Form.EDIT) {
      return form == Form.REORDERING ? NOTHING : after;
    }
    Object[] added = new Object[marked.size()];
    Arrays.setAll(added, i -> after[marked.get(i)]);
    return added;
  }

  public Object[] addedInInputOrder() {
    Object[] added = added();
    if (backwards) {
      added = added.clone();
      Collections.reverse(Arrays.asList(added));
    }
    return added;
  }

  /** What a violation gives as the position of the nth element of the input. */
  public int positionInInput(int nth) {
    return positionsInInput != null ? positionsInInput[nth] : bulk ? nth : NO_POSITION;
  }

  public boolean isOneSet() {
    return form == Form.SPLICE && growth() == 0 && !isAdmitted();
  }

  /**
   * The {@link #added} or {@link #removed} elements, without those that were replaced by
   * themselves.
   */
  public List<Object> withoutUnchanged(Object[] side) {
    boolean inPlace =
        form == Form.REPLACEMENT
            || form == Form.SCATTERED
            || (form == Form.SPLICE && growth() == 0);
    // Through a reversed view, the insertions lie before the replacements.
    int turn = form == Form.SCATTERED && from <= marked.get(0) ? before.length : 0;
    Object[] changed = new Object[side.length];
    int count = 0;
    for (int nth = 0; nth < side.length; nth++) {
      int i = nth + turn < side.length ? nth + turn : nth + turn - side.length;
      if (!inPlace || i >= before.length || before[i] != after[i]) {
        changed[count++] = side[i];
      }
    }
    return Collections.unmodifiableList(Arrays.asList(Arrays.copyOf(changed, count)));
  }

  /** Whether {@link #after} is exactly the many elements that the caller gave, in that order. */
  public boolean isAllInputInOrder() {
    return bulk && !backwards;
  }

  /** Replaces each entering element by what the admitter makes of it, in the caller's order. */
  public void admit(Admitter admitter) {
    int count = form == Form.EDIT ? marked.size() : added().length;
    for (int nth = 0; nth < count; nth++) {
      int index = backwards ? count - 1 - nth : nth;
      int place = form == Form.EDIT ? marked.get(index) : index;
      after[place] = admitter.admit(after[place], positionInInput(nth));
    }
  }

  /** Visits the elements of an edit's range that stay, though perhaps in another place. */
  public void forEachMoved(Consumer<Object> visitor) {
    int next = 0;
    for (int place = 0; form == Form.EDIT && place < after.length; place++) {
      if (next < marked.size() && marked.get(next) == place) {
        next++;
      } else {
        visitor.accept(after[place]);
      }
    }
  }
}
