package dev.listsmith.benchmarks.data;

/** One line of an order. The amount is in cents. */
public record Line(String sku, int quantity, long amount) {
  /** The most that an order may come to. */
  public static final long CREDIT = 1_000_000;

  /** The rule, as it is checked by hand. */
  public void requireQuantity() {
    if (quantity <= 0) {
      throw new IllegalArgumentException("a line has a quantity");
    }
  }
}
