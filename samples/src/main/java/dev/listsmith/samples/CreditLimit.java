package dev.listsmith.samples;

import dev.listsmith.Cached;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;

/** An order whose total is cached, and can never pass the customer's limit. */
public final class CreditLimit {
  record Line(String sku, int quantity, BigDecimal price) {
    Line withQuantity(int other) {
      return new Line(sku, other, price);
    }

    BigDecimal amount() {
      return price.multiply(BigDecimal.valueOf(quantity));
    }
  }

  @Unique("sku")
  abstract static class Order implements DelegatingCollection<Line, Order> {
    private final BigDecimal limit;

    Order(BigDecimal limit) {
      this.limit = limit;
    }

    @Invariant("a quantity is positive")
    static boolean hasQuantity(Line line) {
      return line.quantity() > 0;
    }

    @Invariant("the total is within the credit limit")
    boolean isWithinLimit() {
      return total().compareTo(limit) <= 0;
    }

    @Cached
    BigDecimal total() {
      return stream().map(Line::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    abstract List<String> skus();

    abstract void updateBySku(String sku, UnaryOperator<Line> change);
  }

  private CreditLimit() {}

  public static void main(String[] args) {
    Order order =
        DelegatingCollection.factory(Order.class).arguments(new BigDecimal("500.00")).create();
    Line desk = new Line("desk", 1, new BigDecimal("320.00"));
    Line lamps = new Line("lamp", 2, new BigDecimal("45.00"));
    Line chair = new Line("chair", 1, new BigDecimal("180.00"));

    order.addAll(List.of(desk, lamps));
    print(order);

    try {
      order.add(chair);
    } catch (InvariantViolationException e) {
      System.out.println("No chair: " + e.rule());
    }
    print(order);

    order.updateBySku("lamp", line -> line.withQuantity(4));
    print(order);

    // Only the outcome of an edit is checked, so it may pass the limit on the way.
    order.edit(
        lines -> {
          lines.add(chair);
          lines.remove(lamps.withQuantity(4));
        });
    print(order);
  }

  private static void print(Order order) {
    System.out.println(order.skus() + " cost " + order.total());
  }
}
