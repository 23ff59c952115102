package dev.listsmith.benchmarks.sweep.model;

import dev.listsmith.Unique;

/** {@link ItemBeans} under a unique key, which a save needs. */
@Unique("code")
public interface KeyedItemBeans extends ItemBeans {
  ItemBean save(ItemBean item);

  void saveAll(Iterable<ItemBean> items);
}
