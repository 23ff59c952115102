package dev.listsmith.query.plan;

import dev.listsmith.query.property.Path;

/** One property, as one query reads it from many elements. */
public interface Column {
  /** A column that costs nothing to make, and becomes quick once it is busy. */
  static Column of(Path path) {
    return new WarmingColumn(path);
  }

  Path path();

  /** The loops with which to read so many elements now. */
  ColumnScanner scannerFor(int size);

  /**
   * The form to hold as a constant, through which the JIT can inline the loops. It may have to be
   * made, so only a query that is busy should ask.
   */
  default Column direct() {
    return this;
  }
}
