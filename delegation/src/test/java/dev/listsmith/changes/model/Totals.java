package dev.listsmith.changes.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Compares each aggregate that a collection may keep with one worked out from the model. */
final class Totals {
  private Totals() {}

  static void compare(List<Item> model, Items real, int group) {
    List<Item> ofGroup = model.stream().filter(item -> item.group() == group).toList();

    // BigDecimal's equals minds the scale, so these also tell which of two tied values was given.
    assertEquals(sumOfPrice(model), real.sumOfPrice());
    assertEquals(sumOfPrice(ofGroup), real.sumOfPriceByGroup(group));
    assertEquals(firstLeast(model, Item::price, Comparator.reverseOrder()), real.maxOfPrice());
    assertEquals(
        firstLeast(ofGroup, Item::price, Comparator.naturalOrder()), real.minOfPriceByGroup(group));
    assertEquals(averageOfPrice(model), real.averageOfPrice());
    assertEquals(sumOfVolume(model), real.sumOfVolume());
    assertEquals(firstLeast(model, Item::volume, Comparator.reverseOrder()), real.maxOfVolume());
    assertEquals(unlessTooLarge(() -> sumOfSerial(model)), unlessTooLarge(real::sumOfSerial));
    assertEquals(ofGroup.size(), real.countByGroup(group));
    assertEquals(countPerGroup(model), new ArrayList<>(real.countPerGroup().entrySet()));
  }

  private static <T> List<T> valuesOf(List<Item> items, Function<Item, T> property) {
    return items.stream().map(property).filter(Objects::nonNull).toList();
  }

  private static BigDecimal sumOfPrice(List<Item> items) {
    return valuesOf(items, Item::price).stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static Optional<BigDecimal> averageOfPrice(List<Item> items) {
    int count = valuesOf(items, Item::price).size();
    return count == 0
        ? Optional.empty()
        : Optional.of(sumOfPrice(items).divide(BigDecimal.valueOf(count), MathContext.DECIMAL128));
  }

  private static <T> Optional<T> firstLeast(
      List<Item> items, Function<Item, T> property, Comparator<T> order) {
    return valuesOf(items, property).stream().reduce((a, b) -> order.compare(b, a) < 0 ? b : a);
  }

  /** The terms are added exactly, and the total is rounded once. */
  private static double sumOfVolume(List<Item> items) {
    BigDecimal exact = BigDecimal.ZERO;
    double notFinite = 0;
    for (Item item : items) {
      if (Double.isFinite(item.volume())) {
        exact = exact.add(BigDecimal.valueOf(item.volume()));
      } else {
        notFinite += item.volume();
      }
    }
    return notFinite != 0 ? notFinite : exact.doubleValue();
  }

  private static long sumOfSerial(List<Item> items) {
    return items.stream()
        .map(item -> BigInteger.valueOf(item.serial()))
        .reduce(BigInteger.ZERO, BigInteger::add)
        .longValueExact();
  }

  private static Optional<Long> unlessTooLarge(Supplier<Long> sum) {
    try {
      return Optional.of(sum.get());
    } catch (ArithmeticException tooLarge) {
      return Optional.empty();
    }
  }

  private static List<Map.Entry<Integer, Long>> countPerGroup(List<Item> items) {
    Map<Integer, Long> counts = new LinkedHashMap<>();
    items.forEach(item -> counts.merge(item.group(), 1L, Long::sum));
    return new ArrayList<>(counts.entrySet());
  }
}
