package dev.listsmith.samples.orderbook;

import java.math.BigDecimal;
import java.util.SplittableRandom;

/** Made-up traders, who place, reprice and cancel orders at random. */
final class Market {
  private static final int USUAL_DEPTH = 26;

  private final Orders book;
  private final SplittableRandom random = new SplittableRandom(7);
  private int lastId = 1000;

  Market(Orders book) {
    this.book = book;
    while (book.size() < USUAL_DEPTH) {
      place();
    }
  }

  void trade() {
    if (random.nextInt(3) > 0 && !book.isEmpty()) {
      Order order = anyOrder();
      book.save(order.at(priceFor(order.side())));
    } else if (book.size() > USUAL_DEPTH) {
      book.deleteById(anyOrder().id());
    } else {
      place();
    }
  }

  private Order anyOrder() {
    return book.get(random.nextInt(book.size()));
  }

  private void place() {
    Order.Side side = random.nextBoolean() ? Order.Side.BID : Order.Side.ASK;
    book.add(new Order(++lastId, side, priceFor(side), 10 * random.nextInt(1, 30)));
  }

  private BigDecimal priceFor(Order.Side side) {
    int spread = 5 * random.nextInt(1, 20);
    return BigDecimal.valueOf(10_000 + (side == Order.Side.BID ? -spread : spread), 2);
  }
}
