package dev.listsmith.query.table;

/**
 * What a kind of follower costs, in <em>reads</em>. A read is what a quick scan spends on one
 * element, a few nanoseconds. The figures were measured, and rounded up.
 *
 * @param perRow to take in one row while it is built
 * @param perLevel what each doubling of the table adds to that
 */
record Price(int perRow, int perLevel) {
  static final Price OF_HASHING = new Price(12, 0);
  static final Price OF_SORTING_CODES = new Price(4, 2);
  static final Price OF_SORTING_OBJECTS = new Price(0, 4);

  /** Of building one for a table of some size. */
  long ofBuild(int size) {
    return ofRow(size) * size;
  }

  /** Of following one row that enters or leaves, which lacks the locality of a build. */
  long ofUpkeep(int size) {
    return 2 * ofRow(size);
  }

  private long ofRow(int size) {
    return perRow + (long) perLevel * (Integer.SIZE - Integer.numberOfLeadingZeros(size));
  }
}
