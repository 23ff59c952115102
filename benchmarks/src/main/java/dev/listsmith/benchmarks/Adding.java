package dev.listsmith.benchmarks;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.data.Places;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.collections4.list.PredicatedList;
import org.openjdk.jmh.annotations.Benchmark;

/** Adds every row, one at a time, under one rule. */
public class Adding extends Workload {
  @Benchmark
  public long hand() {
    List<Place> list = new ArrayList<>();
    for (Place place : rows) {
      place.requireNamed();
      list.add(place);
    }
    return last(list);
  }

  @Benchmark
  public long listsmith() {
    return last(fill(DelegatingCollection.create(Places.class)));
  }

  @Benchmark
  public long commons() {
    return last(fill(PredicatedList.predicatedList(new ArrayList<Place>(), Place::isNamed)));
  }

  private List<Place> fill(List<Place> list) {
    for (Place place : rows) {
      list.add(place);
    }
    return list;
  }

  private static long last(List<Place> list) {
    return list.get(list.size() - 1).code();
  }
}
