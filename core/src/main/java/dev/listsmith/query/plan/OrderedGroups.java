package dev.listsmith.query.plan;

import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Indexes;
import dev.listsmith.query.table.SortedIndex;
import dev.listsmith.query.table.Table;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the index in which a rule reads each group of a list in the order of one property.
 *
 * @param indexable whether the properties cannot change, or are promised not to
 * @param whenFrozen the index for a table in which any key may have one
 */
public record OrderedGroups(IndexSpec spec, boolean indexable, IndexSpec whenFrozen) {
  public static OrderedGroups of(List<Path> group, Path order, Set<String> declaredIndexes) {
    IndexSpec spec =
        IndexSpec.ofOrderedRule(group, order, path -> declaredIndexes.contains(path.toString()));
    return new OrderedGroups(
        spec, spec.isPossible(), IndexSpec.ofOrderedRule(group, order, path -> true));
  }

  /** The index, if it is there already. */
  public @Nullable SortedIndex builtIn(Table table) {
    return table.builtIndex(specFor(table)) instanceof SortedIndex sorted ? sorted : null;
  }

  /** Whether a table is large enough for the index, and can have it. */
  public boolean suit(Table table) {
    return (indexable || table.isFrozen()) && table.indexesAt(table.size()) != null;
  }

  /** The index, built now if need be; null if the list must be read instead. */
  public @Nullable SortedIndex indexOf(Table table) {
    Indexes indexes = table.indexesAt(table.size());
    return indexes != null && indexes.ofRule(specFor(table)) instanceof SortedIndex sorted
        ? sorted
        : null;
  }

  private IndexSpec specFor(Table table) {
    return table.isFrozen() ? whenFrozen : spec;
  }
}
