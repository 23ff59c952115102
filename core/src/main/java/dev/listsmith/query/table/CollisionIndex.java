package dev.listsmith.query.table;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the {@link HashIndex} of a unique key whose hashes collide. It takes more memory,
 * but {@code HashMap} puts colliding keys in a tree, so an addition still costs no scan.
 */
final class CollisionIndex extends KeyedIndex {
  private final Map<OrderedKey, RowGroup> byKey = new HashMap<>();

  CollisionIndex(IndexSpec spec, RowNumbers rows, Account account) {
    super(spec, rows, account);
  }

  @Override
  public @Nullable RowGroup groupOf(Object key) {
    return byKey.get(new OrderedKey(key));
  }

  @Override
  public long bytes() {
    return (64L + spec.bytesOfKey()) * byKey.size()
        + RowGroup.bytesOf(byKey.size() + 2, rows.count());
  }

  @Override
  boolean addRow(Object key, int row) {
    RowGroup group = groupOf(key);
    if (group == null) {
      group = new RowGroup(key, rows);
      byKey.put(new OrderedKey(key), group);
    }
    group.add(row);
    return true;
  }

  @Override
  boolean removeRow(Object key, int row) {
    RowGroup group = groupOf(key);
    if (group == null || !group.remove(row)) {
      return false;
    }
    if (group.size() == 0) {
      byKey.remove(new OrderedKey(key));
    }
    return true;
  }
}
