package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.plan.IndexChooser.Choice;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.table.Index;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.SortedIndex;
import dev.listsmith.query.table.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs one filter on any table. Whatever means it picks, the answer and its order are the same.
 *
 * <p>A plan is made once for a query, and holds nothing of any table. On each run it asks {@link
 * IndexChooser} for candidates. If the indexes vouch for them, they are the answer; if they are
 * few, each is tested; otherwise a {@link Scan} tests every element. The matches are then sorted
 * and cut as the {@link Selection} says. A query for the first few in some order can instead read a
 * sorted index from one end, and stop when it has enough.
 */
public final class Plan {
  private static final int ANY_NUMBER = Integer.MAX_VALUE;

  private final ResolvedFilter filter;
  private final Scan scan;
  private final Set<String> declaredIndexes;

  /** Made at the first run. Racing threads may each make one, and either will do. */
  private @Nullable IndexChooser chooser;

  public Plan(Filter shape, Schema schema, Set<String> declaredIndexes) {
    this.filter = new ResolvedFilter(shape, schema);
    this.scan = new Scan(filter.root());
    this.declaredIndexes = declaredIndexes;
  }

  private IndexChooser chooser() {
    IndexChooser known = chooser;
    if (known == null) {
      known = new IndexChooser(filter, declaredIndexes);
      chooser = known;
    }
    return known;
  }

  public ResolvedFilter filter() {
    return filter;
  }

  /** The loops that scan for this filter. They become its own once it is busy. */
  public FilterScanner scanner() {
    return scan;
  }

  /** The filter's own scanner, for a caller that is busy to hold as a constant. */
  public FilterScanner ownScanner() {
    return scan.direct();
  }

  /** The size below which every table is scanned. */
  public int smallestIndexedTable() {
    return chooser().smallestTable();
  }

  /** False if a run on the table is certain to scan it. */
  public boolean mayUseIndex(Table table) {
    return chooser().mayChoose(table);
  }

  /** The hash index on the properties of all the conditions, or null if there can be none. */
  public @Nullable IndexSpec keyIndex() {
    IndexSpec spec = chooser().ofAllConditions();
    return spec != null && spec.mayBeExact() ? spec : null;
  }

  public Table elements(Table table, Matcher[] matchers, Selection selection) {
    if (selection.isAll() && takesEverything()) {
      return table.snapshot();
    }
    Choice choice = chooser().choose(matchers, table, table::index);
    if (!isWorthUsing(choice, table) && selection.ordering().isNone() && !selection.distinct()) {
      return scan.elements(table, matchers, selection.most());
    }
    if (!isWorthUsing(choice, table) && !selection.distinct()) {
      return selection.ordering().first(toSort(table, matchers, selection), selection.most());
    }
    return choice != null && choice.exact() && selection.isAll()
        ? choice.candidates().elementsOf(table)
        : table.pick(select(table, matchers, selection, choice));
  }

  /** The matches, or those of them that a sorted index shows to be among the first. */
  private Table toSort(Table table, Matcher[] matchers, Selection selection) {
    SortedIndex index = topIndex(selection, table::index);
    if (index != null) {
      return table.pick(walk(index, matchers, selection));
    }
    return takesEverything() ? table : scan.elements(table, matchers, ANY_NUMBER);
  }

  private boolean takesEverything() {
    return filter.root() instanceof Node.Branch branch && branch.all() && branch.parts().isEmpty();
  }

  public Positions positions(Table table, Matcher[] matchers, Selection selection) {
    return select(table, matchers, selection, chooser().choose(matchers, table, table::index));
  }

  public int count(Table table, Matcher[] matchers) {
    Choice choice = chooser().choose(matchers, table, table::index);
    if (choice != null && choice.exact()) {
      return choice.candidates().count();
    }
    return isWorthUsing(choice, table)
        ? matches(table, matchers, choice, ANY_NUMBER).size()
        : scan.count(table, matchers);
  }

  /**
   * About how many elements, or index keys, a run goes through with the indexes that are built.
   *
   * @param onlyCounting whether the run needs the number of matches alone
   */
  public int effort(Table table, Matcher[] matchers, boolean onlyCounting) {
    Choice choice = chooser().choose(matchers, table, table::builtIndex);
    if (choice == null || !isWorthUsing(choice, table)) {
      return table.size();
    }
    boolean counted =
        onlyCounting
            && choice.exact()
            && choice.indexes().size() == 1
            && !(choice.indexes().get(0) instanceof SortedIndex);
    return counted ? 1 : choice.candidates().estimate();
  }

