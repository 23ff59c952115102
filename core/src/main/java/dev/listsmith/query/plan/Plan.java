package dev.listsmith.query.plan;

import static dev.listsmith.query.plan.Search.ANY_NUMBER;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.plan.IndexChooser.Choice;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.ListOrder;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs one filter on any table. Whatever means it picks, the answer and its order are the same.
 *
 * <p>A plan is made once for a query, and holds nothing of any table. On each run a {@link Search}
 * finds the matches, which are then sorted and cut as the {@link Selection} says. A query for the
 * first few in some order can instead {@link Walk} a sorted index, and stop when it has enough.
 */
public final class Plan {
  private final ResolvedFilter filter;
  private final Scan scan;
  private final Set<String> declaredIndexes;
  private final @Nullable ListOrder listOrder;

  /** Made at the first run. Racing threads may each make one, and either will do. */
  private @Nullable IndexChooser chooser;

  public Plan(
      Filter shape, Schema schema, Set<String> declaredIndexes, @Nullable ListOrder listOrder) {
    this.listOrder = listOrder;
    this.filter = new ResolvedFilter(shape, schema);
    this.scan = new Scan(filter.root());
    this.declaredIndexes = declaredIndexes;
  }

  private IndexChooser chooser() {
    IndexChooser known = chooser;
    if (known == null) {
      known = new IndexChooser(filter, declaredIndexes, listOrder);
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

  private Search search(Table table, Matcher[] matchers) {
    return new Search(filter.root(), scan, chooser(), table, matchers);
  }

  public Table elements(Table table, Matcher[] matchers, Selection selection) {
    if (selection.isAll() && Search.takesEverything(filter.root())) {
      return table.snapshot();
    } else if (selection.distinct()) {
      return table.pick(positions(table, matchers, selection));
    }
    Search search = search(table, matchers);
    if (selection.ordering().isNone()) {
      return search.elements(selection.most());
    }
    Positions first = search.firstInOrder(selection);
    Table toSort = first != null ? table.pick(first) : search.elements(ANY_NUMBER);
    return selection.ordering().first(toSort, selection.most());
  }

  public Positions positions(Table table, Matcher[] matchers, Selection selection) {
    Search search = search(table, matchers);
    Ordering ordering = selection.ordering();
    int most = selection.distinct() ? ANY_NUMBER : selection.most();
    Positions positions;
    if (ordering.isNone()) {
      positions = search.positions(most);
    } else {
      Positions first = search.firstInOrder(selection);
      positions = ordering.first(table, first != null ? first : search.positions(ANY_NUMBER), most);
    }
    if (selection.distinct()) {
      Set<Object> seen = new HashSet<>();
      positions.retain(position -> seen.add(table.get(position)), selection.most());
    }
    return positions;
  }

  public int count(Table table, Matcher[] matchers) {
    return search(table, matchers).count();
  }

  public boolean exists(Table table, Matcher[] matchers) {
    return search(table, matchers).exists();
  }

  /** The position of the last match, if there is one and an index names it at once; else -1. */
  public int lastIfKnown(Table table, Matcher[] matchers) {
    return search(table, matchers).lastIfKnown();
  }

  /**
   * About how many reads an aggregate takes with the indexes that are built.
   *
   * @param onlyCounting whether it needs the number of matches alone
   */
  public int effort(Table table, Matcher[] matchers, boolean onlyCounting) {
    Choice choice = chooser().choose(matchers, table, table::builtIndex);
    if (choice == null) {
      return table.size();
    }
    long reads = choice.reads() + choice.candidates().estimate();
    return onlyCounting && choice.isCounted() ? 0 : (int) Math.min(reads, table.size());
  }

  /**
   * The means that the next run will use, in words.
   *
   * @param onlyCounting whether it needs the number of matches alone
   */
  public String explain(
      Table table, Matcher[] matchers, Selection selection, boolean onlyCounting) {
    Choice any = chooser().choose(matchers, table, table::index);
    Choice choice =
        any != null && onlyCounting && any.isCounted() ? any : chooser().ifWorthListing(any, table);
    Ordering ordering = selection.ordering();
    Walk walk = ordering.isNone() ? null : Walk.of(selection, choice, chooser(), table, matchers);
    String reasons = NotIndexed.reasons(filter.leaves(), matchers, declaredIndexes, table);
    String means = "scan of " + Words.count(table.size(), "element");
    if (walk != null && walk.index() != null) {
      means = walk.index() + ", read in order";
    } else if (choice != null) {
      means =
          choice.indexes().stream()
                  .map(Object::toString)
                  .distinct()
                  .collect(Collectors.joining(" merged with "))
              + ", "
              + Words.count(choice.candidates().count(), "candidate")
              + (choice.exact() ? "" : ", each tested");
    }
    return means
        + (ordering.isNone() ? "" : "; order by " + ordering)
        + (selection.distinct() ? "; distinct" : "")
        + (selection.most() == ANY_NUMBER ? "" : "; first " + selection.most())
        + reasons;
  }
}
