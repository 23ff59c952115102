package dev.listsmith.benchmarks.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An {@link Order} as one would write it by hand: a class around an {@code ArrayList}, with loops.
 */
public final class HandOrder {
  private final List<Line> lines = new ArrayList<>();

  public void add(Line line) {
    line.requireQuantity();
    if (findBySku(line.sku()).isPresent()) {
      throw new IllegalArgumentException("no two lines share a sku");
    }
    if (sumOfAmount() + line.amount() > Line.CREDIT) {
      throw new IllegalArgumentException("the total is within the credit");
    }
    lines.add(line);
  }

  public Optional<Line> findBySku(String sku) {
    for (Line line : lines) {
      if (line.sku().equals(sku)) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }

  public HandOrder filter(Predicate<Line> test) {
    HandOrder kept = new HandOrder();
    for (Line line : lines) {
      if (test.test(line)) {
        kept.lines.add(line);
      }
    }
    return kept;
  }

  public long sumOfAmount() {
    long sum = 0;
    for (Line line : lines) {
      sum += line.amount();
    }
    return sum;
  }
}
