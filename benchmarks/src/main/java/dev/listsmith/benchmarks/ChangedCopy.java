package dev.listsmith.benchmarks;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Unique;
import dev.listsmith.benchmarks.data.Line;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Gives an immutable list of lines one more, whose key is not taken. */
public class ChangedCopy extends Workload {
  /** Lines that never change. */
  @Unique("sku")
  public interface FixedLines extends Iterable<Line> {
    @Forward(value = "add", onCopy = true)
    FixedLines with(Line line);
  }

  @Param("10")
  public int elements = 10;

  private final List<Line> plain = new ArrayList<>();
  private final Line newcomer = lineOf(0);
  private FixedLines lines = DelegatingCollection.create(FixedLines.class);

  private static Line lineOf(int number) {
    return new Line("SKU-" + (100_000 + number), 1, 250);
  }

  @Override
  void fill() {
    for (int number = 1; number <= elements; number++) {
      plain.add(lineOf(number));
    }
    lines = DelegatingCollection.copyOf(FixedLines.class, plain);
  }

  @Benchmark
  public Iterable<Line> addByHand() {
    for (Line line : plain) {
      if (line.sku().equals(newcomer.sku())) {
        throw new IllegalArgumentException("unique sku");
      }
    }
    List<Line> copy = new ArrayList<>(plain);
    copy.add(newcomer);
    return copy;
  }

  @Benchmark
  public Iterable<Line> add() {
    return lines.with(newcomer);
  }
}
