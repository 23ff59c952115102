package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.plan.IndexChooser.Choice;
import dev.listsmith.query.table.Access;
import dev.listsmith.query.table.Index;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches of one call, by index or by scan. It credits the indexes that it uses with what
 * a scan would have read, and charges its own work to those that it lacks. All costs are in reads:
 * what a busy scan spends on an element.
 */
final class Search {
  static final int ANY_NUMBER = Integer.MAX_VALUE;

  /** So few candidates are not worth weighing against any other means. */
  static final int FEW = 64;

  private final Node filter;
  private final Scan scan;
  private final IndexChooser chooser;
  private final Table table;
  private final Matcher[] matchers;
  private final Lacking lacking;
  private final @Nullable Choice choice;

  /** The way to the first few in an order, if the call asks for those and an index may tell. */
  private @Nullable Walk walk;

  Search(Node filter, Scan scan, IndexChooser chooser, Table table, Matcher[] matchers) {
    this.filter = filter;
    this.scan = scan;
    this.chooser = chooser;
    this.table = table;
    this.matchers = matchers;
    this.lacking = new Lacking(table);
    this.choice = chooser.choose(matchers, table, lacking);
  }

  int count() {
    if (choice != null && choice.isCounted()) {
      credit(choice, table.size());
      return choice.candidates().estimate();
    } else if (chooser.ifWorthListing(choice, table) != null) {
      return positions(ANY_NUMBER).size();
    }
    int count = scan.count(table, matchers);
    lacking.charge(chooser.readsToScan(table.size(), count), 0);
    return count;
  }

  boolean exists() {
    if (choice != null && choice.exact()) {
      credit(choice, Index.readsToFind(1, choice.candidates().estimate(), table.size()));
      return choice.candidates().estimate() > 0;
    }
    return positions(1).size() > 0;
  }

  /** The position of the last match, if there is one and an index names it at once; else -1. */
  int lastIfKnown() {
    int last = choice != null && choice.exact() ? choice.candidates().lastPosition() : -1;
    if (choice != null && last >= 0) {
      credit(choice, table.size() - last);
    }
    return last;
  }

  /** The first so many matches, in list order. With no conditions, all are the table itself. */
  Table elements(int most) {
    Choice listed = chooser.ifWorthListing(choice, table);
    if (most == ANY_NUMBER && takesEverything(filter)) {
      settle(null, table.size(), table.size());
      return table;
    } else if (listed == null && (most == ANY_NUMBER || lacking.isEmpty())) {
      Table found = scan.elements(table, matchers, most);
      settle(null, table.size(), found.size());
      return found;
    } else if (listed != null && listed.exact() && most == ANY_NUMBER) {
      Table found = listed.candidates().elementsOf(table);
      settle(listed, table.size(), found.size());
      return found;
    }
    return table.pick(positions(most));
  }

  /** The positions of the first so many matches, in list order. */
  Positions positions(int most) {
    Choice listed = chooser.ifWorthListing(choice, table);
    Positions found;
    if (takesEverything(filter)) {
      found = Positions.upTo(Math.min(most, table.size()));
    } else if (listed == null || startsWithEnough(listed, most)) {
      listed = null;
      found = scan.positions(table, matchers, most);
    } else if (listed.exact()) {
      found = listed.candidates().positions(most);
    } else {
      found = listed.candidates().positions(ANY_NUMBER).retain(this::matchesAt, most);
    }
    boolean stoppedEarly = most > 0 && found.size() == most;
    settle(listed, stoppedEarly ? found.get(most - 1) + 1 : table.size(), found.size());
    return found;
  }

  /** Whether a scan would have its first few before many candidates were listed. */
  private boolean startsWithEnough(Choice listed, int most) {
    int candidates = listed.candidates().estimate();
    if (candidates <= FEW
        || most >= candidates
        || (listed.exact() && listed.candidates().areInListOrder())) {
      return false;
    }
    int found = 0;
    for (int position = 0; position < candidates / 2 && found < most; position++) {
      found += matchesAt(position) ? 1 : 0;
    }
    return found == most;
  }

  private boolean matchesAt(int position) {
    return filter.test(table.get(position), matchers);
  }

  /**
   * Matches among which are the first few in an order, from a sorted index. Null if there is none,
   * or it is not quick to tell: then all the matches must be found, which may earn one.
   */
  @Nullable Positions firstInOrder(Selection selection) {
    Choice listed = chooser.ifWorthListing(choice, table);
    walk = Walk.of(selection, listed, chooser, table, matchers);
    long otherwise = listed == null ? table.size() : listed.reads() * IndexChooser.READS_TO_LIST;
    return walk == null
        ? null
        : walk.run(element -> filter.test(element, matchers), otherwise, lacking);
  }

  /**
   * Books a call.
   *
   * @param used what gave the matches, or null if a scan did
   * @param scanned what a scan read, or would have
   */
  private void settle(@Nullable Choice used, long scanned, int matches) {
    long reads = chooser.readsToScan(scanned, matches);
    if (used != null) {
      credit(used, reads);
      reads = Math.min(reads, used.reads());
    }
    if (walk != null && walk.wouldSpareSorting(matches)) {
      lacking.note(walk.wanted());
      lacking.charge(reads + matches, 0);
    } else {
      lacking.charge(reads, matches);
    }
  }

  private static void credit(Choice used, long scanned) {
    for (Access index : used.indexes()) {
      index.credit(scanned / used.indexes().size());
    }
  }

  static boolean takesEverything(Node filter) {
    return filter instanceof Node.Branch branch && branch.all() && branch.parts().isEmpty();
  }
}
