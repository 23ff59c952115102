package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.query.Sort;
import java.io.File;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Weighs what collections hold, in a JVM of 256 MB whose collector counts exactly. */
@Tag("slow")
class SmallHeapTest {
  record Row(int id) {}

  interface Rows extends DelegatingCollection<Row, Rows> {
    Optional<Row> findById(int id);

    long sumOfId();
  }

  @Unique("id")
  interface Keyed extends DelegatingCollection<Row, Keyed> {}

  static final class Program {
    private static final List<Row> ROWS = IntStream.range(0, 400_000).mapToObj(Row::new).toList();

    public static void main(String[] arguments) {
      weigh("empty", 20_000, () -> DelegatingCollection.create(Rows.class));
      weigh("three", 20_000, () -> added(DelegatingCollection.create(Rows.class), 3));
      weigh("keyed", 20_000, () -> added(DelegatingCollection.create(Keyed.class), 17));
      weigh("page", 2, () -> DelegatingCollection.copyOf(Rows.class, ROWS).skip(100).limit(20));
      weigh("cleared", 1, () -> queried(Rows::clear));
      weigh("drained", 1, () -> queried(Program::drain));
      System.out.println("sorted " + sortByManyKeys());

      List<InvariantViolationException> all =
          DelegatingCollection.factory(Rows.class).require(row -> false, "never").violations(ROWS);
      System.out.println("violations " + all.size());
      System.out.println("frames " + all.get(0).getStackTrace().length);
    }

    private static List<Row> added(List<Row> list, int count) {
      ROWS.subList(0, count).forEach(list::add);
      return list;
    }

    private static Rows queried(Consumer<Rows> then) {
      Rows rows = DelegatingCollection.copyOf(Rows.class, ROWS);
      for (int i = 1; i < 300; i++) {
        rows.findById(ROWS.size() - i);
        rows.sumOfId();
      }
      then.accept(rows);
      return rows;
    }

    private static void drain(Rows rows) {
      while (rows.size() > 1) {
        rows.removeFirst();
      }
    }

    /** Every key but the last ties. */
    private static int sortByManyKeys() {
      List<Map<String, Integer>> maps =
          IntStream.range(0, 200_000).mapToObj(Program::mapOf).toList();
      Sort[] keys =
          IntStream.range(0, 128)
              .mapToObj(key -> key < 127 ? Sort.asc("k" + key) : Sort.desc("last"))
              .toArray(Sort[]::new);
      return QueryableList.factory(Map.class).copyOf(maps).orderBy(keys).indexOf(maps.get(199_999));
    }

    private static Map<String, Integer> mapOf(int last) {
      return new AbstractMap<>() {
        @Override
        public Integer get(Object key) {
          return key.equals("last") ? last : 1;
        }

        @Override
        public Set<Entry<String, Integer>> entrySet() {
          return Set.of(Map.entry("last", last));
        }
      };
    }

    /** It is done twice, so that the first time loads and generates all classes. */
    private static void weigh(String name, int count, Supplier<?> make) {
      long bytes = 0;
      for (int time = 0; time < 2; time++) {
        Object[] held = new Object[count];
        Arrays.setAll(held, unused -> make.get());
        try {
          bytes = liveBytes();
          Arrays.fill(held, null);
          bytes -= liveBytes();
        } finally {
          Reference.reachabilityFence(held);
        }
      }
      System.out.println(name + " " + Math.round(bytes / (double) count));
    }

    private static long liveBytes() {
      System.gc();
      return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private Program() {}
  }

  @Test
  void collectionsHoldLittleAndLargeAnswersFit(@TempDir Path folder) throws Exception {
    String path = Jdk.LIBRARY + File.pathSeparator + Jdk.pathOf(Program.class);
    Stream<String> lines =
        Jdk.run(
                folder,
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:MarkSweepDeadRatio=0",
                "-XX:-UseTLAB",
                "-cp",
                path,
                Program.class.getName())
            .lines();
    Map<String, Long> figures =
        lines
            .map(line -> line.split(" ", -1))
            .collect(Collectors.toMap(words -> words[0], words -> Long.valueOf(words[1])));

    assertThat(figures.get("empty")).isLessThanOrEqualTo(88);
    assertThat(figures.get("three")).isLessThanOrEqualTo(120);
    assertThat(figures.get("keyed")).isLessThanOrEqualTo(300);
    assertThat(figures.get("page")).isLessThan(10_000);
    assertThat(figures.get("cleared")).isLessThan(10_000);
    assertThat(figures.get("drained")).isLessThan(10_000);
    assertThat(figures).containsEntry("sorted", 0L).containsEntry("violations", 400_000L);
    assertThat(figures.get("frames")).isPositive();
  }
}
