package dev.listsmith.query.table;

/**
 * Something that is worked out from a table's elements and kept up to date, such as an index.
 *
 * <p>It knows an element by its {@linkplain RowNumbers row}. It is only ever for speed: if a method
 * throws or gives false, the follower is dropped and the change goes on. So it never has to repair
 * itself.
 */
interface Follower {
  /** Takes in all the elements of its table, once. False if they cannot have it. */
  boolean fill();

  /** About how much memory it takes, with all that it may cache; rather more than less. */
  long bytes();

  /**
   * False if it remembers no row. It is then given positions instead, and the table is spared its
   * row numbers.
   */
  default boolean needsRows() {
    return true;
  }

  /** Takes in an element that has entered. False if it is no use any more. */
  boolean add(int row, Object element);

  /** Lets go of an element that is about to leave. False if it can no longer be trusted. */
  boolean remove(int row, Object element);
}
