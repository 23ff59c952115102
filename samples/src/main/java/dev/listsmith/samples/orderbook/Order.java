package dev.listsmith.samples.orderbook;

import java.math.BigDecimal;

/** An offer to buy or to sell. */
record Order(int id, Side side, BigDecimal price, int quantity) {
  enum Side {
    BID,
    ASK
  }

  Order at(BigDecimal otherPrice) {
    return new Order(id, side, otherPrice, quantity);
  }
}
