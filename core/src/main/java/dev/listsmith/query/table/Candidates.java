package dev.listsmith.query.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What indexes found for a query: groups of rows, not yet merged. */
public final class Candidates {

  /** With fewer rows for each group, ordering the groups takes longer than ordering the rows. */
  private static final int ROWS_WORTH_SORTING = 4;

  private final List<RowGroup> groups = new ArrayList<>();
  private int count;
  private boolean mayOverlap;

  void add(@Nullable RowGroup group) {
    if (group != null && group.size() > 0) {
      groups.add(group);
      count += group.size();
    }
  }

  /** Adds what another index found, which may be the same rows. */
  public void addAll(Candidates other) {
    mayOverlap |= other.mayOverlap || (count > 0 && other.count > 0);
    groups.addAll(other.groups);
    count = (int) Math.min(Integer.MAX_VALUE, (long) count + other.count);
  }

  /** The number of rows, in which one that two indexes found counts twice. */
  public int estimate() {
    return count;
  }

  public int count() {
    return mayOverlap ? positions(Integer.MAX_VALUE).size() : count;
  }

  /** The first so many positions, in list order. */
  public Positions positions(int most) {
    Positions positions = new Positions(Math.min(count, most));
    groups.forEach(group -> group.addTo(positions, most));
    return groups.size() == 1 ? positions : positions.inListOrder().limit(most);
  }

  /** All the elements, in list order. */
  public Table elementsOf(Table table) {
    if (groups.size() == 1) {
      return Table.sharing(groups.get(0).elements(), count);
    }
    if (!followOneAnother() && !(count / groups.size() >= ROWS_WORTH_SORTING && followIfSorted())) {
      return table.pick(positions(Integer.MAX_VALUE));
    }
    Object[] elements = new Object[count];
    int filled = 0;
    for (RowGroup group : groups) {
      System.arraycopy(group.elements(), 0, elements, filled, group.size());
      filled += group.size();
    }
    return Table.owning(elements);
  }

  private boolean followIfSorted() {
    groups.sort(Comparator.comparingLong(RowGroup::firstRank));
    return followOneAnother();
  }

  private boolean followOneAnother() {
    for (int i = 1; i < groups.size(); i++) {
      if (groups.get(i - 1).lastRank() >= groups.get(i).firstRank()) {
        return false;
      }
    }
    return true;
  }
}
