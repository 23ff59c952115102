package dev.listsmith.benchmarks.sweep.shapes;

import dev.listsmith.benchmarks.sweep.model.Item;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * The loops that a user would write. A copy of this class serves one shape, so each loop sees one
 * lambda, and the JIT compiles it as if it had been written out in place.
 */
final class Loops {
  private Loops() {}

  static List<Item> select(List<Item> items, Predicate<Item> test) {
    List<Item> found = new ArrayList<>();
    for (Item item : items) {
      if (test.test(item)) {
        found.add(item);
      }
    }
    return found;
  }

  static List<Item> first(int most, List<Item> items, Predicate<Item> test) {
    List<Item> found = new ArrayList<>();
    for (Item item : items) {
      if (test.test(item)) {
        found.add(item);
        if (found.size() == most) {
          break;
        }
      }
    }
    return found;
  }

  static Optional<Item> first(List<Item> items, Predicate<Item> test) {
    for (Item item : items) {
      if (test.test(item)) {
        return Optional.of(item);
      }
    }
    return Optional.empty();
  }

  static Optional<Item> last(List<Item> items, Predicate<Item> test) {
    for (int i = items.size() - 1; i >= 0; i--) {
      if (test.test(items.get(i))) {
        return Optional.of(items.get(i));
      }
    }
    return Optional.empty();
  }

  static boolean any(List<Item> items, Predicate<Item> test) {
    for (Item item : items) {
      if (test.test(item)) {
        return true;
      }
    }
    return false;
  }

  static long count(List<Item> items, Predicate<Item> test) {
    return sum(items, item -> test.test(item) ? 1 : 0);
  }

  static long sum(List<Item> items, ToLongFunction<Item> value) {
    long sum = 0;
    for (Item item : items) {
      sum += value.applyAsLong(item);
    }
    return sum;
  }

  static double totalArea(List<Item> items) {
    double sum = 0;
    for (Item item : items) {
      sum += item.area();
    }
    return sum;
  }

  static BigDecimal totalBudget(List<Item> items) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Item item : items) {
      sum = sum.add(item.budget());
    }
    return sum;
  }

  /** The first of the elements that no other beats. */
  static Item best(List<Item> items, BiPredicate<Item, Item> beats) {
    Item best = items.get(0);
    for (Item item : items) {
      if (beats.test(item, best)) {
        best = item;
      }
    }
    return best;
  }

  /** Sorts a list that is the caller's own. */
  static List<Item> ordered(List<Item> own, Comparator<Item> order) {
    own.sort(order);
    return own;
  }

  static <K> Map<K, List<Item>> group(List<Item> items, Function<Item, K> key) {
    Map<K, List<Item>> groups = new LinkedHashMap<>();
    for (Item item : items) {
      groups.computeIfAbsent(key.apply(item), unused -> new ArrayList<>()).add(item);
    }
    return groups;
  }

  static <K> Map<K, Long> tally(List<Item> items, Function<Item, K> key) {
    Map<K, Long> counts = new LinkedHashMap<>();
    for (Item item : items) {
      counts.merge(key.apply(item), 1L, Long::sum);
    }
    return counts;
  }

  static <K> Map<K, Long> populations(
      List<Item> items, Function<Item, K> key, BinaryOperator<Long> merge) {
    Map<K, Long> merged = new LinkedHashMap<>();
    for (Item item : items) {
      merged.merge(key.apply(item), item.population(), merge);
    }
    return merged;
  }

  static <V> Collection<V> project(List<Item> items, Function<Item, V> value, Collection<V> into) {
    for (Item item : items) {
      into.add(value.apply(item));
    }
    return into;
  }
}
