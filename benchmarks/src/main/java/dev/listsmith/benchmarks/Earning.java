package dev.listsmith.benchmarks;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.Unique;
import dev.listsmith.query.Condition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Workloads in which an index or a kept aggregate might cost more than it saves. Each is timed as a
 * whole, on a new list, so the scans and the builds count too.
 */
public enum Earning {
  /** It stops just after the build, which is the worst moment. */
  RANGE("`countByTimeBetween` until it has its index", 2_000_000, "a loop", 3) {
    @Override
    LongSupplier ours(List<Sale> all) {
      Sales sales = DelegatingCollection.copyOf(Sales.class, all);
      return times(asksForAnIndex(all), i -> sales.countByTimeBetween(i, i + NARROW));
    }

    @Override
    LongSupplier baseline(List<Sale> all) {
      return times(
          asksForAnIndex(all),
          i -> {
            int count = 0;
            for (Sale sale : all) {
              count += sale.time() >= i && sale.time() <= i + NARROW ? 1 : 0;
            }
            return count;
          });
    }
  },
  WINDOW("a moving window's sum, each day asked six times", 500_000, "a loop", 3) {
    @Override
    LongSupplier ours(List<Sale> all) {
      Sales sales = DelegatingCollection.copyOf(Sales.class, all);
      return times(6 * 40, i -> sales.sumOfCentsByDayGreaterThan(DAYS - 41 + i / 6));
    }

    @Override
    LongSupplier baseline(List<Sale> all) {
      return times(
          6 * 40,
          i -> {
            long sum = 0;
            for (Sale sale : all) {
              sum += sale.day() > DAYS - 41 + i / 6 ? sale.cents() : 0;
            }
            return sum;
          });
    }
  },
  OLDEST("drop the oldest 2,049, then ask the top ten", 1_000_000, "always scanning", 3) {
    @Override
    LongSupplier ours(List<Sale> all) {
      return dropAndAsk(DelegatingCollection.copyOf(Sales.class, all));
    }

    @Override
    LongSupplier baseline(List<Sale> all) {
      return dropAndAsk(DelegatingCollection.wrap(Sales.class, new ArrayList<>(all)));
    }

    private LongSupplier dropAndAsk(Sales sales) {
      return times(
          Math.min(50, sales.size() / 4096),
          i -> {
            sales.subList(0, 2049).clear();
            return sales.findTop10ByOrderByTimeDesc().getLast().id();
          });
    }
  },
  BATCH("`addAll` of 1,025 under a rule on a sum", 1_000_000, "of 1,024", 1.5) {
    @Override
    LongSupplier ours(List<Sale> all) {
      return batches(all, 1025);
    }

    @Override
    LongSupplier baseline(List<Sale> all) {
      return batches(all, 1024);
    }

    private LongSupplier batches(List<Sale> all, int count) {
      Ledger ledger = ledgerOf(all);
      return times(200, i -> ledger.addAll(all.subList(0, count)) ? 1 : 0);
    }
  },
  REFUSAL("a refused `removeIf` of 1,000 under a rule on a sum", 1_000_000, "accepted", 3) {
    @Override
    LongSupplier ours(List<Sale> all) {
      Ledger ledger = ledgerOf(all);
      ledger.add(new Sale(-1, 0, 0, 0, -ledger.sumOfCents()));
      return removals(ledger, all.size());
    }

    @Override
    LongSupplier baseline(List<Sale> all) {
      return removals(ledgerOf(all), all.size());
    }

    private LongSupplier removals(Ledger ledger, int size) {
      return times(
          20,
          i -> {
            try {
              return ledger.removeIf(sale -> sale.id() % (size / 1000) == i) ? 1 : 0;
            } catch (InvariantViolationException overdrawn) {
              return 1;
            }
          });
    }
  },
  RANGES("`anyOf` 1,000 overlapping ranges, with an index", 100_000, "always scanning", 1.5) {
    @Override
    LongSupplier ours(List<Sale> all) {
      return overlapping(DelegatingCollection.factory(Sales.class).index("id").copyOf(all));
    }

    @Override
    LongSupplier baseline(List<Sale> all) {
      return overlapping(DelegatingCollection.wrap(Sales.class, all));
    }

    private LongSupplier overlapping(Sales sales) {
      Condition ranges =
          Condition.anyOf(
              IntStream.range(0, 1000)
                  .mapToObj(i -> Condition.between("id", i, sales.size()))
                  .toList());
      return times(50, i -> sales.where(ranges).size());
    }
  },
  BEST("`findFirstBySideOrderByCentsDesc` between saves", 20_000, "a loop", 0.5) {
    @Override
    LongSupplier ours(List<Sale> all) {
      Book book = DelegatingCollection.copyOf(Book.class, all);
      return times(
          3000,
          i -> {
            book.save(all.get(i % all.size()).repriced(i));
            return book.findFirstBySideOrderByCentsDesc(i % 2).id();
          });
    }

    @Override
    LongSupplier baseline(List<Sale> all) {
      List<Sale> book = new ArrayList<>(all);
      return times(
          3000,
          i -> {
            book.set(i % all.size(), all.get(i % all.size()).repriced(i));
            Sale best = book.get(i % 2);
            for (Sale sale : book) {
              best = sale.side() == i % 2 && sale.cents() > best.cents() ? sale : best;
            }
            return best.id();
          });
    }
  };

