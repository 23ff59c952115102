package dev.listsmith.benchmarks.report;

import dev.listsmith.benchmarks.report.Meter.Sample;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The measurements of one run. Noise only ever adds time, so a probe's figure is its best round.
 */
final class Results {
  private final Map<Probe, Sample> best = new HashMap<>();

  void add(Probe probe, Sample sample) {
    best.merge(probe, sample, (known, later) -> later.value() < known.value() ? later : known);
  }

  Sample of(Probe probe) {
    return Objects.requireNonNull(best.get(probe));
  }

  double ratio(Row row) {
    return of(row.listsmith()).value()
        / row.baselines().values().stream()
            .mapToDouble(probe -> of(probe).value())
            .min()
            .orElseThrow();
  }

  String table(List<Row> rows) {
    StringBuilder table =
        new StringBuilder(
            "| work | by hand | Listsmith | ratio | target | allocated: by hand, Listsmith | peers |\n");
    table.append("| --- | --- | --- | --- | --- | --- | --- |\n");
    for (Row row : rows) {
      String target =
          row.target() == 0
              ? ""
              : "≤ " + row.target() + (ratio(row) <= row.target() ? "" : ", missed");
      double byHand = of(row.baselines().values().iterator().next()).allocated();
      String allocated =
          Double.isNaN(byHand) ? "" : bytes(byHand) + ", " + bytes(of(row.listsmith()).allocated());
      table.append(
          String.format(
              Locale.ROOT,
              "| %s | %s | %s | %.2f | %s | %s | %s |\n",
              row.name(),
              figures(row.baselines()),
              figure(row.listsmith()),
              ratio(row),
              target,
              allocated,
              figures(row.peers())));
    }
    return table.toString();
  }

  private String figures(Map<String, Probe> probes) {
    return probes.entrySet().stream()
        .map(entry -> (entry.getKey() + " " + figure(entry.getValue())).strip())
        .collect(Collectors.joining(", "));
  }

  private String figure(Probe probe) {
    double value = of(probe).value();
    return probe.kind() == Probe.Kind.MEMORY ? bytes(value) : scaled(value, "ns", "µs", "ms", "s");
  }

  private static String bytes(double count) {
    return scaled((double) Math.round(count), "B", "kB", "MB", "GB");
  }

  private static String scaled(double value, String... units) {
    int unit = 0;
    double scaled = value;
    while (scaled >= 1000 && unit < units.length - 1) {
      scaled /= 1000;
      unit++;
    }
    return BigDecimal.valueOf(scaled).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        + " "
        + units[unit];
  }
}
