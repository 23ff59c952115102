package dev.listsmith.benchmarks.report;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What one probe gave in one round.
 *
 * @param turns nanoseconds, or bytes for each row, in each of its turns
 * @param allocated bytes for each operation, or NaN
 */
record Series(List<Double> turns, double allocated) {
  double median() {
    return medianOf(turns.stream().mapToDouble(turn -> turn));
  }

  static double medianOf(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
