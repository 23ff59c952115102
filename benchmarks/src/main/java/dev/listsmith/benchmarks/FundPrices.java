package dev.listsmith.benchmarks;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Unique;
import dev.listsmith.benchmarks.data.Data;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** Finds one price among those of 200 funds on 250 days, by its key of two parts. */
public abstract class FundPrices extends Workload {
  private static final int FUNDS = 200;
  private static final int DAYS = 250;

  record Price(String fund, LocalDate day, long cents) {}

  record FundDay(String fund, LocalDate day) {}

  @Unique({"fund", "day"})
  interface Prices extends DelegatingCollection<Price, Prices> {
    Optional<Price> findByFundAndDay(String fund, LocalDate day);
  }

  private final Price[] wanted =
      new Random(1)
          .ints(Data.KEYS, 0, FUNDS * DAYS)
          .mapToObj(FundPrices::price)
          .toArray(Price[]::new);
  private int turn;

  private static Price price(int number) {
    // Names like "Fund 1" and "Fund 2" would make many keys' hashes collide, and slow the HashMap.
    String fund = "LU" + Integer.toHexString(number % FUNDS * 0x9E3779B9);
    return new Price(fund, LocalDate.of(2024, 1, 1).plusDays(number / FUNDS), number);
  }

  static List<Price> all() {
    return IntStream.range(0, FUNDS * DAYS).mapToObj(FundPrices::price).toList();
  }

  final Price nextWanted() {
    return wanted[turn++ & (Data.KEYS - 1)];
  }

  /** A {@code HashMap} with a record for its key. */
  public static class Hand extends FundPrices {
    private final Map<FundDay, Price> prices = new HashMap<>();

    @Override
    void fill() {
      all().forEach(price -> prices.put(new FundDay(price.fund(), price.day()), price));
    }

    @Benchmark
    public long find() {
      Price like = nextWanted();
      return Objects.requireNonNull(prices.get(new FundDay(like.fund(), like.day()))).cents();
    }
  }

  /** A finder whose two equalities cover the unique key. */
  public static class Listsmith extends FundPrices {
    private Prices prices = DelegatingCollection.create(Prices.class);

    @Override
    void fill() {
      prices = DelegatingCollection.copyOf(Prices.class, all());
    }

    @Benchmark
    public long find() {
      Price like = nextWanted();
      return prices.findByFundAndDay(like.fund(), like.day()).orElseThrow().cents();
    }
  }
}
