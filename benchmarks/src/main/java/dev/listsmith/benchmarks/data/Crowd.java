package dev.listsmith.benchmarks.data;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Keeps other declared types busy before anything is measured, as an application would. The JIT
 * then has seen many types wherever they share code, in the library and in the JDK alike.
 *
 * <p>There are three types, since the JIT still inlines a call that has seen two. Each goes through
 * every common path: rules, keys, finders, sums, sorts, groups, conditions and wrapped lists, on
 * ten elements and on enough for indexes.
 */
public final class Crowd {
  /**
   * A JVM that is measured needs this option. While the JIT is behind with its work, as it is
   * during so short a rush, it otherwise stops recording types, and would never learn of the
   * crowd's.
   */
  public static final String KEEP_RECORDING_TYPES = "-XX:Tier3DelayOn=100000";

  /** Enough for the JIT to record types in every path. The tests, which time nothing, lower it. */
  private static final int ROUNDS = Integer.getInteger("crowdRounds", 1_000);

  /** What the three have in common, so that one piece of code can drive them. */
  interface Busy<E, K, S extends Busy<E, K, S>> extends DelegatingCollection<E, S> {
    Optional<E> findById(K id);

    S findByGroup(String group);

    S findByGroupEndingWithAndIdNot(String suffix, K id);

    S findByGroupContainingIgnoreCase(String part);

    S findAllByOrderByAmountDesc();

    Map<String, Long> countPerGroup();

    Map<String, S> groupByGroup();

    double sumOfAmount();

    double maxOfAmount();
  }

  record Parcel(Long id, String group, double amount) {}

  record Coin(String id, String group, BigDecimal amount) {}

  /** A bean, whose keys must be read again at each change. */
  static final class Visit {
    private UUID id;
    private String group;
    private int amount;

    Visit(UUID id, String group, int amount) {
      this.id = id;
      this.group = group;
      this.amount = amount;
    }

    public UUID getId() {
      return id;
    }

    public String getGroup() {
      return group;
    }

    public int getAmount() {
      return amount;
    }
  }

  @Unique("id")
  interface Parcels extends Busy<Parcel, Long, Parcels> {
    @Invariant
    static boolean hasWeight(Parcel parcel) {
      return parcel.amount() >= 0;
    }

    @Invariant
    default boolean fitsTheVan() {
      return sumOfAmount() < 1e9;
    }
  }

  @Unique({"group", "id"})
  interface Coins extends Busy<Coin, String, Coins> {
    @Invariant
    static boolean hasPrice(Coin coin) {
      return coin.amount().signum() >= 0;
    }

    @Invariant
    default boolean isAffordable() {
      return sumOfAmount() < 1e8;
    }
  }

  @Unique("id")
  interface Visits extends Busy<Visit, UUID, Visits> {
    @Invariant
    static boolean tookTime(Visit visit) {
      return visit.getAmount() >= 0;
    }

    @Invariant
    default boolean fitsTheYear() {
      return sumOfAmount() < 1e7;
    }
  }

  /** Depends on all the work, so that none of it is optimised away. */
  public static long digest;

  private Crowd() {}

  public static void warm() {
    for (int round = 0; round < ROUNDS; round++) {
      int size = round % 50 == 0 ? 100 : 10;
      use(Parcels.class, size, i -> new Parcel((long) i, group(i), i), Parcel::id);
      use(Coins.class, size, i -> new Coin("C" + i, group(i), BigDecimal.valueOf(i)), Coin::id);
      use(Visits.class, size, i -> new Visit(new UUID(i, 1), group(i), i), Visit::getId);
    }
  }

  private static String group(int number) {
    return "Group " + number % 7;
  }

  private static <E, K extends Comparable<K>, S extends Busy<E, K, S>> void use(
      Class<S> type, int size, IntFunction<E> element, Function<E, K> id) {
    List<E> plain = new ArrayList<>(IntStream.range(0, size).mapToObj(element).toList());
    S busy = DelegatingCollection.create(type);
    for (E each : plain) {
      busy.add(each);
    }
    S lazy =
        DelegatingCollection.<E, S>factory(type)
            .afterChange(change -> digest++)
            .wrapLazily(() -> plain);
    for (int i = 0; i < size; i++) {
      K key = id.apply(busy.get(i));
      digest += busy.findById(key).orElseThrow().hashCode() + busy.findByGroup(group(i)).size();
      digest += lazy.findById(key).isPresent() ? 1 : 0;
    }
    query(DelegatingCollection.copyOf(type, plain), id.apply(plain.get(2)), id);
    busy.add(1, busy.remove(0));
    busy.set(2, element.apply(size));
    busy.removeIf(plain.get(4)::equals);
    lazy.add(element.apply(size));
    byHand(plain, id);
  }

  private static <E, K extends Comparable<K>, S extends Busy<E, K, S>> void query(
      S busy, K key, Function<E, K> id) {
    List<S> results =
        List.of(
            busy.findByGroupEndingWithAndIdNot("3", key),
            busy.findByGroupContainingIgnoreCase("P 2"),
            busy.findAllByOrderByAmountDesc(),
            busy.where(Condition.gt("amount", 4), Condition.ne("id", key)),
            busy.orderBy(Sort.asc("id")),
            busy.filter(each -> !id.apply(each).equals(key)),
            busy.sorted(Comparator.comparing(id)));
    for (S result : results) {
      digest += (long) result.sumOfAmount() + result.iterator().next().hashCode();
    }
    digest += busy.countPerGroup().size() + busy.groupByGroup().size() + (long) busy.maxOfAmount();
    digest +=
        busy.countBy(id).size()
            + busy.map(id).size()
            + Objects.hashCode(busy.call("countById", key));
  }

  /** The JDK's maps, streams and sorts are no less shared in an application. */
  private static <E, K extends Comparable<K>> void byHand(List<E> plain, Function<E, K> id) {
    Map<K, Long> counts = plain.stream().collect(Collectors.groupingBy(id, Collectors.counting()));
    digest += plain.stream().map(id).filter(counts::containsKey).toList().size();
    plain.sort(Comparator.comparing(id));
  }
}
