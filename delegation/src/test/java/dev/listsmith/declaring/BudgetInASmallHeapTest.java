package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.SortedBy;
import java.io.File;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Weighs what collections keep unasked, and has a build run out of memory, in a JVM of 48 MB. */
@Tag("slow")
class BudgetInASmallHeapTest {
  private static final int SIZE = 20_000;

  record Sale(long time, int day, int cents) {}

  interface Sales extends DelegatingCollection<Sale, Sales> {
    Sales findByTimeBetween(long from, long to);

    int countByTimeBetween(long from, long to);

    long sumOfCentsByDayGreaterThan(int day);

    int maxOfCentsByDayNot(int day);
  }

  @SortedBy("time")
  interface Series extends Sales {}

  static final class Program {
    public static void main(String[] arguments) {
      weigh("sorted", Sales.class, Program::askForRanges);
      weigh("series", Series.class, Program::askForRanges);
      weigh("window", Sales.class, sales -> askEach(8, sales::sumOfCentsByDayGreaterThan));
      weigh("greedy", Sales.class, sales -> askEach(8, sales::maxOfCentsByDayNot));
      runOutOfMemory();
    }

    private static List<Sale> sales(int count) {
      Random random = new Random(1);
      return IntStream.range(0, count)
          .mapToObj(i -> new Sale(random.nextLong(), i % 99, i))
          .toList();
    }

    private static void askForRanges(Sales sales) {
      for (int i = 0;
          i < 1000 && sales.explain("findByTimeBetween", 0, 9).startsWith("scan");
          i++) {
        sales.findByTimeBetween(i, 9999);
      }
      IntStream.range(0, 200).forEach(i -> sales.findByTimeBetween(i, 9999));
      sales.remove(SIZE / 2);
    }

    /** Asks for all in each round, so that none is idle. */
    private static void askEach(int days, Consumer<Integer> query) {
      IntStream.range(0, 70 * days).forEach(i -> query.accept(i % days));
    }

    /** In bytes for each row, beyond the list. Dropping what is kept leaves the classes alone. */
    private static void weigh(String name, Class<? extends Sales> type, Consumer<Sales> work) {
      Sales sales = DelegatingCollection.copyOf(type, sales(SIZE));
      work.accept(sales);
      try {
        long bytes = liveBytes();
        sales.revalidate();
        sales.removeLast();
        System.out.println(name + " " + (bytes - liveBytes()) / SIZE);
      } finally {
        Reference.reachabilityFence(sales);
      }
    }

    private static void runOutOfMemory() {
      Sales sales = DelegatingCollection.copyOf(Sales.class, sales(200_000));
      int expected = sales.countByTimeBetween(0, Long.MAX_VALUE);
      List<byte[]> ballast = new ArrayList<>(10_000);
      try {
        while (ballast.size() < 10_000) {
          ballast.add(new byte[64 * 1024]);
        }
      } catch (OutOfMemoryError full) {
        for (int i = 0; i < 24; i++) { // room for the calls, and not for an index
          ballast.remove(ballast.size() - 1);
        }
      }
      int right = 0;
      for (int i = 0; i < 200; i++) {
        right += sales.countByTimeBetween(i, Long.MAX_VALUE) == expected ? 1 : 0;
      }
      ballast.clear();
      for (int i = 0; i < 400; i++) {
        right += sales.countByTimeBetween(i, Long.MAX_VALUE) == expected ? 1 : 0;
      }
      System.out.println("right " + right);
      System.out.println("retried " + sales.explain("findByTimeBetween", 0, 9).indexOf("index"));
    }

    private static long liveBytes() {
      System.gc();
      return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private Program() {}
  }

  @Test
  void whatIsKeptStaysWithinItsBoundAndFailsNoCall(@TempDir Path folder) throws Exception {
    String path = Jdk.LIBRARY + File.pathSeparator + Jdk.pathOf(Program.class);
    Map<String, Long> figures =
        Jdk.run(
                folder,
                "-Xmx48m",
                "-XX:+UseSerialGC",
                "-XX:MarkSweepDeadRatio=0",
                "-XX:-UseTLAB",
                "-cp",
                path,
                Program.class.getName())
            .lines()
            .map(line -> line.split(" ", -1))
            .collect(Collectors.toMap(words -> words[0], words -> Long.valueOf(words[1])));
    System.err.println(figures);

    assertThat(figures.get("sorted")).as("with its row numbers").isBetween(12L, 32L);
    assertThat(figures.get("series")).isZero();
    assertThat(figures.get("window")).isLessThanOrEqualTo(1);
    assertThat(figures.get("greedy")).isBetween(100L, 256L);
    assertThat(figures).containsEntry("right", 600L).containsEntry("retried", -1L);
  }
}
