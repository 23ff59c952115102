package dev.listsmith.query.table;

import dev.listsmith.query.table.SortedRows.Slice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What indexes found for a query: groups of rows and slices of an order, not yet listed. */
public final class Candidates {
  /** To search for the position of a row takes as long as to pass over so many rows. */
  private static final int ROWS_FOR_A_SEARCH = 64;

  private final RowNumbers numbering;
  private final List<RowGroup> groups = new ArrayList<>();
  private final List<Slice> slices = new ArrayList<>();
  private int count;
  private boolean mayOverlap;

  Candidates(RowNumbers numbering) {
    this.numbering = numbering;
  }

  void add(@Nullable RowGroup group) {
    if (group != null && group.size() > 0) {
      groups.add(group);
      count += group.size();
    }
  }

  void add(Slice slice) {
    slices.add(slice);
    count += slice.size();
  }

  /** Adds what another index found, which may be the same rows. */
  public Candidates addAll(Candidates other) {
    mayOverlap |= other.mayOverlap || (count > 0 && other.count > 0);
    groups.addAll(other.groups);
    slices.addAll(other.slices);
    count = (int) Math.min(Integer.MAX_VALUE, (long) count + other.count);
    return this;
  }

  /** The number of rows, in which one that two indexes found counts twice. */
  public int estimate() {
    return count;
  }

  /** Whether the rows have to be listed to be counted. */
  public boolean mayOverlap() {
    return mayOverlap;
  }

  /** Whether they are the rows of one key, which are in list order as they stand. */
  public boolean areInListOrder() {
    return groups.size() == 1 && slices.isEmpty();
  }

  public int count() {
    return mayOverlap ? positions(Integer.MAX_VALUE).size() : count;
  }

  /** The first so many positions, in list order. */
  public Positions positions(int most) {
    return positionsOf(rows(most)).limit(most);
  }

  /** All the elements, in list order. */
  public Table elementsOf(Table table) {
    if (areInListOrder()) {
      return Table.sharing(groups.get(0).elements(), count);
    }
    Positions rows = rows(Integer.MAX_VALUE);
    for (int i = 1; i < count; i++) {
      if (numbering.rank(rows.get(i - 1)) >= numbering.rank(rows.get(i))) {
        return table.pick(positionsOf(rows));
      }
    }
    Object[] elements = new Object[count];
    for (int i = 0; i < count; i++) {
      elements[i] = numbering.element(rows.get(i));
    }
    return Table.owning(elements);
  }

  /** The numbers of rows, in no order, among which are the first so many. */
  private Positions rows(int most) {
    Positions rows = new Positions(slices.isEmpty() ? Math.min(count, most) : count);
    groups.forEach(group -> group.addRowsTo(rows, most));
    slices.forEach(slice -> slice.addRowsTo(rows));
    return rows;
  }

  private Positions positionsOf(Positions rows) {
    if (rows.size() <= numbering.count() / ROWS_FOR_A_SEARCH + 1) {
      return rows.replaceAll(numbering::position).inListOrder();
    }
    BitSet wanted = new BitSet(numbering.count());
    for (int i = 0; i < rows.size(); i++) {
      wanted.set(rows.get(i));
    }
    Positions positions = rows.limit(0);
    for (int position = 0; position < numbering.count(); position++) {
      if (wanted.get(numbering.at(position))) {
        positions.add(position);
      }
    }
    return positions;
  }
}
