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
 * If they cover the key of a rule, and few rows share it, that key's index does. Otherwise they
 * earn one on all their properties, unless the index of a single one leaves few candidates already.
 */
final class Equalities {
  private static final int MOST_PARTS = 4;

  private final List<Node.Leaf> leaves = new ArrayList<>();
  private final List<IndexSpec> singles = new ArrayList<>();
  private final int conditions;

  /** The index on all of them; null if they are too few or too many. */
  private final @Nullable IndexSpec whole;

  /** The last index that {@link #within} gave, which is costly to describe anew. */
  private volatile @Nullable Grouped latest;

  private record Grouped(IndexSpec order, IndexSpec spec) {}

  /** A sorted index that is grouped by these equalities, and the group that a call asks for. */
  record Within(IndexSpec spec, Object key) {}

  Equalities(List<Node> conjunction, @Nullable IndexSpec[] hashedBySlot) {
    for (Node part : conjunction) {
      if (part instanceof Node.Leaf leaf && leaf.clause().operator() == Operator.EQUALS) {
        IndexSpec single = hashedBySlot[leaf.slot()];
        if (single != null && !includes(single)) {
          leaves.add(leaf);
          singles.add(single);
        }
      }
    }
    this.conditions = conjunction.size();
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
    @Nullable Object[] keys = keysOf(matchers);
    List<@Nullable IndexSpec> usable = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      usable.add(keys[i] != null ? singles.get(i) : null);
    }
    IndexSpec spec = pick(all.ofRules(), usable, keys, table);
    Index index = spec == null ? null : indexes.apply(spec);
    if (spec == null || index == null) {
      return null;
    }
    int[] places = Objects.requireNonNull(spec.placesAmong(usable));
    boolean exact = index.isExact() && places.length == conditions;
    return new Choice(find(index, spec, places, keys), exact, List.of(index));
  }

  /** Null unless there are equalities, and an index can look up the argument of each. */
  @Nullable Within within(IndexSpec order, Matcher[] matchers) {
    if (singles.isEmpty() || singles.size() > MOST_PARTS) {
      return null;
    }
    @Nullable Object[] keys = keysOf(matchers);
    Object[] parts = new Object[keys.length];
    for (int i = 0; i < keys.length; i++) {
      Object key = keys[i];
      if (key == null) {
        return null;
      }
      parts[i] = key;
    }
    Grouped known = latest;
    if (known == null || !known.order().isSameAs(order)) {
      known = new Grouped(order, order.within(singles));
      latest = known;
    }
    IndexSpec spec = known.spec();
    return spec.mayBeExact()
        ? new Within(spec, Objects.requireNonNull(spec.group).join(parts))
        : null;
  }

  /** The one key that each asks for; null where there is none that an index can look up. */
  private @Nullable Object[] keysOf(Matcher[] matchers) {
    @Nullable Object[] keys = new Object[singles.size()];
    for (int i = 0; i < keys.length; i++) {
      Collection<@Nullable Object> found = matchers[leaves.get(i).slot()].keys();
      Object key = found != null && found.size() == 1 ? found.iterator().next() : null;
      keys[i] = key != null && singles.get(i).canLookUp(key) ? key : null;
    }
    return keys;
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
      List<IndexSpec> ofRules,
      List<@Nullable IndexSpec> usable,
      @Nullable Object[] keys,
      Table table) {
    IndexSpec own = usable.contains(null) ? null : whole;
    if (own != null && table.builtIndex(own) != null) {
      return own;
    }
    for (IndexSpec key : ofRules) {
      int[] places = key.isSorted() ? null : key.placesAmong(usable);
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
