package dev.listsmith.benchmarks;

import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.rules.Guarded;
import dev.listsmith.benchmarks.rules.RuleCase;
import dev.listsmith.benchmarks.rules.RuleCase.Newcomer;
import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Makes one change under one kind of rule. The size ends as it began. */
public class Ruled extends Workload {
  /** Which collection is changed. */
  @Param({"hand", "listsmith"})
  public String contender = "hand";

  /** The rule that guards it. */
  @Param public RuleCase rule = RuleCase.NO_OVERLAP;

  /** How many bookings it holds. */
  @Param({"10", "20000"})
  public int size = RuleCase.FEW;

  Guarded list = rule.byHand(size);
  private final Newcomer[] newcomers = new Newcomer[Data.KEYS];
  private int turn;

  @Override
  void fill() {
    list = contender.equals("hand") ? rule.byHand(size) : rule.declared(size);
    rule.bookings(size).forEach(list::add);
    Random random = new Random(1);
    Arrays.setAll(newcomers, unused -> rule.newcomer(size, random));
  }

  @Benchmark
  public long change() {
    return rule.change(list, newcomers[turn++ & (Data.KEYS - 1)]);
  }
}
