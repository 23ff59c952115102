package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.plan.IndexChooser.Choice;
import dev.listsmith.query.table.Candidates;
import dev.listsmith.query.table.Index;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Indexes;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The equalities among conditions that must all hold, which one composite index may answer at once.
 * If they cover a unique key, that key's index does. Otherwise they earn one on all their
 * properties, unless the index of a single one leaves few candidates already.
 */
final class Equalities {
  private static final int MOST_PARTS = 4;

  private final List<Node.Leaf> leaves = new ArrayList<>();
  private final List<IndexSpec> singles = new ArrayList<>();
  private final int conditions;

  /** The index on all of them; null if they are too few or too many. */
  private final @Nullable IndexSpec whole;

  Equalities(Node.Branch conjunction, @Nullable IndexSpec[] hashedBySlot) {
    for (Node part : conjunction.parts()) {
      if (part instanceof Node.Leaf leaf && leaf.clause().operator() == Operator.EQUALS) {
        IndexSpec single = hashedBySlot[leaf.slot()];
        if (single != null && !includes(single)) {
          leaves.add(leaf);
          singles.add(single);
        }
      }
    }
    this.conditions = conjunction.parts().size();
    this.whole =
        singles.size() > 1 && singles.size() <= MOST_PARTS ? IndexSpec.combining(singles) : null;
  }

  /** The index whose key is all the conditions, in their order, or null if there can be none. */
  @Nullable IndexSpec ofAllConditions() {
    return singles.size() == conditions ? whole : null;
  }

  boolean include(Node part) {
    return leaves.contains(part);
  }

  /** What one look into a composite index finds, or null if there is no such index yet. */
  @Nullable Choice choose(
      Matcher[] matchers, Table table, Function<IndexSpec, @Nullable Index> indexes) {
    Indexes all = singles.size() < 2 ? null : table.indexesAt(table.size());
    if (all == null) {
      return null;
    }
    @Nullable Object[] keys = new Object[singles.size()];
    List<@Nullable IndexSpec> usable = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      Collection<@Nullable Object> found = matchers[leaves.get(i).slot()].keys();
      keys[i] = found != null && found.size() == 1 ? found.iterator().next() : null;
      usable.add(keys[i] != null && singles.get(i).canLookUp(keys[i]) ? singles.get(i) : null);
    }
    IndexSpec spec = pick(all.uniqueKeys(), usable, keys, table);
    Index index = spec == null ? null : indexes.apply(spec);
    if (spec == null || index == null) {
      return null;
    }
    int[] places = Objects.requireNonNull(spec.placesAmong(usable));
    boolean exact = index.isExact() && places.length == conditions;
    return new Choice(find(index, spec, places, keys), exact, List.of(index));
  }

  private static Candidates find(
      Index index, IndexSpec spec, int[] places, @Nullable Object[] keys) {
    Object[] parts = new Object[places.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = Objects.requireNonNull(keys[places[i]]);
    }
    return index.find(List.of(spec.key.join(parts)));
  }

  private @Nullable IndexSpec pick(
      List<IndexSpec> uniqueKeys,
      List<@Nullable IndexSpec> usable,
      @Nullable Object[] keys,
      Table table) {
    IndexSpec own = usable.contains(null) ? null : whole;
    if (own != null && table.builtIndex(own) != null) {
      return own;
    }
    for (IndexSpec key : uniqueKeys) {
      int[] places = key.placesAmong(usable);
      Index built = table.builtIndex(key);
      if (places != null
          && (built == null || find(built, key, places, keys).estimate() <= IndexChooser.FEW)) {
        return key.isComposite() ? key : null;
      }
    }
    for (int i = 0; own != null && i < keys.length; i++) {
      Index single = table.builtIndex(singles.get(i));
      if (single != null
          && single.find(List.of(Objects.requireNonNull(keys[i]))).estimate() <= IndexChooser.FEW) {
        return null;
      }
    }
    return own;
  }

  private boolean includes(IndexSpec single) {
    for (IndexSpec earlier : singles) {
      if (single.isSameAs(earlier)) {
        return true;
      }
    }
    return false;
  }
}
