package dev.listsmith.benchmarks.report;

import dev.listsmith.benchmarks.data.Data;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/** Measures the rows whose names match a pattern, prints the table, and saves it with its chart. */
public final class Main {
  private static final Path OUTPUT = Path.of("benchmarks", "target");

  private Main() {}

  public static void main(String[] arguments) throws IOException, RunnerException {
    Depth depth = Depth.valueOf(arguments[2].toUpperCase(Locale.ROOT));
    List<Row> rows =
        Rows.all(depth).stream()
            .filter(row -> Pattern.compile(arguments[0]).matcher(row.name()).find())
            .toList();
    int rounds = Integer.parseInt(arguments[1]);
    if (rows.isEmpty() || rounds < 1) {
      throw new IllegalArgumentException(
          "Give a pattern that matches a row, and at least one round. The rows: "
              + Rows.all(depth).stream().map(Row::name).toList());
    }
    System.out.printf(
        "On %s, Java %s, %d cores:%n%n%s",
        Data.source(),
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        Markdown.HEAD);
    List<Outcome> outcomes = new ArrayList<>();
    for (Row row : rows) {
      Outcome outcome = measure(row, row.listsmith().isRepeated() ? rounds : 1, depth);
      System.out.println(Markdown.line(outcome));
      outcomes.add(outcome);
    }
    Files.createDirectories(OUTPUT);
    Files.writeString(OUTPUT.resolve("performance.md"), Markdown.of(outcomes));
    Files.writeString(OUTPUT.resolve("performance.svg"), Chart.of(outcomes));
  }

  private static Outcome measure(Row row, int count, Depth depth)
      throws IOException, RunnerException {
    List<Round> rounds = new ArrayList<>();
    while (rounds.size() < count) {
      rounds.add(
          switch (row.listsmith().kind()) {
            case TIME -> Timing.round(row.probes(), Timing.Turns.of(row.listsmith(), depth));
            case EVEN_TURNS, ODD_TURNS -> Timing.alternating(row.firstBaseline(), row.listsmith());
            case FIRST_TYPE, SECOND_TYPE -> NewJvm.starts(row.probes(), depth);
            case GROWTH -> NewJvm.growth(row.firstBaseline(), row.listsmith());
            case WORKLOAD -> NewJvm.workload(row.firstBaseline(), row.listsmith());
            case MEMORY -> Round.of(row.probes(), Footprint::of);
            case HOLDING -> Round.of(row.probes(), Holding::of);
          });
    }
    return new Outcome(row, rounds);
  }
}
