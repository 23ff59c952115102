package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.List;

/** The ways to test each element in turn against one filter. */
public interface FilterScanner {
  /** The position of the first match in a range, or -1. */
  int next(Table table, int from, int to, Matcher[] matchers);

  /** The position of the first match in a list that is quick to read by position, or -1. */
  int firstIn(List<Object> list, Matcher[] matchers);

  /** The number of matches. */
  int count(Table table, Matcher[] matchers);

  /** All the matches, in an array that nobody else writes. */
  Object[] all(Table table, Matcher[] matchers);

  /** The first so many matches, which must be one or more. */
  Table first(Table table, Matcher[] matchers, int most);

  /** The first so many matches. {@code Integer.MAX_VALUE} stands for all. */
  default Table elements(Table table, Matcher[] matchers, int most) {
    return most == Integer.MAX_VALUE
        ? Table.owning(all(table, matchers))
        : first(table, matchers, most);
  }

  /** The positions of the first so many matches, which must be one or more. */
  Positions positions(Table table, Matcher[] matchers, int most);
}
