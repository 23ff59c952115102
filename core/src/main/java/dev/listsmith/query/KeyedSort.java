package dev.listsmith.query;

import dev.listsmith.query.filter.SortKey;

/** The only kind of sort. It shows the query core its options, which users have no need to read. */
final class KeyedSort extends Sort implements SortKey.Holder {
  KeyedSort(SortKey key) {
    super(key);
  }

  @Override
  public SortKey key() {
    return key;
  }
}
