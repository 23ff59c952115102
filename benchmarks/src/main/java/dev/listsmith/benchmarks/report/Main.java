package dev.listsmith.benchmarks.report;

import dev.listsmith.benchmarks.data.Data;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/** Measures the rows whose names match a pattern, prints the table, and saves it with its chart. */
public final class Main {
  private static final Path OUTPUT = Path.of("benchmarks", "target");

  private Main() {}

  public static void main(String[] arguments) throws IOException, RunnerException {
    List<Row> rows =
        Rows.all().stream()
            .filter(row -> Pattern.compile(arguments[0]).matcher(row.name()).find())
            .toList();
    int rounds = Integer.parseInt(arguments[1]);
    if (rows.isEmpty() || rounds < 1) {
      throw new IllegalArgumentException(
          "Give a pattern that matches a row, and at least one round. The rows: "
              + Rows.all().stream().map(Row::name).toList());
    }
    List<Probe> probes = rows.stream().flatMap(row -> row.probes().stream()).distinct().toList();
    Results results = new Results();
    // Whole rounds, and not forks in a row, so that a slow minute of the machine spoils one round
    // at most.
    for (int round = 1; round <= rounds; round++) {
      for (Probe probe : probes) {
        if (round == 1 || probe.isRepeated()) {
          Meter.Sample sample = Meter.measure(probe);
          results.add(probe, sample);
          System.err.printf(
              "round %d of %d: %s %s %s %.1f%n",
              round, rounds, probe.kind(), probe.what(), probe.parameters(), sample.value());
        }
      }
    }
    String table = results.table(rows);
    System.out.println(
        "\nOn "
            + Data.source()
            + ", Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores:\n\n"
            + table);
    Files.writeString(OUTPUT.resolve("performance.md"), table);
    Files.writeString(OUTPUT.resolve("performance.svg"), Chart.of(rows, results));
  }
}
