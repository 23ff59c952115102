package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.table.Access;
import dev.listsmith.query.table.Candidates;
import dev.listsmith.query.table.Index;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Indexes;
import dev.listsmith.query.table.ListOrder;
import dev.listsmith.query.table.OrderedAccess;
import dev.listsmith.query.table.SortedIndex;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Range;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Picks the indexes that narrow a filter down most. Conditions that must all hold need only the one
 * index that finds fewest rows. Alternatives need an index each, whose rows are merged.
 */
final class IndexChooser {
  /** Testing so few candidates is cheaper than asking, or building, another index. */
  static final int FEW = 4;

  /** To put a row that an index found in list order. */
  static final int READS_TO_LIST = 4;

  /** To list a row and test it. */
  private static final int READS_TO_TEST = 8;

  /**
   * Candidates that include every match.
   *
   * @param exact whether every candidate is a match
   */
  record Choice(Candidates candidates, boolean exact, List<Access> indexes) {
    /** What it takes to list the matches among them. */
    long reads() {
      int each = !exact ? READS_TO_TEST : candidates.areInListOrder() ? 1 : READS_TO_LIST;
      return (long) each * candidates.estimate();
    }

    /** Whether the number of matches is known without listing them. */
    boolean isCounted() {
      return exact && !candidates.mayOverlap();
    }
  }

  private final Node filter;
  private final @Nullable ListOrder listOrder;
  private final @Nullable IndexSpec[] hashed;
  private final @Nullable IndexSpec[] sorted;
  private final IdentityHashMap<Node, Equalities> equalities = new IdentityHashMap<>(2);

  /** The size below which no table has an index for this filter. */
  private final int smallestTable;

  /** How many tests it takes at least to rule an element out. */
  private final int testsToRefuse;

  /** The indexes that the filter would ask for. */
  private final IndexSpec[] wanted;

  IndexChooser(ResolvedFilter resolved, Set<String> declared, @Nullable ListOrder listOrder) {
    this.listOrder = listOrder;
    this.filter = resolved.root();
    this.hashed = new IndexSpec[resolved.leaves().size()];
    this.sorted = new IndexSpec[hashed.length];
    int smallest = Integer.MAX_VALUE;
    List<IndexSpec> specs = new ArrayList<>();
    for (Node.Leaf leaf : resolved.leaves()) {
      if (!leaf.clause().negated()) {
        boolean isDeclared = declared.contains(leaf.path().toString());
        hashed[leaf.slot()] =
            IndexSpec.of(leaf.path(), leaf.clause().ignoreCase(), false, isDeclared);
        sorted[leaf.slot()] =
            IndexSpec.of(leaf.path(), leaf.clause().ignoreCase(), true, isDeclared);
        Operator operator = leaf.clause().operator();
        IndexSpec spec =
            operator.looksUpKeys()
                ? hashed[leaf.slot()]
                : operator.looksUpRange() ? sorted[leaf.slot()] : null;
        if (spec != null) {
          specs.add(spec);
          smallest = Math.min(smallest, isDeclared ? 0 : Indexes.SMALLEST_TABLE);
        }
      }
    }
    findEqualities(filter);
    if (filter instanceof Node.Leaf) {
      equalities.put(filter, new Equalities(List.of(filter), hashed));
    }
    IndexSpec whole = ofAllConditions();
    if (whole != null && whole.isComposite()) {
      specs.add(whole);
    }
    this.testsToRefuse = testsToRefuse(filter);
    this.smallestTable = smallest;
    this.wanted = specs.toArray(new IndexSpec[0]);
  }

  private static int testsToRefuse(Node node) {
    if (!(node instanceof Node.Branch branch) || branch.parts().isEmpty()) {
      return 1;
    }
    int tests = 0;
    for (Node part : branch.all() ? branch.parts().subList(0, 1) : branch.parts()) {
      tests += testsToRefuse(part);
    }
    return tests;
  }

  /** What it takes to scan some elements, among which are so many matches. */
  long readsToScan(long elements, long matches) {
    return elements + Math.max(0, elements - matches) * (testsToRefuse - 1);
  }

  /** The choice, unless a scan would list the matches sooner. */
  @Nullable Choice ifWorthListing(@Nullable Choice choice, Table table) {
    int rows = choice == null ? 0 : choice.candidates().estimate();
    return choice == null || rows <= Search.FEW || choice.reads() <= readsToScan(table.size(), rows)
        ? choice
        : null;
  }

  int smallestTable() {
    return smallestTable;
  }

  /** False if there is no need to ask: the table is too small, or can have none of the indexes. */
  boolean mayChoose(Table table) {
    if (table.size() < smallestTable) {
      return false;
    }
    Indexes indexes = table.indexesAt(table.size());
    return indexes == null || !indexes.haveAllFailed(wanted);
  }

  private void findEqualities(Node node) {
    if (node instanceof Node.Branch branch) {
      if (branch.all()) {
        equalities.put(branch, new Equalities(branch.parts(), hashed));
      }
      for (Node part : branch.parts()) {
        findEqualities(part);
      }
    }
  }

  /** The hash index on the properties of all the conditions, or null if there can be none. */
  @Nullable IndexSpec ofAllConditions() {
    if (filter instanceof Node.Leaf leaf) {
      return hashed[leaf.slot()];
    }
    Equalities all = equalities.get(filter);
    return all == null ? null : all.ofAllConditions();
  }

  /** An order within the equalities that every match meets; null if there are none to go by. */
  Equalities.@Nullable Within within(IndexSpec order, Matcher[] matchers) {
    Equalities all = equalities.get(filter);
    try {
      return all == null ? null : all.within(order, matchers);
    } catch (Throwable fromAnArgument) { // a scan may never come to compare it
      return null;
    }
  }

