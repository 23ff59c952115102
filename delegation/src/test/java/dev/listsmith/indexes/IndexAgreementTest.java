package dev.listsmith.indexes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.indexes.Parts.Part;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An index changes no answer and no order. A wrapped list, which always scans, is the judge. */
class IndexAgreementTest {
  private static final double[] WEIGHTS = {
    -0.0, 0.0, 0.1, 2, 2.5, 1e19, Double.NaN, Double.POSITIVE_INFINITY
  };

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void throughRandomChanges(boolean declared) {
    Random random = new Random(7);
    List<Part> model = new ArrayList<>(Stream.generate(() -> part(random)).limit(60).toList());
    Parts indexed =
        declared ? Parts.indexed(model) : DelegatingCollection.copyOf(Parts.class, model);
    Parts scanned = DelegatingCollection.wrap(Parts.class, model);
    int hashed = 0;
    int sorted = 0;
    for (int step = 0; step < 600; step++) {
      long seed = random.nextLong();
      // On so short a list, an index pays only if queries far outnumber changes.
      for (int i = 0; !declared && step % 10 == 9 && i < 30; i++) {
        answers(indexed, random);
      }
      change(indexed, new Random(seed));
      change(model, new Random(seed));
      assertThat(answers(indexed, new Random(seed)))
          .as("step %d", step)
          .isEqualTo(answers(scanned, new Random(seed)));
      hashed += indexed.explain("findByName", "a").startsWith("hash index") ? 1 : 0;
      sorted += indexed.explain("countByWeightLessThan", 1).startsWith("sorted index") ? 1 : 0;
    }
    assertThat(hashed).isGreaterThan(100);
    assertThat(sorted).isGreaterThan(50);
  }

  @Test
  void afterManyInsertionsAtOnePlace() {
    Parts parts = Parts.indexed(Part.numbered(40));
    parts.findByName("p1");
    for (int id = 100; id < 400; id++) {
      parts.add(
          id % 3 == 0 ? 0 : id % 3 == 1 ? parts.size() / 2 : parts.size() - 1,
          new Part(id, "p1", 1, 1));
      assertThat(parts.findByName("p1")).isEqualTo(parts.filter(part -> part.name().equals("p1")));
    }
    assertThat(parts.call("findAllByIdGreaterThan", 20))
        .isEqualTo(parts.filter(part -> part.id() > 20));
  }

  @Test
  void whileAnIndexGrowsAndEmpties() {
    Parts parts = Parts.indexed(List.of());
    List<Part> all =
        new Random(3)
            .ints()
            .distinct()
            .limit(500)
            .mapToObj(id -> new Part(id, "n" + id, id, id))
            .toList();
    for (Part part : all) {
      assertThat(parts.findById(part.id())).isEmpty();
      assertThat(parts.findByName(part.name())).isEmpty();
      parts.add(part);
    }
    while (!parts.isEmpty()) {
      Part gone = parts.remove(parts.size() / 3);
      assertThat(parts.findById(gone.id())).isEmpty();
      assertThat(
              parts.reject(
                  part ->
                      parts.findById(part.id()).isPresent()
                          && parts.findByName(part.name()).equals(List.of(part))))
          .isEmpty();
    }
  }

  record Wide(long id, BigDecimal price) {}

  @Test
  void forKeysOfSeveralClassesWithOneHash() {
    Wide small = new Wide(1, new BigDecimal("1.00"));
    Wide large = new Wide(1L << 32, new BigDecimal("1.50"));
    QueryableList<Wide> wide =
        QueryableList.factory(Wide.class).index("id").index("price").copyOf(List.of(large, small));
    for (int round = 0; round < 2; round++) {
      assertThat(wide.call("findById", 1)).isEqualTo(Optional.of(small));
      assertThat(wide.call("findById", 1L)).isEqualTo(Optional.of(small));
      assertThat(wide.call("findById", 1L << 32)).isEqualTo(Optional.of(large));
      assertThat(wide.call("countByPrice", 1)).isEqualTo(1L);
      assertThat(wide.call("existsByPrice", 2)).isEqualTo(false);
      assertThat(wide.call("findByPrice", 1.5)).isEqualTo(Optional.of(large));
    }
  }

  record Event(Date at) {}

