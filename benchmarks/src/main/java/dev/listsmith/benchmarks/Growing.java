package dev.listsmith.benchmarks;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import dev.listsmith.benchmarks.data.Crowd;
import dev.listsmith.benchmarks.rules.Booking;
import dev.listsmith.benchmarks.rules.Guarded;
import dev.listsmith.benchmarks.rules.RuleCase;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Pieces of work that repeat one operation n times on up to n elements. Ten times the elements
 * should take about ten times as long; a pass over the list in each operation makes it a hundred.
 */
public enum Growing {
  SUM_RULE("`add` under a rule on `sumOfPrice()`") {
    @Override
    long run(List<Book> books) {
      Budgeted budgeted = DelegatingCollection.create(Budgeted.class);
      for (Book book : books) {
        budgeted.add(book);
      }
      return budgeted.sumOfPrice();
    }
  },
  UNIQUE_GETTER("`add` under `@Unique`, with final fields and getters") {
    @Override
    long run(List<Book> books) {
      Members members = DelegatingCollection.create(Members.class);
      for (Book book : books) {
        members.add(new Member(book.id()));
      }
      return members.size();
    }
  },
  MAX("`add`, then `maxOfPrice()`") {
    @Override
    long run(List<Book> books) {
      Books shelf = DelegatingCollection.create(Books.class);
      long sum = 0;
      for (Book book : books) {
        shelf.add(book);
        sum += shelf.maxOfPrice();
      }
      return sum;
    }
  },
  REPLACE("replace one element by its key") {
    @Override
    long run(List<Book> books) {
      Keyed keyed = DelegatingCollection.copyOf(Keyed.class, books);
      for (Book book : books) {
        Book found = keyed.findById(book.id()).orElseThrow();
        keyed.set(keyed.indexOf(found), found.dearer());
      }
      return keyed.sumOfPrice();
    }
  },
  WRAPPED("`findById` of the first element of a wrapped `ArrayList`") {
    @Override
    long run(List<Book> books) {
      Books wrapped = DelegatingCollection.wrap(Books.class, new ArrayList<>(books));
      long sum = 0;
      for (int i = 0; i < books.size(); i++) {
        sum += wrapped.findById(books.get(0).id()).orElseThrow().price();
      }
      return sum;
    }
  },
  SUM_BY_KEY("`add`, then `sumOfPriceByGenre`") {
    @Override
    long run(List<Book> books) {
      Books shelf = DelegatingCollection.create(Books.class);
      long sum = 0;
      for (Book book : books) {
        shelf.add(book);
        sum += shelf.sumOfPriceByGenre(book.genre());
      }
      return sum;
    }
  },
  NO_OVERLAP("`add` under `@NoOverlap`, in random order"),
  SORTED("`add` under `@SortedBy`, in random order"),
  NEIGHBOURS("`add` under `@Adjacent`"),
  AT_MOST_FIVE("`add` under a limit for each customer"),
  MERGE("`add` under `@OnClash`"),
  KEEP_LAST("`add` under `@KeepLast`"),
  /** The queue grows by one for every two that join, since its oldest element then leaves. */
  QUEUE("a queue: `add` or `removeFirst`, then `maxOfPrice()`") {
    @Override
    long run(List<Book> books) {
      Books queue = DelegatingCollection.create(Books.class);
      long sum = 0;
      for (Book book : books) {
        queue.add(book);
        if (book.id() % 2 == 1) {
          queue.removeFirst();
        }
        sum += queue.maxOfPrice();
      }
      return sum;
    }
  };

  /** The sizes that are compared. */
  public static final int FEW = 4_000;

  public static final int MANY = 40_000;

  private static final int TURNS = 9;
  private static final long WARMING_NANOS = 1_000_000_000L;

  /** Work that is quadratic takes seconds, and one turn shows that well enough. */
  private static final long MOST_NANOS = 2_000_000_000L;

  /** By rule and size, so that making them is not measured. */
  private static final Map<List<Object>, List<Booking>> BOOKINGS = new HashMap<>();

  record Book(int id, String genre, long price) {
    Book dearer() {
      return new Book(id, genre, price + 1);
    }
  }

  static final class Member {
    private final int id;

    Member(int id) {
      this.id = id;
    }

    public int getId() {
      return id;
    }
  }

  interface Books extends DelegatingCollection<Book, Books> {
    Optional<Book> findById(int id);

    long maxOfPrice();

    long sumOfPriceByGenre(String genre);
  }

  interface Budgeted extends DelegatingCollection<Book, Budgeted> {
    @Invariant
    default boolean isWithinBudget() {
      return sumOfPrice() <= Integer.MAX_VALUE;
    }

    long sumOfPrice();
  }

  @Unique("id")
  interface Keyed extends DelegatingCollection<Book, Keyed> {
    Optional<Book> findById(int id);

    long sumOfPrice();
  }

  @Unique("id")
  interface Members extends DelegatingCollection<Member, Members> {}

  private final String description;

  Growing(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /**
   * Does the work once, and returns a number that depends on all of it. Work with no body of its
   * own adds as many bookings under the {@link RuleCase} of its name.
   */
  long run(List<Book> books) {
    RuleCase rule = RuleCase.valueOf(name());
    Guarded list = rule.declared(books.size());
    BOOKINGS
        .computeIfAbsent(List.of(rule, books.size()), key -> rule.bookings(books.size()))
        .forEach(list::add);
    return list.contents().size();
  }

  /**
   * The prices fall, with some noise, so that the dearest book is often the one to leave a queue.
   */
  static List<Book> books(int count) {
    Random random = new Random(1);
    return IntStream.range(0, count)
        .mapToObj(
            id -> new Book(id, "genre " + random.nextInt(20), count - id + random.nextLong(10)))
        .toList();
  }

  /** Run in a new JVM: prints, for each turn, the CPU nanoseconds for few elements and for many. */
  public static void main(String[] arguments) {
    Growing work = valueOf(arguments[0]);
    List<Book> few = books(FEW);
    List<Book> many = books(MANY);
    Crowd.warm();
    for (long spent = 0; spent < WARMING_NANOS; ) {
      spent += work.cpuNanos(few);
    }
    long spent = 0;
    for (int turn = 0; turn < TURNS && spent < MOST_NANOS; turn++) {
      long forFew = work.cpuNanos(few);
      long forMany = work.cpuNanos(many);
      System.out.println(forFew + " " + forMany);
      spent += forFew + forMany;
    }
  }

  private long cpuNanos(List<Book> books) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    if (run(books) <= 0) {
      throw new IllegalStateException(this + " did no work");
    }
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
  }
}
