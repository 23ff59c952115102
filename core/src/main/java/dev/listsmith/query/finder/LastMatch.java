package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.plan.Ordering;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.plan.Selection;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.table.Windows;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the last match of a plan, without collecting the others where it can. */
final class LastMatch {
  /**
   * Most searches end soon, so the first stretch is short. Each is twice as long as the one before.
   */
  private static final int FIRST_STRETCH = 16;

  private static final int LONGEST_STRETCH = 1024;

  private LastMatch() {}

  /**
   * The match that an ordering puts last, or null. Of several that tie, it is the last in the list.
   */
  static @Nullable Object find(
      Plan plan,
      Ordering ordering,
      Source source,
      Matcher[] matchers,
      @Nullable Object[] arguments) {
    if (!ordering.isNone()) {
      Table matches =
          Reading.whole(source, arguments, table -> plan.elements(table, matchers, Selection.ALL));
      return matches.isEmpty() ? null : ordering.last(matches);
    }
    List<Object> wrapped =
        source.indexedTable() == null
                && !ResolvedFilter.runsUserCode(arguments)
                && source.pieces() instanceof Windows windows
            ? windows.inPlace()
            : null;
    return (wrapped != null
            ? amongLast(wrapped.size(), wrapped, plan, matchers)
            : Reading.whole(source, arguments, table -> in(table, plan, matchers)))
        .orElse(null);
  }

  /**
   * An index gives all the matches, which is quick if they are few. If they are many, one is likely
   * to be near the end. So the end is read first, for as long as the index would take.
   */
  private static Optional<Object> in(Table table, Plan plan, Matcher[] matchers) {
    if (matchers.length == 0 || !plan.mayUseIndex(table)) {
      return amongLast(table.size(), table, plan, matchers);
    }
    int known = plan.lastIfKnown(table, matchers);
    if (known >= 0) {
      return Optional.ofNullable(table.get(known));
    }
    int effort =
        Math.min(plan.effort(table, matchers, /* onlyCounting= */ false), table.size() / 8);
    Optional<Object> near = amongLast(effort, table, plan, matchers);
    if (near.isPresent()) {
      return near;
    }
    Table all = plan.elements(table, matchers, Selection.ALL);
    return all.isEmpty() ? near : Optional.of(all.get(all.size() - 1));
  }

  /** A scanner reads forwards, so it is given the elements in reverse, a stretch at a time. */
  private static Optional<Object> amongLast(
      int count, List<Object> list, Plan plan, Matcher[] matchers) {
    int start = list.size() - count;
    Object[] stretch = new Object[Math.min(count, FIRST_STRETCH)];
    for (int end = list.size(); end > start; ) {
      int length = Math.min(stretch.length, end - start);
      for (int i = 0; i < length; i++) {
        stretch[i] = list.get(--end);
      }
      int found = plan.scanner().next(Table.passing(stretch), 0, length, matchers);
      if (found >= 0) {
        return Optional.ofNullable(stretch[found]);
      } else if (end - start > length && length < LONGEST_STRETCH) {
        stretch = new Object[2 * length];
      }
    }
    return Optional.empty();
  }
}
