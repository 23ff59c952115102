package dev.listsmith.benchmarks.report;

/** How much the report measures. */
enum Depth {
  /** Few turns and no peers, to see at once whether a change helped. */
  QUICK,
  /** Every row on the data as it is. */
  USUAL,
  /** Also the rows on 10 and 100 times the data, which need up to 16 GB of memory. */
  LARGE
}
