package dev.listsmith.benchmarks;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.data.HandOrder;
import dev.listsmith.benchmarks.data.Line;
import dev.listsmith.benchmarks.data.Lines;
import dev.listsmith.benchmarks.data.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.openjdk.jmh.annotations.Benchmark;

/** Works on ten lines of an order, which is the size of most domain lists. */
public class TenLines extends Workload {
  private final List<Line> ten = new ArrayList<>();
  private final String[] skus = new String[10];
  private Lines lines = DelegatingCollection.create(Lines.class);
  private int turn;

  /** What the entity's listener changes. */
  public int changes;

  @Override
  void fill() {
    for (int i = 0; i < skus.length; i++) {
      ten.add(new Line("SKU-10" + i, 1 + i % 3, 250L * (i + 1)));
      skus[i] = "SKU-10" + i; // an equal text, as from a request, and not the same object
    }
    lines = DelegatingCollection.copyOf(Lines.class, ten);
  }

  @Benchmark
  public long lifeByHand() {
    HandOrder order = new HandOrder();
    for (Line line : ten) {
      order.add(line);
    }
    return order.findBySku(nextSku()).orElseThrow().amount()
        + order.filter(TenLines::isSeveral).sumOfAmount();
  }

  @Benchmark
  public long life() {
    Order order = DelegatingCollection.create(Order.class);
    for (Line line : ten) {
      order.add(line);
    }
    return order.findBySku(nextSku()).orElseThrow().amount()
        + order.filter(TenLines::isSeveral).sumOfAmount();
  }

  @Benchmark
  public List<Line> copyByHand() {
    List<Line> copy = new ArrayList<>(ten);
    for (Line line : copy) {
      line.requireQuantity();
    }
    return copy;
  }

  @Benchmark
  public List<Line> copy() {
    return DelegatingCollection.copyOf(Lines.class, ten);
  }

  @Benchmark
  public long findByHand() {
    String sku = nextSku();
    for (Line line : ten) {
      if (line.sku().equals(sku)) {
        return line.amount();
      }
    }
    throw new NoSuchElementException();
  }

  @Benchmark
  public long find() {
    return lines.findBySku(nextSku()).orElseThrow().amount();
  }

  /** Builds the factory anew, as an entity's getter does. */
  @Benchmark
  public long findInAnEntity() {
    return DelegatingCollection.factory(Lines.class)
        .afterChange(change -> changes++)
        .wrapLazily(() -> ten)
        .findBySku(nextSku())
        .orElseThrow()
        .amount();
  }

  private static boolean isSeveral(Line line) {
    return line.quantity() > 1;
  }

  private String nextSku() {
    turn = turn == 9 ? 0 : turn + 1;
    return skus[turn];
  }
}