  @Test
  @SuppressWarnings("JavaUtilDate")
  void forDatesOfSeveralClasses() {
    Timestamp later = new Timestamp(5000);
    later.setNanos(1);
    List<Event> events =
        Stream.of(new Date(5000), new Timestamp(5000), new java.sql.Date(5000), later)
            .map(Event::new)
            .toList();
    for (QueryableList<Event> list :
        List.of(
            QueryableList.copyOf(Event.class, events),
            QueryableList.factory(Event.class).index("at").copyOf(events))) {
      assertThat(list.call("countByAt", new Date(5000))).isEqualTo(3L);
      assertThat(list.call("countByAt", new Timestamp(5000))).isEqualTo(3L);
      assertThat(list.call("countByAtAfter", new Date(5000))).isEqualTo(1L);
    }
  }

  @Test
  void whileReadersRaceToBuildOne() throws Exception {
    int readers = 6;
    ExecutorService pool = Executors.newFixedThreadPool(readers);
    try {
      for (int round = 0; round < 10; round++) {
        Random random = new Random(round);
        List<Part> rows = Stream.generate(() -> part(random)).limit(200).toList();
        List<Object> expected =
            answers(DelegatingCollection.wrap(Parts.class, rows), new Random(1));
        Parts parts = DelegatingCollection.copyOf(Parts.class, rows);
        CyclicBarrier start = new CyclicBarrier(readers);
        Callable<List<List<Object>>> reader =
            () -> {
              start.await();
              return Stream.generate(() -> answers(parts, new Random(1))).limit(6).toList();
            };
        for (Future<List<List<Object>>> seen :
            pool.invokeAll(Collections.nCopies(readers, reader))) {
          assertThat(seen.get()).containsOnly(expected);
        }
        assertThat(parts.explain("findByName", "a")).startsWith("hash index");
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static Part part(Random random) {
    return new Part(random.nextInt(150), name(random), bin(random), weight(random));
  }

  private static String name(Random random) {
    return List.of("a", "A", "ab", "aB", "b", "Aa", "BB", "", "a\uffff", "\uffff")
        .get(random.nextInt(10));
  }

  private static Integer bin(Random random) {
    return random.nextInt(6) == 0 ? null : random.nextInt(5);
  }

  private static double weight(Random random) {
    return WEIGHTS[random.nextInt(WEIGHTS.length)];
  }

  private static void change(List<Part> list, Random random) {
    int at = random.nextInt(list.size() - 3);
    int id = random.nextInt(150);
    switch (list.size() < 45 ? 0 : random.nextInt(12)) {
      case 0 -> list.addAll(at, List.of(part(random), part(random), part(random)));
      case 1, 2 -> list.add(part(random));
      case 3, 4 -> list.add(at, part(random));
      case 5, 6 -> list.set(at, part(random));
      case 7 -> list.remove(at);
      case 8 -> list.remove(list.size() - 1);
      case 9 -> list.subList(at, at + 3).clear();
      case 10 -> list.removeIf(part -> part.id() % 25 == id % 25);
      default ->
          list.subList(at, list.size()).sort(Comparator.comparing(part -> part.id() % (id + 1)));
    }
  }

  private static List<Object> answers(Parts parts, Random random) {
    int id = random.nextInt(150);
    String name = name(random);
    Integer bin = bin(random);
    double weight = weight(random);
    return List.of(
        parts.findById(id),
        parts.findByName(name),
        parts.findByBin(bin),
        parts.call("findByName", name).equals(parts.findByName(name)),
        parts.call("findFirstByBin", bin),
        parts.call("countByName", name),
        parts.call("existsById", id),
        parts.call("findAllByWeight", weight),
        parts.call("findAllByNameIgnoreCase", name),
        parts.call("findAllByNameStartingWith", name),
        parts.call("findAllByNameGreaterThanIgnoreCase", name),
        parts.call("findTop3ByBinIn", Arrays.asList(bin, 2)),
        parts.call("findAllByIdBetween", id, id + 20),
        parts.call("existsByIdBetween", id, id + 2),
        parts.call("findAllByWeightGreaterThan", weight),
        parts.call("findAllByWeightLessThan", weight),
        parts.call("countByWeightLessThanEqual", weight),
        parts.call("findAllByNameAndBin", name, bin),
        parts.call("existsByNameAndBin", name, bin),
        parts.call("countByNameAndIdGreaterThan", name, id),
        parts.call("findAllByNameOrBinOrIdLessThan", name, bin, id / 10),
        parts.call("countByNameOrBin", name, bin),
        parts.call("findTop4ByIdOrNameAndBin", id, name, bin),
        parts.call("findTop15ByOrderByBinAsc"),
        parts.call("findTop500ByOrderByBinDesc"),
        parts.call("findTop5ByNameNotOrderByWeightDescIdAsc", name),
        parts.call("findTop2ByNameOrderByIdDesc", name));
  }
}