  /** The best candidates that the table's indexes give, or null if only a scan will do. */
  @Nullable Choice choose(
      Matcher[] matchers, Table table, Function<IndexSpec, @Nullable Index> indexes) {
    try {
      return mayChoose(table) ? choose(filter, matchers, table, indexes) : null;
    } catch (Throwable fromAnArgument) { // a scan may never come to compare it
      return null;
    }
  }

  private @Nullable Choice choose(
      Node node, Matcher[] matchers, Table table, Function<IndexSpec, @Nullable Index> indexes) {
    if (node instanceof Node.Leaf leaf) {
      return forLeaf(leaf.slot(), matchers[leaf.slot()], table, indexes);
    }
    Node.Branch branch = (Node.Branch) node;
    return branch.all()
        ? smallest(branch, matchers, table, indexes)
        : union(branch.parts(), matchers, table, indexes);
  }

  private @Nullable Choice forLeaf(
      int slot, Matcher matcher, Table table, Function<IndexSpec, @Nullable Index> indexes) {
    IndexSpec hash = hashed[slot];
    IndexSpec sort = sorted[slot];
    Collection<@Nullable Object> keys = hash == null ? null : matcher.keys();
    if (hash != null && keys != null) {
      for (Object key : keys) {
        if (!hash.canLookUp(key)) {
          return null;
        }
      }
      Index index = indexes.apply(hash);
      return index == null ? null : new Choice(index.find(keys), index.isExact(), List.of(index));
    }
    Range range = sort == null ? null : matcher.range();
    OrderedAccess order = sort == null || range == null ? null : ordered(sort, table, indexes);
    return order == null || range == null
        ? null
        : new Choice(order.find(range), order.isExact(), List.of(order));
  }

  /** The rows in the order of a sorted index: the table itself if it has them so. */
  @Nullable OrderedAccess ordered(
      IndexSpec spec, Table table, Function<IndexSpec, @Nullable Index> indexes) {
    OrderedAccess own = listOrder == null ? null : listOrder.insteadOf(spec, table);
    return own != null ? own : indexes.apply(spec) instanceof SortedIndex index ? index : null;
  }

  /** The ranges of the key of a sorted index that every match is in. */
  List<Range> rangesOf(IndexSpec order, Matcher[] matchers) {
    List<Range> ranges = new ArrayList<>(0);
    for (Node part :
        filter instanceof Node.Branch and && and.all() ? and.parts() : List.of(filter)) {
      if (part instanceof Node.Leaf leaf) {
        IndexSpec spec = sorted[leaf.slot()];
        Range range = spec != null && spec.isSameAs(order) ? matchers[leaf.slot()].range() : null;
        if (range != null) {
          ranges.add(range);
        }
      }
    }
    return ranges;
  }

  private @Nullable Choice smallest(
      Node.Branch branch,
      Matcher[] matchers,
      Table table,
      Function<IndexSpec, @Nullable Index> indexes) {
    Equalities together = Objects.requireNonNull(equalities.get(branch));
    Choice composite = together.choose(matchers, table, indexes);
    if (composite != null && composite.exact()) {
      return composite;
    }
    Choice best = composite;
    // Keys go first: if they leave few candidates, no range has to be sought, nor its index earned.
    for (boolean keyed : new boolean[] {true, false}) {
      for (Node part : branch.parts()) {
        int most = best == null ? Integer.MAX_VALUE : best.candidates().estimate();
        if (most > FEW
            && (composite == null || !together.include(part))
            && keyed == (part instanceof Node.Leaf leaf && matchers[leaf.slot()].keys() != null)) {
          Choice choice = choose(part, matchers, table, indexes);
          best = choice != null && choice.candidates().estimate() < most ? choice : best;
        }
      }
    }
    return best == null ? null : new Choice(best.candidates(), false, best.indexes());
  }

  private @Nullable Choice union(
      List<Node> parts,
      Matcher[] matchers,
      Table table,
      Function<IndexSpec, @Nullable Index> indexes) {
    if (parts.isEmpty() || !parts.stream().allMatch(part -> couldUseIndex(part, matchers))) {
      return null; // so that no index is built for a query that will scan anyway
    }
    Candidates candidates = null;
    List<Access> used = new ArrayList<>();
    boolean complete = true;
    boolean exact = true;
    for (Node part : parts) {
      Choice choice = choose(part, matchers, table, indexes);
      complete &= choice != null;
      if (choice != null) {
        candidates =
            candidates == null ? choice.candidates() : candidates.addAll(choice.candidates());
        used.addAll(choice.indexes());
        exact &= choice.exact();
        if (candidates.estimate() > Math.max(Search.FEW, table.size())) {
          return null; // the parts overlap so much that no more of them need be sought
        }
      }
    }
    return complete && candidates != null ? new Choice(candidates, exact, used) : null;
  }

  private boolean couldUseIndex(Node node, Matcher[] matchers) {
    if (node instanceof Node.Leaf leaf) {
      Matcher matcher = matchers[leaf.slot()];
      return (hashed[leaf.slot()] != null && matcher.keys() != null)
          || (sorted[leaf.slot()] != null && matcher.range() != null);
    }
    Node.Branch branch = (Node.Branch) node;
    Predicate<Node> could = part -> couldUseIndex(part, matchers);
    return branch.all()
        ? branch.parts().stream().anyMatch(could)
        : branch.parts().stream().allMatch(could);
  }
}
