package dev.listsmith.benchmarks.data;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import java.util.Optional;

/** Lines under one rule. */
public interface Lines extends DelegatingCollection<Line, Lines> {
  @Invariant("a line has a quantity")
  static boolean hasQuantity(Line line) {
    return line.quantity() > 0;
  }

  Optional<Line> findBySku(String sku);
}
