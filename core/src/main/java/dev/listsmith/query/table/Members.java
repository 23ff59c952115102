package dev.listsmith.query.table;

import java.util.List;

/** The elements of a list that share a key. It is good until the list changes. */
public abstract class Members {
  public static final int NONE = -1;

  final List<Object> list;

  private Members(List<Object> list) {
    this.list = list;
  }

  /**
   * The position of the nearest member, or {@link #NONE}.
   *
   * @param from the first position to consider, which need not be in the list
   * @param step 1 to look towards the end, and -1 towards the start
   */
  public abstract int nearest(int from, int step);

  /** The members, in list order, as a result. */
  public abstract Table elements();

  /** Every element of a list. */
  public static Members all(List<Object> list) {
    return new Members(list) {
      @Override
      public Table elements() {
        return Table.owning(list.toArray());
      }

      @Override
      public int nearest(int from, int step) {
        return from >= 0 && from < list.size() ? from : NONE;
      }
    };
  }

  /** Those that a pass over the list has found. */
  public static final class Listed extends Members {
    private final Positions positions = new Positions(6);

    public Listed(List<Object> list) {
      super(list);
    }

    /** Takes the next, in list order. */
    public void add(int position) {
      positions.add(position);
    }

    @Override
    public Table elements() {
      Object[] elements = new Object[positions.size()];
      for (int i = 0; i < elements.length; i++) {
        elements[i] = list.get(positions.get(i));
      }
      return Table.owning(elements);
    }

    @Override
    public int nearest(int from, int step) {
      int found = positions.searchInOrder(from);
      int index = found >= 0 ? found : step > 0 ? ~found : ~found - 1;
      return index >= 0 && index < positions.size() ? positions.get(index) : NONE;
    }
  }

  /** Those of an index, which are read only as far as they are asked for. */
  static final class Indexed extends Members {
    private final RowGroup rows;

    Indexed(Table table, RowGroup rows) {
      super(table);
      this.rows = rows;
    }

    @Override
    public int nearest(int from, int step) {
      return from >= 0 && from < list.size() ? rows.nearest(from, step) : NONE;
    }

    @Override
    public Table elements() {
      return Table.owning(rows.first(rows.size()));
    }
  }
}
