package dev.listsmith.benchmarks.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One measurement of all the probes of a row, side by side. */
record Round(Map<Probe, Series> series) {
  static Round of(List<Probe> probes, Function<Probe, Series> measure) {
    return new Round(probes.stream().collect(Collectors.toMap(probe -> probe, measure)));
  }

  Series get(Probe probe) {
    return Objects.requireNonNull(series.get(probe));
  }

  /** The median of a comparison of two probes, each turn with the turn beside it. */
  double compare(Probe first, Probe second, DoubleBinaryOperator comparison) {
    List<Double> ours = get(first).turns();
    List<Double> theirs = get(second).turns();
    return Figures.median(
        IntStream.range(0, ours.size())
            .mapToDouble(turn -> comparison.applyAsDouble(ours.get(turn), theirs.get(turn))));
  }
}
