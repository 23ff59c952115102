package dev.listsmith.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Indexed;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.busy.Busy;
import dev.listsmith.query.Condition;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Nothing that builds itself makes a workload cost more than three times what scanning would. Cost
 * is counted in the calls that a key gets, and a wrapped list, which always scans, is the judge.
 */
class FirstLawTest {
  private static final int SIZE = 1000;
  private static long calls;

  record Key(int value) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      calls++;
      return Integer.compare(value, other.value);
    }

    @Override
    public boolean equals(Object other) {
      calls++;
      return other instanceof Key key && key.value == value;
    }

    @Override
    public int hashCode() {
      calls++;
      return value;
    }
  }

  record Trade(Key id, Key side, Key price) {
    static Trade any(Random random) {
      return new Trade(
          new Key(random.nextInt()), new Key(random.nextInt(2)), new Key(random.nextInt(9999)));
    }
  }

  interface Trades extends DelegatingCollection<Trade, Trades> {}

  @Unique("id")
  interface Keyed extends Trades {
    Trade save(Trade trade);
  }

  private static final List<BiConsumer<Trades, Key>> QUERIES =
      List.of(
          (trades, key) -> trades.call("findAllByPrice", key),
          (trades, key) -> trades.call("findAllByPriceBetween", key, new Key(key.value + 50)),
          (trades, key) -> trades.call("findTop10ByOrderByPriceDesc"),
          (trades, key) -> trades.call("findFirstBySideOrderByPrice", new Key(key.value % 2)),
          (trades, key) -> trades.call("maxOfPrice"),
          (trades, key) -> trades.call("countByPriceGreaterThan", new Key(key.value % 3)),
          (trades, key) -> trades.call("findAllBySideAndPrice", new Key(1), key));

  private static List<Trade> trades(int count, Random random) {
    return Stream.generate(() -> Trade.any(random)).limit(count).toList();
  }

  private static long callsOf(Runnable work) {
    long before = calls;
    work.run();
    return calls - before;
  }

  /** The cost so far, after each burst of queries and each burst of changes. */
  private static List<Long> costs(Trades trades, int seed) {
    Random random = new Random(seed);
    BiConsumer<Trades, Key> query = QUERIES.get(seed % QUERIES.size());
    List<Long> costs = new ArrayList<>();
    calls = 0;
    for (int round = 0; round < 12; round++) {
      for (int asks = 1 << random.nextInt(9); asks > 0; asks--) {
        query.accept(trades, new Key(random.nextInt(9999)));
      }
      costs.add(calls);
      int rows = 1 << random.nextInt(10);
      if (random.nextBoolean()) {
        trades.subList(0, rows).clear();
        trades.addAll(trades(rows, random));
      } else {
        trades(rows * rows / 16, random).forEach(one -> trades.set(random.nextInt(SIZE), one));
      }
      costs.add(calls);
    }
    return costs;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13})
  void itHoldsWhereverAWorkloadStops(int seed) {
    List<Trade> all = trades(SIZE, new Random(seed));
    List<Long> scanning =
        costs(DelegatingCollection.wrap(Trades.class, new ArrayList<>(all)), seed);
    List<Long> owned = costs(DelegatingCollection.copyOf(Trades.class, all), seed);

    for (int i = 0; i < owned.size(); i++) {
      assertThat(owned.get(i)).as("burst %d", i).isLessThanOrEqualTo(3 * scanning.get(i));
    }
  }

  private static boolean isIndexed(Trades trades) {
    return trades.explain("findTop10ByOrderByPrice").startsWith("sorted index");
  }

  private static int asksUntilIndexed(Trades trades) {
    int asks = 0;
    for (; asks < 1000 && !isIndexed(trades); asks++) {
      trades.call("findTop10ByOrderByPrice");
    }
    return asks;
  }

  @Test
  void anIndexThatIsOnlyKeptUpIsDroppedAndMustBeEarnedAgain() {
    Random random = new Random(1);
    Trades trades = DelegatingCollection.copyOf(Trades.class, trades(SIZE, random));
    int asks = asksUntilIndexed(trades);
    assertThat(asks).isBetween(10, 999);

    trades(SIZE, random).forEach(trade -> trades.set(random.nextInt(SIZE), trade));

    assertThat(callsOf(() -> trades.set(0, Trade.any(random)))).isZero();
    assertThat(asksUntilIndexed(trades)).isEqualTo(asks);
  }

  @Test
  void anIndexWhoseUpkeepWouldOutweighItIsNeverBuilt() {
    Random random = new Random(1);
    Trades trades = DelegatingCollection.copyOf(Trades.class, trades(SIZE, random));
    for (int round = 0; round < 300; round++) {
      trades.call("findTop10ByOrderByPrice");
      trades.subList(0, 50).clear();
      trades.addAll(trades(50, random));
      assertThat(isIndexed(trades)).isFalse();
    }
  }

  @Test
  void droppingTheOldestHasNoStep() {
    Trades trades = DelegatingCollection.copyOf(Trades.class, trades(60_000, new Random(1)));
    asksUntilIndexed(trades);
    long[] costs =
        IntStream.of(2048, 2049)
            .mapToLong(
                oldest ->
                    callsOf(
                        () -> {
                          trades.subList(0, oldest).clear();
                          trades.call("findTop10ByOrderByPrice");
                        }))
            .toArray();
    assertThat(costs[1]).isLessThan(costs[0] * 11 / 10).isLessThan(60_000);
  }

  @Test
  void theBestOfASideIsFoundByAWalkBetweenSaves() {
    Busy.coldAndThenBusy(
        () -> {
          Random random = new Random(1);
          Keyed book = DelegatingCollection.copyOf(Keyed.class, trades(4000, random));
          Runnable turn =
              () -> {
                Key id = book.get(random.nextInt(4000)).id();
                book.save(new Trade(id, new Key(random.nextInt(2)), new Key(random.nextInt(9999))));
                book.call("findFirstBySideOrderByPriceDesc", new Key(random.nextInt(2)));
              };
          IntStream.range(0, 500).forEach(unused -> turn.run());

          assertThat(callsOf(turn)).isLessThan(100);
          assertThat(book.explain("findFirstBySideOrderByPriceDesc", new Key(0)))
              .startsWith("sorted index on price within side, read in order");
        });
  }

  @Test
  void aKeyIsNotIndexedAgainForEachRefusal() {
    Random random = new Random(1);
    Trades trades = DelegatingCollection.copyOf(Keyed.class, trades(SIZE, random));
    IntStream.range(0, 200).forEach(unused -> trades.removeLast());
    Runnable refusal =
        () ->
            assertThatThrownBy(() -> trades.add(trades.get(5)))
                .isInstanceOf(InvariantViolationException.class);
    refusal.run();
    refusal.run();
    assertThat(callsOf(refusal)).isLessThan(20);
  }

  record Sale(int day, int cents) {
    @Override
    public int cents() {
      calls++;
      return cents;
    }
  }

  @Indexed("cents")
  interface Ledger extends DelegatingCollection<Sale, Ledger> {
    long sumOfCents();

    @Invariant
    default boolean isInCredit() {
      return sumOfCents() >= 0;
    }
  }

  @Test
  void aRuleOnASumReadsWhatAChangeTouchesHoweverMuchThatIs() {
    List<Sale> sales = IntStream.range(0, 400_000).mapToObj(day -> new Sale(day, 1)).toList();
    Ledger ledger = DelegatingCollection.copyOf(Ledger.class, sales);
    IntStream.range(0, 100).forEach(unused -> ledger.add(new Sale(-1, 0)));

    for (int count : new int[] {1024, 1025, 2049}) {
      assertThat(callsOf(() -> ledger.addAll(sales.subList(0, count)))).isEqualTo(count);
    }
    ledger.add(new Sale(-1, (int) -ledger.sumOfCents()));
    for (int time = 0; time < 10; time++) {
      calls = 0;
      assertThatThrownBy(() -> ledger.removeIf(sale -> sale.day() >= 399_000))
          .isInstanceOf(InvariantViolationException.class);
      assertThat(calls).as("those that come back").isEqualTo(1000);
    }
  }

  @Test
  void overlappingRangesAllocateAsTheScanDoes() {
    List<Sale> sales = IntStream.range(0, 20_000).mapToObj(day -> new Sale(day, 1)).toList();
    Ledger indexed = DelegatingCollection.factory(Ledger.class).index("day").copyOf(sales);
    Condition ranges =
        Condition.anyOf(
            IntStream.range(0, 1000).mapToObj(i -> Condition.between("day", i, 19_999)).toList());
    Ledger scanned = DelegatingCollection.wrap(Ledger.class, sales);
    assertThat(indexed.where(ranges)).hasSize(20_000).isEqualTo(scanned.where(ranges));

    // To list the rows of each range would take 80 MB.
    assertThat(bytesOf(() -> indexed.where(ranges)))
        .isLessThan(bytesOf(() -> scanned.where(ranges)) + 1_000_000);
  }

  private static long bytesOf(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  record Note(String text) {}

  @ParameterizedTest
  @ValueSource(strings = {"findAllByTextIgnoreCase", "findAllByTextGreaterThanIgnoreCase"})
  void anIndexThatWouldCopyLongTextsIsOverTheBudget(String query) {
    for (int length : new int[] {5, 1000}) {
      QueryableList<Note> notes =
          QueryableList.copyOf(
              Note.class,
              IntStream.range(0, 100).mapToObj(i -> new Note(i + "X".repeat(length))).toList());
      IntStream.range(0, 200).forEach(unused -> notes.call(query, "z"));
      assertThat(notes.explain(query, "z").startsWith("scan")).isEqualTo(length > 5);
    }
  }
}
