package dev.listsmith.query.table;

import dev.listsmith.query.filter.Matcher;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One aggregate of one table, kept up to date.
 *
 * <p>Each element is read into an {@link Entry} when it enters. If it meets the conditions, the
 * entry joins the {@link Group} of its values: for {@code sumOfPriceByGenre}, that of its genre. A
 * group has the exact sum of its members, or has them in a heap with the answer to {@code minOf} or
 * {@code maxOf} on top. So a change takes logarithmic time, and asking takes one hash look-up for
 * each equality.
 *
 * <p>A sum or a count of properties that cannot change {@linkplain TallySpec#keepsEntries keeps no
 * entries}, and so takes no memory for a row. It reads an element again when that leaves.
 *
 * <p>It holds nothing that could be mutated: a {@code Date} is kept as its instant. An element
 * whose accessor throws, or whose value might change and has no such form, is a <em>misfit</em>.
 * The tally does not answer while it has one, but goes on following, since a rule may be about to
 * refuse that element. If anything else throws, such as the user's {@code compareTo}, the tally is
 * half changed, and is dropped.
 */
public final class Tally implements Follower {
  private static final int BYTES_OF_A_GROUP = 320;

  private final TallySpec spec;
  private final Predicate<Object> otherConditions;
  private final RowNumbers rows;

  /** By row; null for an element that does not count. */
  private @Nullable Entry[] entries;

  private final Group root = new Group(null, null);

  /** How often each is there: by its entry, or by itself if no entries are kept. */
  private final IdentityHashMap<Object, Integer> misfits = new IdentityHashMap<>(1);

  private int counted;
  private long bytesOfGroups = BYTES_OF_A_GROUP;

  Tally(TallySpec spec, Predicate<Object> otherConditions, RowNumbers rows) {
    this.spec = spec;
    this.rows = rows;
    this.entries = new Entry[spec.keepsEntries() ? rows.count() : 0];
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
  public boolean needsRows() {
    return spec.keepsEntries();
  }

  @Override
  public boolean add(int row, Object element) {
    Entry entry = new Entry(row, element);
    if (enter(entry) && spec.keepsEntries()) {
      if (row >= entries.length) {
        entries = Arrays.copyOf(entries, row + (row >> 1) + 1);
      }
      entries[row] = entry;
    }
    return true;
  }

  @Override
  public boolean remove(int row, Object element) {
    if (spec.keepsEntries()) {
      Entry entry = row < entries.length ? entries[row] : null;
      if (entry != null) {
        entries[row] = null;
        if (!forgetMisfit(entry)) {
          leave(entry, Objects.requireNonNull(entry.group));
        }
      }
    } else if (!forgetMisfit(element)) {
      Entry entry = new Entry(row, element);
      @Nullable Object[] keys = new Object[spec.levels()];
      if (read(entry, keys)) {
        leave(entry, groupWith(keys));
      }
    }
    return true;
  }

  private boolean forgetMisfit(Object misfit) {
    if (misfits.isEmpty() || !misfits.containsKey(misfit)) {
      return false;
    }
    misfits.computeIfPresent(misfit, (same, times) -> times == 1 ? null : times - 1);
    return true;
  }

  @Override
  public long bytes() {
    long ofEntries = spec.keepsEntries() ? (long) spec.bytesOfEntry() * counted : 0;
    return 4L * entries.length + ofEntries + 64L * misfits.size() + bytesOfGroups;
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
      misfits.merge(spec.keepsEntries() ? entry : entry.element, 1, Integer::sum);
      return true;
    }
    groupWith(keys).add(entry, spec.measure(), rows);
    counted++;
    return true;
  }

  /** The group with some keys, made now if there is none. */
  private Group groupWith(@Nullable Object[] keys) {
    Group group = root;
    for (Object key : keys) {
      Group parent = group;
      group = parent.subgroupOrEmpty(key);
      if (group == Group.EMPTY) {
        group = new Group(parent, key);
        parent.subgroups().put(key, group);
        bytesOfGroups += BYTES_OF_A_GROUP + Key.bytesOfTextsIn(key);
      }
    }
    return group;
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

  private void leave(Entry entry, Group own) {
    Group group = own;
    group.remove(entry);
    counted--;
    for (; group.parent != null && group.isEmpty(); group = group.parent) {
      group.parent.subgroups().remove(group.key);
      bytesOfGroups -= BYTES_OF_A_GROUP + Key.bytesOfTextsIn(group.key);
    }
  }
}
