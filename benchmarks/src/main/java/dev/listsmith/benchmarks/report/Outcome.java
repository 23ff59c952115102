package dev.listsmith.benchmarks.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The rounds of one row. The JIT compiles each JVM differently, so a figure is their median. */
record Outcome(Row row, List<Round> rounds) {
  double value(Probe probe) {
    return median(round -> round.get(probe).median());
  }

  double allocated(Probe probe) {
    return median(round -> round.get(probe).allocated());
  }

  /** In each round, Listsmith's figure over that of the baseline that it fares worst against. */
  DoubleStream ratios() {
    return rounds.stream()
        .mapToDouble(
            round ->
                row.baselines().values().stream()
                    .mapToDouble(
                        baseline -> round.compare(row.listsmith(), baseline, (a, b) -> a / b))
                    .max()
                    .orElseThrow());
  }

  double ratio() {
    return Figures.median(ratios());
  }

  /** How much longer Listsmith takes than the first baseline. */
  double overhead() {
    return median(round -> round.compare(row.listsmith(), row.firstBaseline(), (a, b) -> a - b));
  }

  double speedUpOver(Probe peer) {
    return median(round -> round.compare(peer, row.listsmith(), (a, b) -> a / b));
  }

  private double median(ToDoubleFunction<Round> figure) {
    return Figures.median(rounds.stream().mapToDouble(figure));
  }
}
