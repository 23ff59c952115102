package dev.listsmith.benchmarks;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.data.Contenders;
import dev.listsmith.benchmarks.data.HandKept;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.data.Places;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** Loads the rows and builds the three indexes. */
public class Loading extends Workload {
  private final CollectionFactory<Place, Places> indexed =
      DelegatingCollection.factory(Places.class).index("code").index("name").index("parentCode");

  @Benchmark
  public Object hand() {
    return new HandKept(rows);
  }

  @Benchmark
  public Object handPresized() {
    return new HandKept(rows, rows.size() * 4 / 3 + 1);
  }

  @Benchmark
  public Object cqengine() {
    return Contenders.CqEngine.indexed(rows);
  }

  /** A declared index is built by the first query that wants it. */
  @Benchmark
  public List<Object> listsmith() {
    Places places = indexed.copyOf(rows);
    return List.of(
        places,
        places.findByCode(codes[0]),
        places.findByName(names[0]),
        places.findByParentCodeBetween(codes[0], codes[0] + LookingUp.WIDTH));
  }

  /** Includes the scans that come before each index has earned its place. */
  @Benchmark
  public Object selfIndexed() {
    return Contenders.selfIndexed(rows);
  }
}
