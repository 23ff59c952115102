package dev.listsmith.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.RunnerException;

/** Checks only that the benchmarks start and the report can be made. It judges no time. */
class StartsTest {
  @Test
  void everyBenchmarkOfTheReportRunsOnce() throws RunnerException {
    List<Row> rows =
        Rows.all().stream()
            .filter(
                row ->
                    row.probes().stream()
                        .allMatch(probe -> probe.kind() == Probe.Kind.TIME && probe.isRepeated()))
            .toList();
    Results results = new Results();
    for (Probe probe : rows.stream().flatMap(row -> row.probes().stream()).distinct().toList()) {
      results.add(
          probe,
          Meter.time(
              Meter.options(probe)
                  .forks(0)
                  .mode(Mode.SingleShotTime)
                  .warmupIterations(0)
                  .measurementIterations(1)));
    }
    assertThat(results.table(rows).lines())
        .hasSize(rows.size() + 2)
        .anyMatch(line -> line.startsWith("| one row by code |"));
    assertThat(Chart.of(rows, results)).startsWith("<svg").contains("one row by code");
  }
}
