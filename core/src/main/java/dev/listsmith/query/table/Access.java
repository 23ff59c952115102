package dev.listsmith.query.table;

/** A way to some rows of a table that spares a scan. Its {@code toString} explains it to users. */
public interface Access {
  /** Whether the rows that it finds need not be tested again. */
  boolean isExact();

  /** Notes a use that spared so many {@linkplain Price reads}. */
  void credit(long reads);
}
