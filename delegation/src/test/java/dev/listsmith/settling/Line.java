package dev.listsmith.settling;

import java.util.List;
import java.util.stream.Stream;

/** An element that is written "a2": one letter for its key, and then its quantity or "?". */
record Line(String sku, Integer quantity) {
  static Line line(String text) {
    return new Line(
        text.substring(0, 1), text.endsWith("?") ? null : Integer.valueOf(text.substring(1)));
  }

  static List<Line> lines(String text) {
    return text.isEmpty() ? List.of() : Stream.of(text.split(" ")).map(Line::line).toList();
  }

  Line plus(Line other) {
    return new Line(sku, quantity + other.quantity);
  }

  @Override
  public String toString() {
    return sku + (quantity == null ? "?" : quantity);
  }
}
