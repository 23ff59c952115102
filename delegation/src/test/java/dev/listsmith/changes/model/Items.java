package dev.listsmith.changes.model;

import static dev.listsmith.Operation.APPEND;
import static dev.listsmith.Operation.INSERT;
import static dev.listsmith.Operation.REMOVE;
import static dev.listsmith.Operation.REORDER;
import static dev.listsmith.Operation.REPLACE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.listsmith.Allows;
import dev.listsmith.Cached;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The collection under test. Its subtypes add what only a declaration can. */
abstract class Items implements DelegatingCollection<Item, Items> {
  final Fuse fuse;
  final int limit;

  Items(Fuse fuse, int limit) {
    this.fuse = fuse;
    this.limit = limit;
  }

  abstract Optional<Item> findById(int id);

  abstract List<Item> findByGroup(int group);

  abstract List<Item> findByWeightBetween(int low, int high);

  abstract boolean deleteByGroup(int group);

  abstract int sumOfWeight();

  abstract BigDecimal sumOfPrice();

  abstract BigDecimal sumOfPriceByGroup(int group);

  abstract Optional<BigDecimal> maxOfPrice();

  abstract Optional<BigDecimal> minOfPriceByGroup(int group);

  abstract Optional<BigDecimal> averageOfPrice();

  abstract double sumOfVolume();

  abstract Optional<Double> maxOfVolume();

  abstract long sumOfSerial();

  abstract int countByGroup(int group);

  abstract Map<Integer, Long> countPerGroup();

  abstract int updateByGroup(int group, UnaryOperator<Item> change);

  @Cached
  int total() {
    return totalOf(this);
  }

  static int totalOf(List<Item> items) {
    int total = 0;
    for (Item item : items) {
      total += item.weight();
    }
    return total;
  }

  abstract static class Limited extends Items {
    Limited(Fuse fuse, int limit) {
      super(fuse, limit);
    }

    @Invariant
    boolean isLightEnough() {
      // What is kept must show the change that is on trial.
      assertEquals(total(), sumOfWeight());
      if (!isEmpty()) {
        Item last = getLast();
        assertEquals(
            stream().filter(item -> item.id() == last.id()).findFirst(), findById(last.id()));
      }
      return fuse.pass(sumOfWeight() <= limit);
    }
  }

  @Unique("id")
  abstract static class Keyed extends Limited {
    Keyed(Fuse fuse, int limit) {
      super(fuse, limit);
    }

    abstract Item save(Item item);

    abstract void saveAll(Iterable<Item> items);
  }

  @Allows({APPEND, REMOVE, REORDER})
  abstract static class Queue extends Items {
    Queue(Fuse fuse, int limit) {
      super(fuse, limit);
    }
  }

  @Allows({INSERT, REPLACE})
  abstract static class Board extends Items {
    Board(Fuse fuse, int limit) {
      super(fuse, limit);
    }
  }
}
