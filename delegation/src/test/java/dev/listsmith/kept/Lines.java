package dev.listsmith.kept;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Promises that all but the quantity stays as it is. */
@Indexed({"genre", "price", "amount"})
interface Lines extends DelegatingCollection<Line, Lines> {
  int sumOfPrice();

  long sumOfAmount();

  long sumOfQuantity();

  int maxOfPrice();

  Map<String, Long> countPerGenre();

  /** Lines of the genres g0 to g2, with the prices 0, 1, 2 and so on. */
  static Lines of(int count, AtomicInteger reads) {
    Lines lines = DelegatingCollection.create(Lines.class);
    for (int i = 0; i < count; i++) {
      lines.add(new Line(reads, "g" + i % 3, i));
    }
    return lines;
  }

  default void askOften(String name, Object... arguments) {
    for (int i = 0; i < 100; i++) {
      call(name, arguments);
    }
  }
}
