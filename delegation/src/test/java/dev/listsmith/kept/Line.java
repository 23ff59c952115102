package dev.listsmith.kept;

import java.util.concurrent.atomic.AtomicInteger;

/** A mutable element that counts how often its properties are read. */
final class Line {
  private final AtomicInteger reads;
  Object failure;
  String genre;
  int price;
  int quantity = 1;

  Line(AtomicInteger reads, String genre, int price) {
    this.reads = reads;
    this.genre = genre;
    this.price = price;
  }

  public String getGenre() {
    reads.incrementAndGet();
    return genre;
  }

  public int getPrice() {
    reads.incrementAndGet();
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return price;
  }

  public int getQuantity() {
    reads.incrementAndGet();
    return quantity;
  }

  public long amount() {
    return (long) getPrice() * quantity;
  }
}
