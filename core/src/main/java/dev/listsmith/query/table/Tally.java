package dev.listsmith.query.table;

import dev.listsmith.query.filter.Matcher;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One aggregate of one table, kept up to date.
 *
 * <p>Each element is read once, when it enters, into an {@link Entry}. If it meets the conditions,
 * the entry joins the {@link Group} of its values: for {@code sumOfPriceByGenre}, that of its
 * genre. A group has the exact sum of its members, or has them in a heap with the answer to {@code
 * minOf} or {@code maxOf} on top. So a change takes logarithmic time, and asking takes one hash
 * look-up for each equality.
 *
 * <p>It holds nothing that could be mutated: a {@code Date} is kept as its instant. An element
 * whose accessor throws, or whose value might change and has no such form, is a <em>misfit</em>.
 * The tally does not answer while it has one, but goes on following, since a rule may be about to
 * refuse that element. If anything else throws, such as the user's {@code compareTo}, the tally is
 * half changed, and is dropped.
 */
public final class Tally implements Follower {
  private final TallySpec spec;
  private final Predicate<Object> otherConditions;
  private final RowNumbers rows;

  /** By row; null for an element that does not count. */
  private @Nullable Entry[] entries;

  private final Group root = new Group(null, null);

  private final Set<Entry> misfits = new HashSet<>();

  private int counted;
  private int groups;

  Tally(TallySpec spec, Predicate<Object> otherConditions, RowNumbers rows) {
    this.spec = spec;
    this.rows = rows;
    this.entries = new Entry[rows.count()];
    this.otherConditions = otherConditions;
  }

  /** Whether it has taken in every element, and so can answer. */
  boolean isComplete() {
    return misfits.isEmpty();
  }

  /** Takes in the elements of its table. False, at once, if one of them is a misfit. */
  @Override
  public boolean fill() {
    for (int position = 0; position < rows.count() && isComplete(); position++) {
      int row = rows.at(position);
      add(row, rows.element(row));
    }
    return isComplete();
  }

  /** The elements that match a call with these matchers. */
  public Group groupFor(Matcher[] matchers) {
    Group group = root;
    for (int level = 0; level < spec.equalities(); level++) {
      group = group.subgroupOrEmpty(spec.wantedKey(level, matchers));
    }
    return group;
  }

  @Override
  public boolean add(int row, Object element) {
    if (row >= entries.length) {
      entries = Arrays.copyOf(entries, row + (row >> 1) + 1);
    }
    Entry entry = new Entry(row, element);
    entries[row] = enter(entry) ? entry : null;
    return true;
  }

  @Override
  public boolean remove(int row, Object element) {
    Entry entry = entries[row];
    if (entry != null) {
      leave(entry);
      entries[row] = null;
    }
    return true;
  }

  @Override
  public long bytes() {
    return 4L * entries.length + (long) spec.bytesOfEntry() * counted + 320L * (groups + 1);
  }

  /** False if the entry need not be kept. */
  private boolean enter(Entry entry) {
    @Nullable Object[] keys = new Object[spec.levels()];
    try {
      if (!read(entry, keys)) {
        return false;
      }
    } catch (OutOfMemoryError noFaultOfTheElement) {
      throw noFaultOfTheElement;
    } catch (Throwable cannotBeKept) { // if it is the user's, the scan throws it to whoever asks
      misfits.add(entry);
      return true;
    }
    Group group = root;
    for (Object key : keys) {
      Group parent = group;
      group = parent.subgroupOrEmpty(key);
      if (group == Group.EMPTY) {
        group = new Group(parent, key);
        parent.subgroups().put(key, group);
        groups++;
      }
    }
    group.add(entry, spec.measure(), rows);
    counted++;
    return true;
  }

  /** Reads an element's value, and the keys of its group. False if the element does not count. */
  private boolean read(Entry entry, @Nullable Object[] keys) {
    spec.requireFixed(entry.element);
    // Read before any condition can rule the element out: if a scan would throw, so must this.
    for (int level = 0; level < spec.equalities(); level++) {
      keys[level] = spec.keyOf(level, entry.element);
    }
    if (!otherConditions.test(entry.element)) {
      return false;
    }
    Object value = spec.valueOf(entry.element);
    if (spec.measure() == Measure.COUNT_PER) {
      keys[keys.length - 1] = spec.keyOfValue(value);
    }
    spec.keep(value, entry);
    return entry.value != null || spec.measure().countsNulls();
  }

  private void leave(Entry entry) {
    Group group = entry.group;
    if (group == null) {
      misfits.remove(entry);
      return;
    }
    group.remove(entry);
    counted--;
    for (; group.parent != null && group.isEmpty(); group = group.parent) {
      group.parent.subgroups().remove(group.key);
      groups--;
    }
  }
}
