package dev.listsmith.benchmarks.data;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import java.util.Optional;

/** Lines under a key, a rule for each, and a rule for their total. */
@Unique("sku")
public interface Order extends DelegatingCollection<Line, Order> {
  @Invariant("a line has a quantity")
  static boolean hasQuantity(Line line) {
    return line.quantity() > 0;
  }

  @Invariant("the total is within the credit")
  default boolean isWithinCredit() {
    return sumOfAmount() <= Line.CREDIT;
  }

  Optional<Line> findBySku(String sku);

  long sumOfAmount();
}
