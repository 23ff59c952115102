package dev.listsmith.benchmarks.sweep.model;

import dev.listsmith.Invariant;
import dev.listsmith.LookupBy;

/** Records under one rule. */
@LookupBy("name")
public interface Items extends Finders<Item, Items> {
  @Invariant
  static boolean isNamed(Item item) {
    return !item.name().isEmpty();
  }
}
