package dev.listsmith.indexes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.SortedBy;
import dev.listsmith.busy.Busy;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sorted list is its own index, wherever it is known to be in order, and nowhere else. */
class OwnOrderTest {
  private static final String OWN = "the list's own order by ";
  private static final AtomicInteger COMPARISONS = new AtomicInteger();

  record Time(int minute) implements Comparable<Time>, Serializable {
    @Override
    public int compareTo(Time other) {
      COMPARISONS.incrementAndGet();
      return Integer.compare(minute, other.minute);
    }
  }

  record Tick(Time at, Double price, int lot) implements Serializable {}

  interface Ticks extends DelegatingCollection<Tick, Ticks>, Serializable {}

  @SortedBy("at")
  interface ByTime extends Ticks {}

  @SortedBy({"price", "lot desc"})
  interface Rising extends Ticks {}

  @SortedBy({"price desc", "lot"})
  interface Falling extends Ticks {}

  private static List<Tick> ticks(int count) {
    return IntStream.range(0, count).mapToObj(i -> new Tick(new Time(i), 1.0, i)).toList();
  }

  private static Object answerInFewComparisons(Ticks ticks, String query, Object... arguments) {
    COMPARISONS.set(0);
    Object answer = ticks.call(query, arguments);
    assertThat(COMPARISONS).as(query).hasValueLessThan(150);
    return answer;
  }

  @Test
  void theFirstQueryIsABinarySearchAndSoIsEachAfterAChange() {
    Busy.coldAndThenBusy(
        () -> {
          List<Tick> all = ticks(20_000);
          Ticks ticks = DelegatingCollection.copyOf(ByTime.class, all);
          Time noon = new Time(12_000);
          for (Ticks list : List.of(ticks, ticks.copy(), ticks.readOnly())) {
            assertThat(answerInFewComparisons(list, "findAllByAtAfter", noon))
                .isEqualTo(all.subList(12_001, 20_000));
            assertThat(answerInFewComparisons(list, "countByAtBefore", noon)).isEqualTo(12_000L);
            assertThat(answerInFewComparisons(list, "findTop2ByOrderByAtDesc"))
                .isEqualTo(List.of(all.get(19_999), all.get(19_998)));
            assertThat(answerInFewComparisons(list, "findFirstByAtBeforeOrderByAtDesc", noon))
                .isEqualTo(Optional.of(all.get(11_999)));
            assertThat(answerInFewComparisons(list, "findLastByAtBefore", noon))
                .isEqualTo(Optional.of(all.get(11_999)));
          }
          ticks.add(new Tick(new Time(5), 1.0, 0));
          assertThatThrownBy(() -> ticks.addFirst(all.get(9)))
              .isInstanceOf(InvariantViolationException.class);
          assertThat(answerInFewComparisons(ticks, "countByAtBefore", noon)).isEqualTo(12_001L);
        });
  }

  @Test
  void noIndexIsBuiltBesideIt() {
    Ticks ticks = DelegatingCollection.create(ByTime.class);
    ticks(100).forEach(ticks::add);
    for (int i = 0; i < 1000; i++) {
      answerInFewComparisons(ticks, "findAllByAtAfter", new Time(90));
      answerInFewComparisons(ticks, "findTop3ByOrderByAt");
    }
    assertThat(ticks.explain("findAllByAtAfter", new Time(90))).isEqualTo(OWN + "at, 9 candidates");
    assertThat(ticks.explain("findTop3ByOrderByAt")).startsWith(OWN + "at, read in order");
  }

  @Test
  void aListThatWasCheckedAgainOrReadFromAStreamIsKnownToBeInOrder() throws Exception {
    Ticks ticks = DelegatingCollection.copyOf(ByTime.class, ticks(100));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(ticks);
    }
    Ticks read =
        (Ticks) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    ticks.revalidate();

