package dev.listsmith.benchmarks.sweep.model;

import dev.listsmith.Unique;

/** {@link Items} under a unique key, which a save needs. */
@Unique("code")
public interface KeyedItems extends Items {
  Item save(Item item);

  void saveAll(Iterable<Item> items);
}
