package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.Index;
import dev.listsmith.query.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells {@code explain} which of a query's properties will never get an index, and why. */
final class NotIndexed {
  /** If an eighth of the elements can change, so large a sample is all but sure to have one. */
  private static final int SAMPLE = 256;

  private NotIndexed() {}

  /** A clause for each such property, each after a semicolon. */
  static String reasons(
      List<Node.Leaf> leaves, Matcher[] matchers, Set<String> declaredIndexes, Table table) {
    return leaves.stream()
        .filter(leaf -> !leaf.clause().negated() && suitsAnIndex(matchers[leaf.slot()]))
        .map(Node.Leaf::path)
        .filter(path -> !declaredIndexes.contains(path.toString()))
        .map(path -> clauseFor(path, table))
        .distinct()
        .collect(Collectors.joining());
  }

  private static boolean suitsAnIndex(Matcher matcher) {
    return matcher.keys() != null || matcher.range() != null;
  }

  private static String clauseFor(Path path, Table table) {
    String reason = path.mayBeFixed() ? reasonAmongElements(path, table) : path.whyNotFixed();
    return reason == null ? "" : "; " + path + " is not indexed: " + reason;
  }

  /** Asking every element would take several times as long as the scan that is explained. */
  private static boolean isSampleFixed(Path path, Table table) {
    Random anywhere = new Random(table.size());
    return anywhere.ints(SAMPLE, 0, table.size()).allMatch(at -> path.isFixedOn(table.get(at)));
  }

  /** An index bears with a few elements whose keys can change, so those are no reason. */
  private static @Nullable String reasonAmongElements(Path path, Table table) {
    if (table.size() > SAMPLE && isSampleFixed(path, table)) {
      return null;
    }
    int borne = Index.mostUnfiled(table.size());
    List<String> reasons =
        table.stream().map(path::whyNotFixedOn).filter(Objects::nonNull).limit(borne + 1L).toList();
    return reasons.size() > borne ? reasons.get(0) : null;
  }
}
