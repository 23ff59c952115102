package dev.listsmith.benchmarks;

import dev.listsmith.benchmarks.data.Crowd;
import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.Place;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The rows of a benchmark, and the keys that it asks for in turn. */
@State(Scope.Benchmark)
public abstract class Workload {
  /** How many copies of the data. */
  @Param("1")
  public int copies = 1;

  /** How long other declared types are warmed first. */
  @Param("0")
  public int crowd;

  List<Place> rows = List.of();
  int[] codes = {};
  String[] names = {};
  private int turn;

  /** Makes the collections that are measured. */
  void fill() {}

  @Setup
  public void setUp() {
    if (Crowd.warm(crowd) < 0) {
      throw new IllegalStateException("the crowd's sum is never negative");
    }
    rows = Data.rows(copies);
    List<Place> sample = Data.sample(rows);
    codes = sample.stream().mapToInt(Place::code).toArray();
    names = sample.stream().map(Place::name).toArray(String[]::new);
    fill();
  }

  final int nextCode() {
    return codes[turn++ & (Data.KEYS - 1)];
  }

  final String nextName() {
    return names[turn++ & (Data.KEYS - 1)];
  }
}
