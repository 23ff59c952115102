package dev.listsmith.benchmarks.data;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Warms several other declared types, and hand-written maps of their keys, as an application would.
 * The JIT then sees many types in the code that they share.
 */
public final class Crowd {
  record Item(long id, String label, double weight) {}

  record Visit(UUID id, LocalDate day, int minutes) {}

  record Coin(String symbol, BigDecimal price, boolean listed) {}

  interface Items extends DelegatingCollection<Item, Items> {
    @Invariant
    static boolean hasWeight(Item item) {
      return item.weight() >= 0;
    }

    Optional<Item> findById(long id);

    Items findByWeightGreaterThanAndLabelEndingWith(double weight, String suffix);
  }

  @Unique("id")
  interface Visits extends DelegatingCollection<Visit, Visits> {
    @Invariant
    static boolean tookTime(Visit visit) {
      return visit.minutes() >= 0;
    }

    Visit findById(UUID id);

    Visits findByDay(LocalDate day);

    long countByMinutes(int minutes);
  }

  interface Coins extends DelegatingCollection<Coin, Coins> {
    @Invariant
    static boolean hasPrice(Coin coin) {
      return coin.price().signum() >= 0;
    }

    boolean existsBySymbol(String symbol);

    Coins findByListedTrueAndPriceNot(BigDecimal price);
  }

  private Crowd() {}

  /** Returns a number that depends on all the work, so that none of it is optimised away. */
  public static long warm(int rounds) {
    long sum = 0;
    for (int round = 0; round < rounds; round++) {
      Items items = DelegatingCollection.create(Items.class);
      Visits visits = DelegatingCollection.create(Visits.class);
      Coins coins = DelegatingCollection.create(Coins.class);
      Map<Object, Object> byHand = new HashMap<>();
      for (int i = 0; i < 200; i++) {
        items.add(new Item(i, "item " + i, i));
        visits.add(new Visit(new UUID(i, i), LocalDate.ofEpochDay(i / 4), i % 60));
        coins.add(new Coin("C" + i, BigDecimal.valueOf(i), i % 2 == 0));
        List.of((long) i, new UUID(i, i), "C" + i).forEach(key -> byHand.put(key, key));
      }
      Items wrapped = DelegatingCollection.wrap(Items.class, new ArrayList<>(items));
      for (int i = 0; i < 200; i++) {
        Visit visit = visits.get(i);
        sum +=
            items.findById(i).orElseThrow().id()
                + visits.findById(visit.id()).minutes()
                + visits.countByMinutes(i);
        sum += coins.existsBySymbol(coins.get(i).symbol()) ? 1 : 0;
        sum +=
            Stream.of((long) i, visit.id(), coins.get(i).symbol())
                .map(byHand::get)
                .filter(Objects::nonNull)
                .count();
        for (Visit sameDay : visits.findByDay(visit.day())) {
          sum += sameDay.minutes();
        }
        sum += wrapped.get(i).id() + items.subList(0, 1).get(0).id();
      }
      sum +=
          items.findByWeightGreaterThanAndLabelEndingWith(50, "7").size()
              + wrapped.findById(3).orElseThrow().id();
      sum += coins.findByListedTrueAndPriceNot(BigDecimal.TEN).filter(Coin::listed).size();
    }
    return sum;
  }
}
