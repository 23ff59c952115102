package dev.listsmith.wrapped;

import dev.listsmith.query.table.Splices;
import java.util.ArrayList;
import java.util.List;

/**
 * A change as the two steps in which a list's own methods can make it.
 *
 * @param removals take out all that nothing replaces
 * @param puts then replace and insert, at the positions that the removals leave
 */
record Steps(Splices removals, Splices puts) {
  static Steps of(Splices change) {
    Splices.Builder removals = new Splices.Builder(change.count());
    Splices.Builder puts = new Splices.Builder(1);
    List<Object> removed = new ArrayList<>();
    List<Object> replaced = new ArrayList<>();
    for (int splice = 0; splice < change.count(); splice++) {
      List<Object> leaving = change.leaving(splice);
      int common = Math.min(leaving.size(), change.enters(splice));
      puts.add(change.at(splice) - removed.size(), common, change.enters(splice));
      removals.add(change.at(splice) + common, leaving.size() - common, 0);
      replaced.addAll(leaving.subList(0, common));
      removed.addAll(leaving.subList(common, leaving.size()));
    }
    return new Steps(
        removals.build(removed.toArray(), Splices.NOTHING),
        puts.build(replaced.toArray(), change.entering()));
  }

  /** How many elements the two steps remove, set or insert. */
  int writes() {
    return removals.leaving().length + puts.entering().length;
  }

  /** Where the last splice of a change ends. */
  static int end(Splices change) {
    return change.at(change.count() - 1) + change.leaves(change.count() - 1);
  }
}
