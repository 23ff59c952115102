package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.plan.IndexChooser.Choice;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.OrderedAccess;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a sorted index from an end of its range, until it has given the first few matches
 * in an order. A query with equalities wants an index that has that order within each of their
 * values. Until it has earned one, an index of the whole table will do.
 */
final class Walk {
  /**
   * A step goes to an element anywhere in memory, and tests it with code that all queries share.
   */
  private static final int READS_FOR_A_STEP = 32;

  /** With fewer matches for each that is wanted, a walk is long or a sort is short. */
  private static final int MATCHES_WORTH_A_WALK = 4;

  private final Selection selection;
  private final Table table;
  private final IndexSpec wanted;
  private final @Nullable OrderedAccess index;
  private final boolean lacksWanted;

  /** The key of the query's equalities, if the index is grouped by them. */
  private final @Nullable Object group;

  /** Where the query's conditions confine the first sort key to. */
  private final List<Range> ranges;

  private final Positions found = new Positions(8);
  private int foundBeforeThisKey;
  private long steps;

  private Walk(
      Selection selection, Table table, IndexSpec whole, IndexChooser chooser, Matcher[] matchers) {
    Equalities.Within within = chooser.within(whole, matchers);
    this.selection = selection;
    this.table = table;
    this.wanted = within == null ? whole : within.spec();
    OrderedAccess best = chooser.ordered(wanted, table, table::index);
    this.lacksWanted = best == null;
    boolean grouped = within != null && best != null && best.isExact();
    OrderedAccess used =
        within == null || grouped ? best : chooser.ordered(whole, table, table::index);
    this.index = used != null && used.isExact() ? used : null;
    this.group = within != null && grouped ? within.key() : null;
    this.ranges = index == null ? List.of() : chooser.rangesOf(whole, matchers);
  }

  /**
   * Null if no index could serve the selection, or none is needed.
   *
   * @param listed the candidates that would otherwise be sorted
   */
  static @Nullable Walk of(
      Selection selection,
      @Nullable Choice listed,
      IndexChooser chooser,
      Table table,
      Matcher[] matchers) {
    IndexSpec whole = selection.ordering().keys().get(0).index();
    if (whole == null
        || selection.most() == Search.ANY_NUMBER
        || selection.distinct()
        || !table.mayIndex(whole)
        || (listed != null && listed.candidates().estimate() <= Search.FEW)) {
      return null;
    }
    return new Walk(selection, table, whole, chooser, matchers);
  }

  IndexSpec wanted() {
    return wanted;
  }

  @Nullable OrderedAccess index() {
    return index;
  }

  /** Whether the wanted index is lacking, and would have been of use among so many matches. */
  boolean wouldSpareSorting(int matches) {
    return matches / MATCHES_WORTH_A_WALK >= selection.most() && lacksWanted;
  }

  /**
   * The matches under the first keys, until there are enough. Null if there is no index, or once
   * the rows that it has passed in vain have cost as much as the other way will.
   *
   * @param otherwise what it takes to find and sort all the matches, in reads
   */
  @Nullable Positions run(Predicate<Object> matches, long otherwise, Lacking lacking) {
    OrderedAccess sorted = index;
    if (sorted == null) {
      return null;
    }
    long mostSteps = Search.FEW + otherwise / READS_FOR_A_STEP + selection.most();
    List<SortKey> keys = new ArrayList<>();
    selection.ordering().keys().forEach(key -> keys.add(key.written()));
    // Where the ties have yet to be broken, all the rows of a key are needed.
    int mostOfOneKey =
        sorted.breaksTiesBy(keys.subList(1, keys.size())) ? selection.most() : Search.ANY_NUMBER;
    sorted.walk(
        group,
        keys.get(0),
        ranges,
        (element, row) -> {
          if (matches.test(element)) {
            found.add(sorted.positionOf(row));
          }
          return ++steps <= mostSteps && found.size() - foundBeforeThisKey < mostOfOneKey;
        },
        () -> {
          foundBeforeThisKey = found.size();
          return steps <= mostSteps && found.size() < selection.most();
        });
    if (steps > mostSteps) {
      return null;
    }
    sorted.credit(table.size());
    if (lacksWanted) {
      lacking.note(wanted);
    }
    lacking.charge(Math.min(otherwise, (steps - found.size()) * READS_FOR_A_STEP), 0);
    return found;
  }
}