  private static final Map<Integer, Integer> ASKS = new HashMap<>();
  private static final int DAYS = 1000;
  private static final long NARROW = Long.MAX_VALUE / 1000;
  private static final int WARMING_SIZE = 25_000;

  record Sale(int id, long time, int day, int side, long cents) {
    Sale repriced(int turn) {
      return new Sale(id, time, day, side, turn * 7919L % 100_000);
    }
  }

  interface Sales extends DelegatingCollection<Sale, Sales> {
    int countByTimeBetween(long from, long to);

    long sumOfCentsByDayGreaterThan(int day);

    Sales findTop10ByOrderByTimeDesc();
  }

  interface Ledger extends DelegatingCollection<Sale, Ledger> {
    long sumOfCents();

    @Invariant
    default boolean isInCredit() {
      return sumOfCents() >= 0;
    }
  }

  @Unique("id")
  interface Book extends DelegatingCollection<Sale, Book> {
    Sale save(Sale sale);

    Sale findFirstBySideOrderByCentsDesc(int side);
  }

  /** What its row says. */
  public final String description;

  /** The usual number of elements. */
  public final int size;

  /** What it is held against. */
  public final String baselineName;

  /** The most that the ratio may be. */
  public final double target;

  Earning(String description, int size, String baselineName, double target) {
    this.description = description;
    this.size = size;
    this.baselineName = baselineName;
    this.target = target;
  }

  /** Sets the work up. What it gives is timed. */
  abstract LongSupplier ours(List<Sale> all);

  abstract LongSupplier baseline(List<Sale> all);

  static List<Sale> sales(int count) {
    Random random = new Random(1);
    return new ArrayList<>(
        IntStream.range(0, count)
            .mapToObj(
                id ->
                    new Sale(
                        id,
                        random.nextLong(),
                        (int) ((long) id * DAYS / count),
                        id % 2,
                        1 + random.nextInt(100_000)))
            .toList());
  }

  private static LongSupplier times(int count, IntToLongFunction step) {
    return () -> IntStream.range(0, count).mapToLong(step).sum();
  }

  /** One that has kept its sum. */
  private static Ledger ledgerOf(List<Sale> all) {
    Ledger ledger = DelegatingCollection.copyOf(Ledger.class, all);
    while (!ledger.explain("sumOfCents").startsWith("kept")) {
      ledger.sumOfCents();
    }
    return ledger;
  }

  /** Finds out on a list of its own, once for each size. */
  private static int asksForAnIndex(List<Sale> all) {
    return ASKS.computeIfAbsent(
        all.size(),
        size -> {
          Sales sales = DelegatingCollection.copyOf(Sales.class, all);
          int asks = 0;
          while (asks < 1000 && sales.explain("findAllByTimeBetween", 0, 1).startsWith("scan")) {
            sales.countByTimeBetween(asks, asks + NARROW);
            asks++;
          }
          return asks + 1;
        });
  }

  /** Takes a name and a multiple of its size. Prints the baseline's nanoseconds, and ours. */
  public static void main(String[] arguments) {
    Earning work = valueOf(arguments[0]);
    List<Sale> few = sales(WARMING_SIZE);
    for (int turn = 0; turn < 3; turn++) {
      nanos(work.baseline(few));
      nanos(work.ours(few));
    }
    List<Sale> all = sales(work.size * Integer.parseInt(arguments[1]));
    System.out.println(nanos(work.baseline(all)) + " " + nanos(work.ours(all)));
  }

  static long nanos(LongSupplier work) {
    System.gc();
    long start = System.nanoTime();
    if (work.getAsLong() <= 0) {
      throw new IllegalStateException("no work was done");
    }
    return System.nanoTime() - start;
  }
}
