package dev.listsmith.benchmarks;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.KeepLast;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Workloads that should cost what they touch. Most are held against the same calls on a hundredth
 * of the elements, so work that passes over the list gives a ratio of 100.
 */
public enum Touching {
  PAGE("`skip(100).limit(20)`", 1_000_000) {
    @Override
    LongSupplier on(List<Job> all) {
      Jobs jobs = DelegatingCollection.copyOf(Jobs.class, all);
      return calls(i -> jobs.skip(100).limit(20).getLast().id());
    }
  },
  NEWEST("`reversed().stream().limit(10)`", 1_000_000) {
    @Override
    LongSupplier on(List<Job> all) {
      Jobs jobs = DelegatingCollection.copyOf(Jobs.class, all);
      return calls(i -> jobs.reversed().stream().limit(10).mapToLong(Job::id).sum());
    }
  },
  PART("`subList(…).stream().findFirst()`", 1_000_000) {
    @Override
    LongSupplier on(List<Job> all) {
      Jobs jobs = DelegatingCollection.copyOf(Jobs.class, all);
      return calls(i -> jobs.subList(1, jobs.size()).stream().findFirst().orElseThrow().id());
    }
  },
  QUEUE("`removeFirst` and `add`, with an index and a kept sum", 1_000_000) {
    @Override
    LongSupplier on(List<Job> all) {
      Jobs jobs = DelegatingCollection.factory(Jobs.class).unique("id").copyOf(all);
      while (!jobs.explain("sumOfId").startsWith("kept")) {
        jobs.sumOfId();
      }
      jobs.add(jobs.removeFirst());
      return calls(i -> jobs.add(jobs.removeFirst()) ? jobs.sumOfId() : 0);
    }
  },
  EVICTION("`add` under `@KeepLast`", 1_000_000) {
    @Override
    LongSupplier on(List<Job> all) {
      List<Job> latest =
          switch (all.size()) {
            case 10_000_000 -> DelegatingCollection.copyOf(TenMillion.class, all);
            case 1_000_000 -> DelegatingCollection.copyOf(Million.class, all);
            case 100_000 -> DelegatingCollection.copyOf(HundredThousand.class, all);
            default -> DelegatingCollection.copyOf(TenThousand.class, all);
          };
      latest.add(all.get(0));
      return calls(i -> latest.add(all.get(i % all.size())) ? 1 : 0);
    }
  },
  LIKE("`Like` with 8,000 `%`", 200_000, "with two") {
    @Override
    LongSupplier on(List<Job> all) {
      return like(all, 8000);
    }

    @Override
    LongSupplier baseline(List<Job> all) {
      return like(all, 2);
    }

    private LongSupplier like(List<Job> all, int signs) {
      Jobs jobs = DelegatingCollection.copyOf(Jobs.class, all);
      Condition pattern = Condition.like("name", "%".repeat(signs) + "b_7");
      return () -> IntStream.range(0, 10).map(i -> jobs.where(pattern).size()).sum();
    }
  },
  SORT("128 equal sort keys", 200_000, "one key") {
    @Override
    LongSupplier on(List<Job> all) {
      return sort(all, 128);
    }

    @Override
    LongSupplier baseline(List<Job> all) {
      return sort(all, 1);
    }

    private LongSupplier sort(List<Job> all, int count) {
      Jobs jobs = DelegatingCollection.copyOf(Jobs.class, all);
      Sort[] keys = new Sort[count];
      Arrays.fill(keys, Sort.desc("name"));
      return () -> jobs.orderBy(keys).getFirst().id();
    }
  },
  VIOLATIONS("`violations` of rows that are all bad", 400_000, "an exception for each") {
    @Override
    LongSupplier on(List<Job> all) {
      return () -> DelegatingCollection.factory(Unnamed.class).violations(all).size();
    }

    @Override
    LongSupplier baseline(List<Job> all) {
      return () ->
          all.stream()
              .map(job -> new IllegalArgumentException(job + " has a name"))
              .mapToInt(refusal -> refusal.toString().length())
              .sum();
    }
  };

  private static final int CALLS = 20_000;
  private static final int WARMING_SIZE = 10_000;
  private static final List<String> NAMES =
      IntStream.range(0, 10).mapToObj(number -> "job " + number).toList();

  record Job(int id, String name) {}

  interface Jobs extends DelegatingCollection<Job, Jobs> {
    long sumOfId();
  }

  interface Unnamed extends DelegatingCollection<Job, Unnamed> {
    @Invariant
    static boolean hasNoName(Job job) {
      return job.name().isEmpty();
    }
  }

  @KeepLast(10_000)
  interface TenThousand extends DelegatingCollection<Job, TenThousand> {}

  @KeepLast(100_000)
  interface HundredThousand extends DelegatingCollection<Job, HundredThousand> {}

  @KeepLast(1_000_000)
  interface Million extends DelegatingCollection<Job, Million> {}

  @KeepLast(10_000_000)
  interface TenMillion extends DelegatingCollection<Job, TenMillion> {}

  /** What its row says. */
  public final String description;

  /** The usual number of elements. */
  public final int size;

  /** What it is held against. */
  public final String baselineName;

  Touching(String description, int size) {
    this(description, size, "on a hundredth");
  }

  Touching(String description, int size, String baselineName) {
    this.description = description;
    this.size = size;
    this.baselineName = baselineName;
  }

  /** Sets the work up. What it gives is timed. */
  abstract LongSupplier on(List<Job> all);

  LongSupplier baseline(List<Job> all) {
    return on(all.subList(0, Math.max(WARMING_SIZE, all.size() / 100)));
  }

  static List<Job> jobs(int count) {
    return new ArrayList<>(
        IntStream.range(0, count).mapToObj(id -> new Job(id, NAMES.get(id % 10))).toList());
  }

  private static LongSupplier calls(IntToLongFunction call) {
    return () -> IntStream.range(0, CALLS).mapToLong(call).sum();
  }

  /** Takes a name and a multiple of its size. Prints the baseline's nanoseconds, and ours. */
  public static void main(String[] arguments) {
    Touching work = valueOf(arguments[0]);
    List<Job> few = jobs(WARMING_SIZE);
    for (int turn = 0; turn < 4; turn++) {
      Earning.nanos(work.baseline(few));
      Earning.nanos(work.on(few));
    }
    List<Job> all = jobs(work.size * Integer.parseInt(arguments[1]));
    for (int turn = 0; turn < 3; turn++) {
      System.out.println(Earning.nanos(work.baseline(all)) + " " + Earning.nanos(work.on(all)));
    }
  }
}
