package dev.listsmith.benchmarks.sweep;

import dev.listsmith.benchmarks.report.Figures;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * What one cell cost.
 *
 * @param ratio the median, over the turns, of Listsmith's time over the hand-written time
 */
record Result(Cell cell, double ratio, Race.Cost byHand, Race.Cost listsmith) {
  /** Takes one side's result from turns in which the hand-written side came first. */
  static Result of(Cell cell, List<List<Race.Cost>> turns, int side) {
    return new Result(
        cell,
        Figures.median(
            turns.stream().mapToDouble(turn -> turn.get(side).nanos() / turn.get(0).nanos())),
        median(turns, 0),
        median(turns, side));
  }

  private static Race.Cost median(List<List<Race.Cost>> turns, int side) {
    return new Race.Cost(
        Figures.median(turns.stream().mapToDouble(turn -> turn.get(side).nanos())),
        Figures.median(turns.stream().mapToDouble(turn -> turn.get(side).bytes())));
  }

  /** A table in which the result furthest from its target comes first. */
  static String ranked(List<Result> results) {
    return results.stream()
        .sorted(Comparator.comparingDouble(Result::overTarget).reversed())
        .map(Result::line)
        .collect(
            Collectors.joining(
                "\n",
                """
            | shape/way/elements/size | by hand | Listsmith | ratio | target | allocated: by hand, Listsmith |
            | --- | --- | --- | --- | --- | --- |
            """,
                "\n"));
  }

  boolean isMissed() {
    return overTarget() > 1;
  }

  private double overTarget() {
    return ratio / cell.size().target;
  }

  private String line() {
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s | %.2f | ≤ %s%s | %s, %s |",
        cell.name(),
        Figures.time(byHand.nanos()),
        Figures.time(listsmith.nanos()),
        ratio,
        cell.size().target,
        isMissed() ? ", missed" : "",
        Figures.bytes(byHand.bytes()),
        Figures.bytes(listsmith.bytes()));
  }
}
