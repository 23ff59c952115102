package dev.listsmith.query.plan;

import dev.listsmith.query.filter.Matcher;

/** The inner loop of a scan. */
interface ScanLoop {
  /**
   * Writes the positions of matches into {@code found}, after the {@code filled} that it holds, and
   * stops when that is full. It never grows the array: with no call in the loop, the JIT can keep
   * the arguments in registers.
   *
   * @return how many positions {@code found} now holds
   */
  int collect(Object[] elements, int from, int to, Matcher[] matchers, int[] found, int filled);
}
