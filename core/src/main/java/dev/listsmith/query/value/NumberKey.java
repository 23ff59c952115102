package dev.listsmith.query.value;

import org.jspecify.annotations.Nullable;

/**
 * The equality key of a number that its value alone may not identify: see {@link ForeignNumbers}.
 * It equals the key of any number of the same value, unless the family of both says that they
 * differ.
 */
final class NumberKey implements Comparable<NumberKey> {
  private final Number number;
  private final Number value;
  private final int hash;

  /**
   * Makes the key of a number.
   *
   * @param type the class that all the numbers to be told apart belong to
   */
  NumberKey(Number number, Class<?> type) {
    this.number = number;
    this.value = Numbers.canonical(number);
    // Thousands of large ids can share one value, so their own hash is better where all have one.
    this.hash = ForeignNumbers.hasOwnHash(type) ? number.hashCode() : value.hashCode();
  }

  /** Only so that a {@code HashMap} can put colliding keys in a tree. */
  @Override
  public int compareTo(NumberKey other) {
    return Numbers.compare(value, other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NumberKey key
        && value.equals(key.value)
        && !ForeignNumbers.differ(number, key.number);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
