package dev.listsmith.query.finder;

import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The collection that a query runs on, as far as the query core needs to know it. */
public interface Source {
  /** The elements as they are now. They are not to be changed through this. */
  Table table();

  /** As {@link #table}, if that costs nothing and keeps its indexes; or else null. */
  @Nullable Table indexedTable();

  /**
   * The elements as consecutive pieces, for a query that may stop early. Where {@link #table} would
   * copy a list that is near at hand, each piece is copied only when it is reached.
   */
  Iterable<Table> pieces();

  /** A collection of the same type that takes over the table. */
  Object derive(Table elements);

  /** Removes, as one change, the elements whose ascending positions the selector gives. */
  void delete(Function<Table, Positions> selector);

  /**
   * Replaces, as one change, each element whose position the selector gives by what the operator
   * makes of it.
   *
   * @return the new elements as they were stored, in the selector's order
   */
  Table update(Function<Table, Positions> selector, Function<Object, ?> operator);

  /** A number that differs after each change. */
  int version();
}
