package dev.listsmith.benchmarks.report;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.Startup;
import dev.listsmith.benchmarks.data.Contenders;
import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.HandKept;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.data.Places;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jol.info.GraphStats;

/** Takes one measurement of a probe. */
final class Meter {
  private static final int STARTS = 3;

  /**
   * A measurement.
   *
   * @param value nanoseconds, or bytes for each row
   * @param allocated bytes for each operation, or NaN
   */
  record Sample(double value, double allocated) {}

  private Meter() {}

  static Sample measure(Probe probe) throws RunnerException, IOException {
    return switch (probe.kind()) {
      case TIME -> time(forked(probe));
      case FIRST_TYPE -> start(probe.what(), 0);
      case SECOND_TYPE -> start(probe.what(), 1);
      case MEMORY -> memory(probe.what(), probe.copies());
    };
  }

  static ChainedOptionsBuilder options(Probe probe) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("benchmarks\\." + probe.what() + "$")
            .timeUnit(TimeUnit.NANOSECONDS)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    probe.parameters().forEach(options::param);
    return options;
  }

  /** Without a heap that is touched beforehand, the first use of each page swamps the figures. */
  private static ChainedOptionsBuilder forked(Probe probe) {
    String heap = probe.copies() > 10 ? "5g" : "2g";
    boolean slowLoad = probe.copies() > 10 && probe.what().startsWith("Loading");
    return options(probe)
        .mode(Mode.AverageTime)
        .forks(1)
        .jvmArgs("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch")
        .warmupIterations(slowLoad ? 2 : 6)
        .warmupTime(TimeValue.milliseconds(500))
        .measurementIterations(slowLoad ? 3 : 5)
        .measurementTime(TimeValue.milliseconds(400));
  }

  static Sample time(ChainedOptionsBuilder options) throws RunnerException {
    RunResult result = new Runner(options.build()).runSingle();
    double allocated =
        Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
            .getStatistics()
            .getPercentile(50);
    return new Sample(result.getPrimaryResult().getStatistics().getPercentile(50), allocated);
  }

  private static Sample start(String contender, int column) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    double[] times = new double[STARTS];
    for (int i = 0; i < STARTS; i++) {
      Process process =
          new ProcessBuilder(
                  java,
                  "-cp",
                  System.getProperty("java.class.path"),
                  Startup.class.getName(),
                  contender)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (printed.isEmpty()) {
        throw new IOException(
            contender + " did not start. Run " + Startup.class.getName() + " to see why.");
      }
      times[i] = Double.parseDouble(printed.split(" ", -1)[column]);
    }
    Arrays.sort(times);
    return new Sample(times[STARTS / 2], Double.NaN);
  }

  private static Sample memory(String contender, int copies) {
    List<Place> rows = Data.rows(copies);
    return new Sample(
        copies == 1 ? bytesPerRow(contender, rows) : heapPerRow(contender, rows), Double.NaN);
  }

  /** All that the collection reaches, less the rows themselves and what an empty one reaches. */
  private static double bytesPerRow(String contender, List<Place> rows) {
    System.setProperty("jol.magicFieldOffset", "true"); // JOL needs it for records
    System.setProperty("jol.skipHotspotSAAttach", "true");
    Object full = filled(contender, rows);
    Object empty = DelegatingCollection.create(Places.class);
    long without = GraphStats.parseInstance(rows, empty).totalSize();
    return (GraphStats.parseInstance(rows, empty, full).totalSize() - without)
        / (double) rows.size();
  }

  /** The same by the growth of the heap, since JOL would take minutes over millions of objects. */
  private static double heapPerRow(String contender, List<Place> rows) {
    long before = liveBytes();
    Object full = filled(contender, rows);
    try {
      return (liveBytes() - before) / (double) rows.size();
    } finally {
      Reference.reachabilityFence(full);
    }
  }

  private static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static Object filled(String contender, List<Place> rows) {
    return switch (contender) {
      case "listsmith" -> usedInFull(rows);
      case "cqengine" -> Contenders.CqEngine.indexed(rows);
      default -> new HandKept(rows);
    };
  }

  /** An index keeps the results that it has handed out, so every key is asked for. */
  private static Places usedInFull(List<Place> rows) {
    Places places = Contenders.selfIndexed(rows);
    for (Place place : rows) {
      places.findByName(place.name());
      places.findByParentCodeBetween(place.code(), place.code() + 1);
    }
    return places;
  }
}
