package dev.listsmith.benchmarks.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the outcomes as a table. */
final class Markdown {
  static final String HEAD =
      """
      | work | by hand | Listsmith | ratio (range of rounds) | target | allocated: by hand, Listsmith | peers |
      | --- | --- | --- | --- | --- | --- | --- |
      """;

  private Markdown() {}

  static String of(List<Outcome> outcomes) {
    return outcomes.stream().map(Markdown::line).collect(Collectors.joining("\n", HEAD, "\n"));
  }

  static String line(Outcome outcome) {
    Row row = outcome.row();
    double byHand = outcome.allocated(row.firstBaseline());
    return Stream.of(
            row.name(),
            figures(outcome, row.baselines()),
            figure(outcome, row.listsmith()),
            ratio(outcome),
            row.targets().stream()
                .map(
                    target ->
                        target.describe(outcome) + (target.isMetBy(outcome) ? "" : ", missed"))
                .collect(Collectors.joining("; ")),
            Double.isNaN(byHand)
                ? ""
                : Figures.bytes(byHand) + ", " + Figures.bytes(outcome.allocated(row.listsmith())),
            figures(outcome, row.peers()))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String ratio(Outcome outcome) {
    DoubleSummaryStatistics rounds = outcome.ratios().summaryStatistics();
    String range = String.format(Locale.ROOT, " (%.2f–%.2f)", rounds.getMin(), rounds.getMax());
    return String.format(
        Locale.ROOT, "%.2f%s", outcome.ratio(), rounds.getCount() == 1 ? "" : range);
  }

  private static String figures(Outcome outcome, Map<String, Probe> probes) {
    return probes.entrySet().stream()
        .map(entry -> (entry.getKey() + " " + figure(outcome, entry.getValue())).strip())
        .collect(Collectors.joining(", "));
  }

  private static String figure(Outcome outcome, Probe probe) {
    double value = outcome.value(probe);
    return probe.kind() == Probe.Kind.MEMORY || probe.kind() == Probe.Kind.HOLDING
        ? Figures.bytes(value)
        : Figures.time(value);
  }
}
