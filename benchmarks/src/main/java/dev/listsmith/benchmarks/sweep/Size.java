package dev.listsmith.benchmarks.sweep;

/** How many elements a collection has, and the ratio to reach at that size. */
enum Size {
  TEN("10", 10, 2),
  THOUSAND("1000", 1000, 1.5),
  ALL("all", Integer.MAX_VALUE, 1.5);

  final String label;
  final int most;
  final double target;

  Size(String label, int most, double target) {
    this.label = label;
    this.most = most;
    this.target = target;
  }
}
