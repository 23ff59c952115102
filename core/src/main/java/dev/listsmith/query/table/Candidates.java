package dev.listsmith.query.table;

import dev.listsmith.query.table.SortedRows.OfBlocks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What indexes found for a query: groups of rows, slices of an order and runs of the list, not yet
 * listed.
 */
public final class Candidates {
  /** To search for the position of a row takes as long as to pass over so many rows. */
  private static final int ROWS_FOR_A_SEARCH = 64;

  private record Run(int from, int to) {}

  private RowNumbers numbering;
  private final List<RowGroup> groups = new ArrayList<>();
  private final List<OfBlocks> slices = new ArrayList<>();
  private List<Run> runs = List.of();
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

  void add(OfBlocks slice) {
    slices.add(slice);
    count += slice.size();
  }

  /** Takes the positions from one up to another, as all that it has so far. */
  void addRun(int from, int to) {
    runs = new ArrayList<>(List.of(new Run(from, to)));
    count = to - from;
  }

  /** Adds what another index found, which may be the same rows. */
  public Candidates addAll(Candidates other) {
    mayOverlap |= other.mayOverlap || (count > 0 && other.count > 0);
    if (groups.isEmpty() && slices.isEmpty()) {
      numbering = other.numbering; // runs go with any numbering
    }
    if (!other.runs.isEmpty()) {
      runs = runs.isEmpty() ? new ArrayList<>() : runs;
      runs.addAll(other.runs);
    }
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

  /** Whether they are in list order as they stand: the rows of one key, or one run. */
  public boolean areInListOrder() {
    return groups.size() + runs.size() == 1 && slices.isEmpty();
  }

  /** The position of the last, if there are some and it is known without listing them; else -1. */
  public int lastPosition() {
    if (count == 0 || !areInListOrder()) {
      return -1;
    }
    return runs.isEmpty() ? groups.get(0).nearest(numbering.count() - 1, -1) : runs.get(0).to() - 1;
  }

  public int count() {
    return mayOverlap ? positions(Integer.MAX_VALUE).size() : count;
  }

  /** The first so many positions, in list order. */
  public Positions positions(int most) {
    if (areInListOrder() && !runs.isEmpty()) {
      int from = runs.get(0).from();
      return Positions.upTo(Math.min(most, count)).replaceAll(nth -> from + nth);
    }
    return positionsOf(rows(most)).limit(most);
  }

  /** All the elements, in list order. */
  public Table elementsOf(Table table) {
    if (areInListOrder()) {
      return runs.isEmpty()
          ? Table.sharing(groups.get(0).elements(), count)
          : Table.owning(table.toArray(runs.get(0).from(), runs.get(0).to()));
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
    for (Run run : runs) {
      for (int position = run.from(); position < run.to() && position - run.from() < most; ) {
        rows.add(numbering.at(position++));
      }
    }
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
