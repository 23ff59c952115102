package dev.listsmith.benchmarks;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.data.PlaceBean;
import dev.listsmith.benchmarks.data.PlaceBeans;
import dev.listsmith.benchmarks.data.PlaceRepository;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.collections.api.list.MutableList;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** Finds the barangays whose name starts with "San", among mutable beans. */
public class Scanning extends Workload {
  public Place.Level level = Place.Level.BARANGAY;
  public String prefix = "San";

  private List<PlaceBean> beans = List.of();
  private MutableList<PlaceBean> eclipse = new FastList<>();
  private PlaceBeans declared = DelegatingCollection.create(PlaceBeans.class);
  private @Nullable PlaceRepository repository;

  @Override
  void fill() {
    beans = PlaceBean.allOf(rows);
    eclipse = new FastList<>(beans);
    declared = DelegatingCollection.copyOf(PlaceBeans.class, beans);
  }

  @Benchmark
  public long hand() {
    List<PlaceBean> found = new ArrayList<>();
    for (PlaceBean bean : beans) {
      if (matches(bean)) {
        found.add(bean);
      }
    }
    return sum(found);
  }

  @Benchmark
  public long stream() {
    return sum(beans.stream().filter(this::matches).toList());
  }

  @Benchmark
  public long eclipse() {
    return sum(eclipse.select(this::matches));
  }

  @Benchmark
  public long spring() {
    if (repository == null) {
      repository = PlaceRepository.of(beans);
    }
    return sum(repository.findByLevelAndNameStartingWith(level, prefix));
  }

  @Benchmark
  public long listsmith() {
    return sum(declared.findByLevelAndNameStartingWith(level, prefix));
  }

  @Benchmark
  public long undeclared() {
    return sum(
        (PlaceBeans)
            Objects.requireNonNull(
                declared.call("findAllByLevelAndNameStartingWith", level, prefix)));
  }

  private boolean matches(PlaceBean bean) {
    return bean.getLevel() == level && bean.getName().startsWith(prefix);
  }

  static long sum(Iterable<PlaceBean> found) {
    long sum = 0;
    for (PlaceBean bean : found) {
      sum += bean.getCode();
    }
    return sum;
  }
}
