package dev.listsmith.benchmarks.report;

import java.util.List;

/**
 * What one probe gave in one round.
 *
 * @param turns nanoseconds, or bytes for each row, in each of its turns
 * @param allocated bytes for each operation, or NaN
 */
record Series(List<Double> turns, double allocated) {
  double median() {
    return Figures.median(turns.stream().mapToDouble(turn -> turn));
  }
}
