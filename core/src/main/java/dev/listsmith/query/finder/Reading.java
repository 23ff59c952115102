package dev.listsmith.query.finder;

import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the elements of a source for one call. A predicate among the arguments must not change them
 * meanwhile.
 */
final class Reading {
  /** Finds the first matches in a table. */
  interface Search {
    Table first(Table table, int most);
  }

  private Reading() {}

  /** Gives a reader all the elements at once. */
  static <T> T whole(Source source, @Nullable Object[] arguments, Function<Table, T> reader) {
    return read(source, source.table(), arguments, reader);
  }

  /** Searches the elements piece by piece, and fetches no piece once there are enough matches. */
  static Table first(Source source, @Nullable Object[] arguments, int most, Search search) {
    Table own = source.indexedTable();
    if (own != null) {
      return read(source, own, arguments, table -> search.first(table, most));
    }
    List<Object> found = new ArrayList<>();
    for (Table piece : source.pieces()) {
      found.addAll(
          read(source, piece, arguments, table -> search.first(table, most - found.size())));
      if (found.size() >= most) {
        break;
      }
    }
    return Table.owning(found.toArray());
  }

  /** Whether any piece passes a test. No piece is fetched after the first that does. */
  static boolean anyPiece(
      Source source, @Nullable Object[] arguments, Function<Table, Boolean> test) {
    for (Table piece : source.pieces()) {
      if (read(source, piece, arguments, test)) {
        return true;
      }
    }
    return false;
  }

  private static <T> T read(
      Source source, Table table, @Nullable Object[] arguments, Function<Table, T> reader) {
    if (!ResolvedFilter.runsUserCode(arguments)) {
      return reader.apply(table);
    }
    int version = source.version();
    T read = reader.apply(table.snapshot());
    if (source.version() != version) {
      throw new ConcurrentModificationException(
          "A predicate changed the collection that it was testing.");
    }
    return read;
  }
}
