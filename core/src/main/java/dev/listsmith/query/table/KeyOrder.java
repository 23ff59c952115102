package dev.listsmith.query.table;

import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.value.Numbers;
import dev.listsmith.query.value.Range;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Rows by ascending key, null first. A <em>place</em> is a number that rises with that order, from
 * 0 to {@link #end}.
 */
abstract class KeyOrder {
  /** The first place past the null keys, and past the first keys of which something holds. */
  abstract long placeAfter(Predicate<Object> passed);

  /** The place after the last row. */
  abstract long end();

  abstract long previous(long place);

  abstract Slice slice(long from, long to);

  /** The rows of one key, given the first or the last. */
  abstract Slice tiesOf(long place, boolean isLast);

  final Slice nulls() {
    return slice(0, placeAfter(key -> false));
  }

  final Slice within(Range range) {
    return slice(
        placeAfter(key -> !Numbers.isNaN(key) && range.startsAfter(key)),
        placeAfter(key -> !Numbers.isNaN(key) && !range.endsBefore(key)));
  }

  /** As {@link OrderedAccess#walk}, with rows for elements. */
  final void walk(
      SortKey order, List<Range> ranges, IntPredicate wantsMore, BooleanSupplier wantsNextKey) {
    Predicate<Slice> offer =
        ties -> {
          ties.walk(wantsMore);
          return wantsNextKey.getAsBoolean();
        };
    Slice nulls = nulls();
    long from = nulls.to;
    long to = end();
    for (Range range : ranges) {
      try {
        Slice inRange = within(range);
        from = Math.max(from, inRange.from);
        to = Math.min(to, inRange.to);
        nulls = slice(0, 0);
      } catch (Throwable fromABound) {
        // A scan may never come to compare it, so it is left to the test of each element.
      }
    }
    boolean more = !order.putsNullsFirst() || offer.test(nulls);
    while (more && from < to) {
      Slice ties = tiesOf(order.descending() ? previous(to) : from, order.descending());
      more = offer.test(ties);
      from = order.descending() ? from : ties.to;
      to = order.descending() ? ties.from : to;
    }
    if (more && !order.putsNullsFirst()) {
      boolean unused = offer.test(nulls);
    }
  }

  /** The rows from one place up to another. It is good until the next change. */
  abstract static class Slice {
    final long from;
    final long to;

    Slice(long from, long to) {
      this.from = from;
      this.to = Math.max(from, to);
    }

    /** Offers its rows while more are wanted. Those of one key come in list order. */
    abstract void walk(IntPredicate wantsMore);

    abstract void addTo(Candidates found);
  }
}
