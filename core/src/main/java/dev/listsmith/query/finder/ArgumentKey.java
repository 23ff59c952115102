package dev.listsmith.query.finder;

import dev.listsmith.query.filter.DirectBinding;
import dev.listsmith.query.filter.Node;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.value.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Says which conditions give the parts of an index's key, in the order of those parts.
 *
 * @param condition gives the first part of the key
 * @param rest gives the other parts, if there are any
 */
record ArgumentKey(IndexSpec index, DirectBinding.One condition, @Nullable ArgumentKey rest) {
  /** For the index on the properties of all the conditions; null if there can be none. */
  static @Nullable ArgumentKey of(Plan plan) {
    IndexSpec index = plan.keyIndex();
    ArgumentKey key = null;
    for (int part = plan.filter().leaves().size() - 1; index != null && part >= 0; part--) {
      key = new ArgumentKey(index, plan.filter().directBinding(index.key.placeOfPart(part)), key);
    }
    return key;
  }

  /** Whether an {@code Integer} argument is the key itself, and so need not be boxed again. */
  static boolean isAnyInt(ResolvedFilter filter) {
    return filter.root() instanceof Node.Leaf leaf
        && leaf.clause().operator() == Operator.EQUALS
        && Numbers.isWhole(leaf.path().type().boxed());
  }
}
