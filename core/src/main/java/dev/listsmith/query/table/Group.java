package dev.listsmith.query.table;

import dev.listsmith.query.value.ReversibleSum;
import dev.listsmith.query.value.Sum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The elements that agree on some properties, and what is known about them. Groups form a tree with
 * one level for each such property. Only those on the lowest level have members, and none but the
 * root is ever empty. What is public here only reads, so any number of threads may call it.
 */
public final class Group {
  /** The answer for arguments that no element has. */
  static final Group EMPTY = new Group(null, null);

  final @Nullable Group parent;

  /** The equality key under which its parent holds it. */
  final @Nullable Object key;

  private @Nullable Map<@Nullable Object, Group> subgroups;
  private int count;
  private @Nullable Heap members;
  private @Nullable ReversibleSum sum;

  Group(@Nullable Group parent, @Nullable Object key) {
    this.parent = parent;
    this.key = key;
  }

  public int count() {
    return count;
  }

  public Sum sum() {
    return sum == null ? new Sum() : sum.toSum();
  }

  /**
   * The value of the member that the measure puts first: the least, the greatest, or else the
   * earliest in the list. Of tied members it is the earliest. Null if there are none.
   */
  public @Nullable Object firstValue() {
    if (count() == 0) {
      return null;
    }
    Entry first = members().first();
    return first.source == null ? first.value : first.source.value(first.element);
  }

  /** The groups on the lowest level under this one, in order of first appearance in the list. */
  public List<Group> subgroupsInListOrder() {
    List<Group> sorted = new ArrayList<>(subgroups == null ? List.of() : subgroups.values());
    long previous = Long.MIN_VALUE;
    for (Group group : sorted) { // mostly in order already, which this finds sooner than a sort
      long rank = group.members().firstRank();
      if (rank < previous) {
        sorted.sort(Comparator.comparingLong(each -> each.members().firstRank()));
        break;
      }
      previous = rank;
    }
    return sorted;
  }

  private Heap members() {
    return Objects.requireNonNull(members);
  }

  boolean isEmpty() {
    return count() == 0 && (subgroups == null || subgroups.isEmpty());
  }

  Group subgroupOrEmpty(@Nullable Object subgroupKey) {
    return subgroups == null ? EMPTY : subgroups.getOrDefault(subgroupKey, EMPTY);
  }

  /** The subgroups by their keys, to be changed. */
  Map<@Nullable Object, Group> subgroups() {
    if (subgroups == null) {
      subgroups = new LinkedHashMap<>(); // mostly in list order already, which makes sorting quick
    }
    return subgroups;
  }

  void add(Entry entry, Measure measure, RowNumbers rows) {
    if (count++ == 0) {
      members = measure.needsFirst() ? new Heap(measure, rows) : null;
      sum = measure == Measure.SUM ? new ReversibleSum() : null;
    }
    if (members != null) {
      members.add(entry);
    }
    if (sum != null && entry.value instanceof Number term) {
      sum.add(term);
    }
    entry.group = this;
  }

  void remove(Entry entry) {
    count--;
    if (members != null) {
      members.remove(entry);
    }
    if (sum != null && entry.value instanceof Number term) {
      sum.remove(term);
    }
  }
}
