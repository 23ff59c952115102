package dev.listsmith.query.table;

/**
 * What a kind of follower costs, in <em>reads</em>. A read is what a quick scan spends on one
 * element, a nanosecond or two. The figures were measured against busy scans of records, on keys in
 * random order.
 *
 * @param perRow to take in one row while it is built
 * @param perLevel what each doubling of the table adds to that
 */
record Price(int perRow, int perLevel) {
  static final Price OF_HASHING = new Price(48, 0);
  static final Price OF_SORTING_CODES = new Price(0, 8);
  static final Price OF_SORTING_OBJECTS = new Price(0, 16);

  /** Of building one for a table of some size. */
  long ofBuild(int size) {
    return (perRow + (long) perLevel * levels(size)) * size;
  }

  /** Of following one row that enters or leaves. Its search lacks the locality of a sort. */
  long ofUpkeep(int size) {
    return 2L * perRow + 4L * perLevel * levels(size);
  }

  private static int levels(int size) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, size));
  }
}