  public boolean exists(Table table, Matcher[] matchers) {
    Choice choice = chooser().choose(matchers, table, table::index);
    if (choice != null && choice.exact()) {
      return choice.candidates().estimate() > 0;
    }
    return matches(table, matchers, choice, 1).size() > 0;
  }

  private Positions select(
      Table table, Matcher[] matchers, Selection selection, @Nullable Choice choice) {
    Ordering ordering = selection.ordering();
    int most = selection.distinct() ? ANY_NUMBER : selection.most();
    Positions positions;
    if (ordering.isNone()) {
      positions = matches(table, matchers, choice, most);
    } else {
      SortedIndex index = isWorthUsing(choice, table) ? null : topIndex(selection, table::index);
      Positions unsorted =
          index == null
              ? matches(table, matchers, choice, ANY_NUMBER)
              : walk(index, matchers, selection);
      positions = ordering.first(table, unsorted, most);
    }
    if (selection.distinct()) {
      Set<Object> seen = new HashSet<>();
      positions.retain(position -> seen.add(table.at(position)), selection.most());
    }
    return positions;
  }

  private Positions matches(Table table, Matcher[] matchers, @Nullable Choice choice, int most) {
    if (filter.root() instanceof Node.Branch none && none.all() && none.parts().isEmpty()) {
      return Positions.upTo(Math.min(most, table.size()));
    } else if (choice == null || !isWorthUsing(choice, table)) {
      return scan.positions(table, matchers, most);
    }
    return choice.exact()
        ? choice.candidates().positions(most)
        : choice
            .candidates()
            .positions(ANY_NUMBER)
            .retain(position -> filter.root().test(table.at(position), matchers), most);
  }

  /** Testing a candidate costs several times what a busy scan spends on an element. */
  private static boolean isWorthUsing(@Nullable Choice choice, Table table) {
    return choice != null
        && (choice.exact() || choice.candidates().estimate() <= Math.max(64, table.size() / 8));
  }

  private static @Nullable SortedIndex topIndex(
      Selection selection, Function<IndexSpec, @Nullable Index> indexes) {
    IndexSpec spec = selection.ordering().keys().get(0).index();
    boolean top = selection.most() != ANY_NUMBER && !selection.distinct();
    return top
            && spec != null
            && indexes.apply(spec) instanceof SortedIndex index
            && index.isExact()
        ? index
        : null;
  }

  /** The matches under the first keys of an index, until there are enough. */
  private Positions walk(SortedIndex index, Matcher[] matchers, Selection selection) {
    List<Ordering.Key> keys = selection.ordering().keys();
    int mostOfOneKey = keys.size() == 1 ? selection.most() : ANY_NUMBER;
    Positions found = new Positions(8);
    int[] beforeThisKey = {0};
    index.walk(
        null,
        keys.get(0).written(),
        (element, row) -> {
          if (filter.root().test(element, matchers)) {
            found.add(index.positionOf(row));
          }
          return found.size() - beforeThisKey[0] < mostOfOneKey;
        },
        () -> {
          beforeThisKey[0] = found.size();
          return found.size() < selection.most();
        });
    return found;
  }

  /** The means that the next run will use, in words. */
  public String explain(Table table, Matcher[] matchers, Selection selection) {
    Choice choice = chooser().choose(matchers, table, table::peekIndex);
    Ordering ordering = selection.ordering();
    String reasons = NotIndexed.reasons(filter.leaves(), matchers, declaredIndexes, table);
    String means = "scan of " + Words.count(table.size(), "element");
    if (choice != null && isWorthUsing(choice, table)) {
      means =
          choice.indexes().stream()
                  .map(Index::toString)
                  .distinct()
                  .collect(Collectors.joining(" merged with "))
              + ", "
              + Words.count(choice.candidates().count(), "candidate")
              + (choice.exact() ? "" : ", each tested");
    } else if (!ordering.isNone()) {
      SortedIndex index = topIndex(selection, table::peekIndex);
      means = index == null ? means : index + ", read in order";
    }
    return means
        + (ordering.isNone() ? "" : "; order by " + ordering)
        + (selection.distinct() ? "; distinct" : "")
        + (selection.most() == ANY_NUMBER ? "" : "; first " + selection.most())
        + reasons;
  }
}
