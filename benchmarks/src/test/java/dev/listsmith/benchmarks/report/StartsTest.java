package dev.listsmith.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.RunnerException;

/** Checks only that the benchmarks start and the report can be made. It judges no time. */
class StartsTest {
  @Test
  void everyBenchmarkOfTheReportRunsOnce() throws RunnerException {
    Map<Probe, Series> series = new HashMap<>();
    List<Outcome> outcomes = new ArrayList<>();
    for (Row row : Rows.all(Depth.USUAL)) {
      if (Set.of(Probe.Kind.TIME, Probe.Kind.ODD_TURNS).contains(row.listsmith().kind())
          && Set.of("contender").containsAll(row.listsmith().parameters().keySet())) {
        for (Probe probe : row.probes()) {
          if (!series.containsKey(probe)) {
            series.put(probe, once(probe));
          }
        }
        outcomes.add(new Outcome(row, List.of(Round.of(row.probes(), series::get))));
      }
    }

    assertThat(Markdown.of(outcomes).lines())
        .hasSize(outcomes.size() + 2)
        .anyMatch(line -> line.startsWith("| one row by code |"));
    assertThat(Chart.of(outcomes)).startsWith("<svg").contains("one row by code");
  }

  @Test
  void onlyTheLargeReportUsesMoreDataAndTheQuickOneHasNoPeers() {
    assertThat(Rows.all(Depth.USUAL)).allMatch(row -> row.listsmith().copies() == 1);
    assertThat(Rows.all(Depth.LARGE)).anyMatch(row -> row.listsmith().copies() == 100);
    assertThat(Rows.all(Depth.QUICK)).allMatch(row -> row.peers().isEmpty());
  }

  private static Series once(Probe probe) throws RunnerException {
    return Timing.run(
        Timing.options(probe)
            .forks(0)
            .mode(Mode.SingleShotTime)
            .warmupIterations(0)
            .measurementIterations(1));
  }
}
