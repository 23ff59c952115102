package dev.listsmith.benchmarks;

import dev.listsmith.benchmarks.data.Crowd;
import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.Place;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The rows of a benchmark, and the keys that it asks for in turn. */
@State(Scope.Benchmark)
public abstract class Workload {
  /** How many copies of the data. */
  @Param("1")
  public int copies = 1;

  List<Place> rows = List.of();
  int[] codes = {};
  String[] names = {};
  private int key;
  private final Turn turn = new Turn();

  /** Makes the collections that are measured. */
  void fill() {}

  @Setup
  public void setUp() {
    Crowd.warm();
    rows = Data.rows(copies);
    List<Place> sample = Data.sample(rows);
    codes = sample.stream().mapToInt(Place::code).toArray();
    names = sample.stream().map(Place::name).toArray(String[]::new);
    fill();
    // Or each young collection would move the rows, and lay them out differently in each JVM.
    System.gc();
  }

  @Setup(Level.Iteration)
  public void awaitTurn() throws IOException {
    turn.await();
  }

  @TearDown(Level.Iteration)
  public void endTurn() throws IOException {
    turn.end();
  }

  @TearDown
  public void awaitDismissal() throws IOException {
    turn.awaitDismissal();
  }

  final int nextCode() {
    return codes[key++ & (Data.KEYS - 1)];
  }

  final String nextName() {
    return names[key++ & (Data.KEYS - 1)];
  }
}
