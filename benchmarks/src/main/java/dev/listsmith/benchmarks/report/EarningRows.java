package dev.listsmith.benchmarks.report;

import dev.listsmith.benchmarks.Earning;
import dev.listsmith.benchmarks.report.Probe.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Whether what builds itself pays for itself, in time and in memory. */
final class EarningRows {
  private EarningRows() {}

  static List<Row> all(Depth depth) {
    List<Row> rows = new ArrayList<>();
    for (int copies : depth == Depth.LARGE ? List.of(1, 10) : List.of(1)) {
      for (Earning work : Earning.values()) {
        Probe probe = Probe.of(Kind.WORKLOAD, work.name()).with("copies", copies);
        String name =
            String.format(Locale.ROOT, "cliff: %s, on %,d", work.description, work.size * copies);
        rows.add(
            Row.of(name, probe, work.baselineName, probe.with("contender", "baseline"))
                .within(work.target));
      }
      rows.add(
          Row.of(
                  "cliff: memory per row, with a sorted index on a unique number"
                      + (copies == 1 ? "" : ", 10 times the data"),
                  Probe.of(Kind.MEMORY, "sortedByCode").with("copies", copies),
                  Probe.of(Kind.MEMORY, "treeMap").with("copies", copies))
              .aiming(new Target.Bytes(32)));
    }
    return rows;
  }
}
