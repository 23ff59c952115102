package dev.listsmith.benchmarks.sweep.model;

import dev.listsmith.Invariant;
import dev.listsmith.LookupBy;

/** Mutable beans under the same rule as {@link Items}. */
@LookupBy("name")
public interface ItemBeans extends Finders<ItemBean, ItemBeans> {
  @Invariant
  static boolean isNamed(ItemBean item) {
    return !item.getName().isEmpty();
  }
}
