package dev.listsmith.benchmarks.report;

import dev.listsmith.benchmarks.rules.RuleCase;
import java.util.ArrayList;
import java.util.List;

/** One change under each kind of rule, in a large list and in a small one. */
final class RuleRows {
  private RuleRows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    for (int size : new int[] {RuleCase.MANY, RuleCase.FEW}) {
      rows.add(row("no overlap per room", RuleCase.NO_OVERLAP, size).within(3));
      rows.add(row("sorted", RuleCase.SORTED, size).within(2));
      // Its target is a number of tests, which a test of the library counts.
      rows.add(row("neighbours connect", RuleCase.NEIGHBOURS, size));
      rows.add(row("at most five for each customer", RuleCase.AT_MOST_FIVE, size).within(8));
      rows.add(row("merge on a key", RuleCase.MERGE, size).within(3));
    }
    rows.add(row("keep the last n", RuleCase.KEEP_LAST, RuleCase.FEW));
    rows.add(
        Row.of(
                "rule: keep the last n, at 20,000",
                probe("listsmith", RuleCase.KEEP_LAST, RuleCase.MANY),
                "Listsmith at ten",
                probe("listsmith", RuleCase.KEEP_LAST, RuleCase.FEW))
            .within(1.5));
    return rows;
  }

  private static Row row(String name, RuleCase rule, int size) {
    return Row.of(
        "rule: " + name + (size == RuleCase.FEW ? ", at ten" : ", at 20,000"),
        probe("listsmith", rule, size),
        probe("hand", rule, size));
  }

  private static Probe probe(String contender, RuleCase rule, int size) {
    return Probe.time("Ruled.change", contender).with("rule", rule).with("size", size);
  }
}
