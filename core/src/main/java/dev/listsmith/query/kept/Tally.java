package dev.listsmith.query.kept;

import dev.listsmith.query.filter.Matcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One aggregate of one table, kept up to date.
 *
 * <p>Each element is read once, when it enters, into an {@link Entry}. If it meets the conditions,
 * the entry joins the {@link Group} of its values: for {@code sumOfPriceByGenre}, that of its
 * genre. A group has its members in a heap, with the answer to {@code minOf} or {@code maxOf} on
 * top, and has their exact sum. So a change takes logarithmic time, and asking takes one hash
 * look-up for each equality.
 *
 * <p>It holds nothing that could be mutated: a {@code Date} is kept as its instant. An element
 * whose accessor throws, or whose value might change and has no such form, is a <em>misfit</em>.
 * The tally does not answer while it has one, but goes on following, since a rule may be about to
 * refuse that element. If anything else throws, such as the user's {@code compareTo}, the tally is
 * half changed, and {@link KeptAnswers} throws it away.
 */
public final class Tally {
  private final TallySpec spec;
  private final Predicate<Object> otherConditions;
  private final Entries entries = new Entries();
  private final Group root = new Group(null, null);

  private final Set<Entry> misfits = new HashSet<>();

  Tally(TallySpec spec, Predicate<Object> otherConditions) {
    this.spec = spec;
    this.otherConditions = otherConditions;
  }

  /** Whether it has taken in every element, and so can answer. */
  boolean isComplete() {
    return misfits.isEmpty();
  }

  /** Takes in the elements of a list. False, at once, if one of them is a misfit. */
  boolean fill(List<Object> list) {
    entries.splice(0, 0, list.stream().map(Entry::new).toList());
    for (int position = 0; position < list.size() && isComplete(); position++) {
      enter(entries.get(position));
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

  /**
   * Follows a change that put so many elements of the list in place of those between two positions.
   */
  void spliced(int from, int to, int added, List<Object> list) {
    for (int position = from; position < to; position++) {
      leave(entries.get(position));
    }
    List<Entry> newcomers = new ArrayList<>(added);
    for (int i = 0; i < added; i++) {
      newcomers.add(new Entry(list.get(from + i)));
    }
    entries.splice(from, to, newcomers);
    newcomers.forEach(this::enter);
  }

  /** Follows the removal of the elements at some positions, which ascend. */
  void removed(int[] positions) {
    for (int position : positions) {
      leave(entries.get(position));
    }
    entries.removeAt(positions);
  }

  private void enter(Entry entry) {
    @Nullable Object[] keys = new Object[spec.levels()];
    try {
      if (!read(entry, keys)) {
        return;
      }
    } catch (Throwable cannotBeKept) { // if it is the user's, the scan throws it to whoever asks
      misfits.add(entry);
      return;
    }
    Group group = root;
    for (Object key : keys) {
      Group parent = group;
      group = parent.subgroupOrEmpty(key);
      if (group == Group.EMPTY) {
        group = new Group(parent, key);
        parent.subgroups().put(key, group);
      }
    }
    group.add(entry, spec.measure());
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
    for (; group.parent != null && group.isEmpty(); group = group.parent) {
      group.parent.subgroups().remove(group.key);
    }
  }
}
