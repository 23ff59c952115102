package dev.listsmith.samples.spring;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import dev.listsmith.samples.spring.OrderLines.Line;

@Unique("sku")
interface OrderLines extends DelegatingCollection<Line, OrderLines> {
  record Line(String sku, int quantity) {}

  @Invariant("a line names a product")
  static boolean namesProduct(Line line) {
    return line.sku() != null && !line.sku().isBlank();
  }

  @Invariant("a quantity is positive")
  static boolean isPositive(Line line) {
    return line.quantity() > 0;
  }

  @Invariant("an order has a line")
  default boolean hasLine() {
    return !isEmpty();
  }

  long sumOfQuantity();
}
