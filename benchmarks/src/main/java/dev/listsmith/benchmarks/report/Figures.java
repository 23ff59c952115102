package dev.listsmith.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/** Sums up measurements, and writes them to three digits. */
public final class Figures {
  private Figures() {}

  public static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  public static String time(double nanos) {
    return scaled(nanos, "ns", "µs", "ms", "s");
  }

  public static String bytes(double count) {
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
