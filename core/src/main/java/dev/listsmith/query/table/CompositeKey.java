package dev.listsmith.query.table;

import org.jspecify.annotations.Nullable;

/** The key of several properties. With more than two, {@link #rest} is itself one of these. */
public final class CompositeKey {
  final Object first;
  final Object rest;

  public CompositeKey(Object first, Object rest) {
    this.first = first;
    this.rest = rest;
  }

  public Object first() {
    return first;
  }

  public Object rest() {
    return rest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CompositeKey key && same(first, key.first) && same(rest, key.rest);
  }

  /** Naming the commonest classes lets the JIT inline their {@code equals}. */
  @SuppressWarnings("ReferenceEquality")
  static boolean same(Object a, @Nullable Object b) {
    if (a == b) {
      return true;
    } else if (a instanceof Integer small) {
      return small.equals(b);
    }
    return a instanceof String text ? text.equals(b) : a.equals(b);
  }

  @Override
  public int hashCode() {
    return hashOf(HashIndex.hashOf(first), HashIndex.hashOf(rest));
  }

  /** With the usual 31, a grid of small numbers would share a few hashes among many keys. */
  public static int hashOf(int ofFirst, int ofRest) {
    return Integer.rotateLeft(ofFirst * 0x85EBCA6B, 15) + ofRest;
  }
}
