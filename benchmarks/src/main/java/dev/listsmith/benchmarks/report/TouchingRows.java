package dev.listsmith.benchmarks.report;

import dev.listsmith.benchmarks.Touching;
import dev.listsmith.benchmarks.report.Probe.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Whether an operation costs what it touches, and a list holds what it needs. */
final class TouchingRows {
  private TouchingRows() {}

  static List<Row> all(Depth depth) {
    List<Row> rows = new ArrayList<>();
    for (int copies : depth == Depth.LARGE ? List.of(1, 10) : List.of(1)) {
      for (Touching work : Touching.values()) {
        Probe probe =
            Probe.of(Kind.WORKLOAD, work.name()).with("touching", true).with("copies", copies);
        String name =
            String.format(Locale.ROOT, "cliff: %s, on %,d", work.description, work.size * copies);
        rows.add(
            Row.of(name, probe, work.baselineName, probe.with("contender", "baseline")).within(3));
      }
      for (Holding held : Holding.values()) {
        Probe probe = Probe.of(Kind.HOLDING, held.name()).with("copies", copies);
        String name = "cliff: " + held.description + (copies == 1 ? "" : ", 10 times the data");
        rows.add(
            Row.of(name, probe, "`ArrayList`", probe.with("contender", "baseline"))
                .aiming(new Target.Bytes(held.mostBytes)));
      }
    }
    return rows;
  }
}