    assertThat(List.of(ticks, read))
        .allMatch(list -> list.explain("countByAtAfter", new Time(9)).startsWith(OWN));
  }

  @Test
  void whatMayBeOutOfOrderIsRead() {
    List<Tick> shuffled = new ArrayList<>(ticks(100));
    Collections.shuffle(shuffled, new Random(1));
    Ticks sorted = DelegatingCollection.copyOf(ByTime.class, shuffled);
    Ticks lazy = DelegatingCollection.factory(ByTime.class).wrapLazily(() -> shuffled);
    Ticks result = sorted.sorted(Comparator.comparing(Tick::at).reversed());
    Ticks refusing = result.copy();
    assertThatThrownBy(() -> refusing.remove(0)).isInstanceOf(InvariantViolationException.class);

    for (Ticks list :
        List.of(lazy, lazy.copy(), result, refusing, sorted.reversed(), sorted.reversed().copy())) {
      assertThat(list.explain("findAllByAtBefore", new Time(9))).startsWith("scan");
      assertThat(list.call("findAllByAtBefore", new Time(9)))
          .isEqualTo(list.filter(tick -> tick.at().minute() < 9));
    }
  }

  @SortedBy("at")
  interface Asking extends Ticks {
    @Invariant
    default boolean countsRight() {
      Time limit = new Time(50);
      long early = stream().filter(tick -> tick.at().compareTo(limit) < 0).count();
      assertThat(call("countByAtBefore", limit)).isEqualTo(early);
      return true;
    }
  }

  @Test
  void aRuleSeesAMisplacedElementThatIsOnTrial() {
    Ticks ticks = DelegatingCollection.copyOf(Asking.class, ticks(100));
    assertThatThrownBy(() -> ticks.addLast(new Tick(new Time(1), 1.0, 1)))
        .isInstanceOf(InvariantViolationException.class);
  }

  static class Job {
    private final int rank;

    Job(int rank) {
      this.rank = rank;
    }

    public int getRank() {
      return rank;
    }
  }

  @SortedBy("rank")
  interface Jobs extends DelegatingCollection<Job, Jobs> {}

  @Test
  void aKeyThatMayChangeOrIsOnlyPromisedNotToIsNotSearchedFor() {
    List<Job> all = IntStream.range(0, 100).mapToObj(Job::new).toList();
    Jobs promised = DelegatingCollection.factory(Jobs.class).index("rank").copyOf(all);
    assertThat(promised.explain("findAllByRankLessThan", 3)).startsWith("sorted index");

    Jobs jobs = DelegatingCollection.copyOf(Jobs.class, all);
    assertThat(jobs.explain("findAllByRankLessThan", 3)).startsWith(OWN);
    AtomicInteger rank = new AtomicInteger(70);
    jobs.add(
        new Job(0) {
          @Override
          public int getRank() {
            return rank.get();
          }
        });
    rank.set(1);
    assertThat(jobs.call("countByRankLessThan", 3)).isEqualTo(4L);
  }

  @ParameterizedTest
  @ValueSource(classes = {Rising.class, Falling.class, Ticks.class})
  void eachAnswerIsThatOfAScan(Class<? extends Ticks> type) {
    Random random = new Random(5);
    // The plain type has a sorted index instead, which must walk its ranges alike.
    var factory = DelegatingCollection.factory(type).index(type == Ticks.class ? "price" : "at");
    Ticks ticks = factory.create();
    for (int step = 0; step < 500; step++) {
      ticks.add(new Tick(new Time(random.nextInt(99)), price(random), random.nextInt(4)));
      if (step % 4 == 3) {
        ticks.remove(random.nextInt(ticks.size()));
      }
      Ticks scanned = DelegatingCollection.wrap(Ticks.class, new ArrayList<>(ticks));
      long seed = random.nextLong();
      assertThat(answers(ticks, new Random(seed))).isEqualTo(answers(scanned, new Random(seed)));
    }
    assertThat(ticks.explain("countByPriceLessThan", 3))
        .startsWith(type == Ticks.class ? "sorted index" : OWN);
  }

  private static Double price(Random random) {
    List<Double> odd = Arrays.asList(null, Double.NaN, -0.0, 0.0, Double.NEGATIVE_INFINITY);
    return random.nextInt(6) == 0
        ? odd.get(random.nextInt(5))
        : (Double) (random.nextInt(60) / 2.0);
  }

  private static List<Object> answers(Ticks ticks, Random random) {
    int low = random.nextInt(32) - 1;
    double high = low + random.nextInt(30) / 2.0;
    Time at = new Time(random.nextInt(99));
    return List.of(
        ticks.call("findAllByPriceBetween", low, high),
        ticks.call("countByPriceGreaterThan", low),
        ticks.call("existsByPriceLessThan", low),
        ticks.call("findTop5ByPriceLessThanEqual", high),
        ticks.call("findLastByPriceLessThan", high),
        ticks.call("findAllByPriceGreaterThanAndLot", low, 1),
        ticks.call("findAllByPriceGreaterThanOrAt", 25 + low / 5, at),
        ticks.call("findTop9ByAtOrPriceLessThanOrPriceBetween", at, low / 5, 1, 2),
        ticks.call("findTop40ByOrderByPrice"),
        ticks.call("findTop40ByOrderByPriceDesc"),
        ticks.call("findTop9ByOrderByPriceAscNullsLast"),
        ticks.call("findTop20ByOrderByPriceAscLotDesc"),
        ticks.call("findTop20ByOrderByPriceDescLotAsc"),
        ticks.call("findTop20ByOrderByPriceAscLotAsc"),
        ticks.call("findTop7ByPriceGreaterThanOrderByPrice", low),
        ticks.call("findTop7ByPriceLessThanAndPriceGreaterThanOrderByPriceDesc", high, low / 2),
        ticks.call("findFirstByLotAndPriceLessThanOrderByPriceDesc", 2, high),
        ticks.call("sumOfLotByPriceBetween", low, high));
  }
}
