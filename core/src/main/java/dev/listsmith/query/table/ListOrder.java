package dev.listsmith.query.table;

import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Range;
import dev.listsmith.query.value.Values;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The order that a type keeps its lists in. A table that is {@linkplain Table#isKnownInOrder known
 * to be in it} is its own sorted index on the first key, which takes no memory and no upkeep.
 */
public final class ListOrder {
  private final IndexSpec spec;
  private final List<SortKey> keys;

  private ListOrder(IndexSpec spec, List<SortKey> keys) {
    this.spec = spec;
    this.keys = keys;
  }

  /**
   * Null if no exact index could have that order.
   *
   * @param first the path of the first key
   * @param keys none may rest on the user's promise, since one mutated element would mislead every
   *     search
   */
  public static @Nullable ListOrder of(Path first, List<SortKey> keys) {
    IndexSpec spec = keys.isEmpty() ? null : IndexSpec.of(first, false, true, false);
    return spec != null && spec.mayBeExact() ? new ListOrder(spec, List.copyOf(keys)) : null;
  }

  /** The table itself, if it can stand in for an index. A change on trial may be out of order. */
  public @Nullable OrderedAccess insteadOf(IndexSpec index, Table table) {
    return table.isKnownInOrder() && !table.isOnTrial() && spec.isSameAs(index)
        ? new OfTable(table)
        : null;
  }

  /** A row is a position, and a place counts from the end of the list that has the least key. */
  private final class OfTable extends KeyOrder implements OrderedAccess {
    private final Table table;
    private final boolean backwards = keys.get(0).descending();

    OfTable(Table table) {
      this.table = table;
    }

    private @Nullable Object keyAt(long place) {
      return spec.key.of(table.get((int) (backwards ? end() - 1 - place : place)));
    }

    @Override
    long placeAfter(Predicate<Object> passed) {
      long low = 0;
      for (long high = end(); low < high; ) {
        long middle = (low + high) >>> 1;
        Object key = keyAt(middle);
        if (key == null || passed.test(key)) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }

    @Override
    long end() {
      return table.size();
    }

    @Override
    long previous(long place) {
      return place - 1;
    }

    @Override
    Slice tiesOf(long place, boolean isLast) {
      Object own = keyAt(place);
      long beside = isLast ? place - 1 : place + 1;
      if (beside < 0 || beside == end() || Values.compare(own, keyAt(beside)) != 0) {
        return slice(place, place + 1);
      }
      return isLast
          ? slice(placeAfter(key -> Values.compare(key, own) < 0), place + 1)
          : slice(place, placeAfter(key -> Values.compare(key, own) <= 0));
    }

    @Override
    Slice slice(long fromPlace, long toPlace) {
      return new Slice(fromPlace, toPlace) {
        private final int start = (int) (backwards ? end() - to : from);
        private final int stop = (int) (start + to - from);

        @Override
        void walk(IntPredicate wantsMore) {
          for (int position = start; position < stop; position++) {
            if (!wantsMore.test(position)) {
              return;
            }
          }
        }

        @Override
        void addTo(Candidates found) {
          found.addRun(start, stop);
        }
      };
    }

    @Override
    public Candidates find(Range range) {
      Candidates found = new Candidates(new RowNumbers(table));
      within(range).addTo(found);
      return found;
    }

    @Override
    public void walk(
        @Nullable Object groupKey,
        SortKey order,
        List<Range> ranges,
        SortedIndex.Visitor visitor,
        BooleanSupplier wantsNextKey) {
      walk(order, ranges, position -> visitor.visit(table.get(position), position), wantsNextKey);
    }

    @Override
    public int positionOf(int row) {
      return row;
    }

    @Override
    public boolean breaksTiesBy(List<SortKey> later) {
      return later.size() < keys.size() && later.equals(keys.subList(1, later.size() + 1));
    }

    @Override
    public boolean isExact() {
      return true;
    }

    @Override
    public void credit(long reads) {}

    @Override
    public String toString() {
      return "the list's own order by " + keys.get(0).path();
    }
  }
}
