package dev.listsmith.samples.orderbook;

import static java.util.Comparator.comparing;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;

/** The open orders, oldest first. So among equal prices, a view shows the oldest first too. */
@Unique("id")
interface Orders extends DelegatingCollection<Order, Orders> {
  Order save(Order order);

  int deleteById(int id);

  int sumOfQuantity();

  default Orders bids() {
    return DelegatingCollection.live(
        this, order -> order.side() == Order.Side.BID, comparing(Order::price).reversed());
  }

  default Orders asks() {
    return DelegatingCollection.live(
        this, order -> order.side() == Order.Side.ASK, comparing(Order::price));
  }
}
