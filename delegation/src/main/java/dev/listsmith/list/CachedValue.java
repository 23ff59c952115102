package dev.listsmith.list;

import org.jspecify.annotations.Nullable;

/** The value of one cached method for one version of a collection. */
public final class CachedValue {
  private static final Object NULL = new Object();

  final int version;

  /** Null until filled, so that a value seen half-made by a racing reader is merely empty. */
  private volatile @Nullable Object content;

  CachedValue(int version) {
    this.version = version;
  }

  public boolean isFilled() {
    return content != null;
  }

  public void fill(@Nullable Object value) {
    content = value == null ? NULL : value;
  }

  public @Nullable Object value() {
    Object value = content;
    return value == NULL ? null : value;
  }
}
