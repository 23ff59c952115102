package dev.listsmith.benchmarks;

import com.googlecode.cqengine.IndexedCollection;
import com.googlecode.cqengine.query.Query;
import com.googlecode.cqengine.query.QueryFactory;
import com.googlecode.cqengine.resultset.ResultSet;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.data.Contenders;
import dev.listsmith.benchmarks.data.Contenders.CqEngine;
import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.HandKept;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.data.PlaceBean;
import dev.listsmith.benchmarks.data.PlaceRepository;
import dev.listsmith.benchmarks.data.Places;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** Finds one row by code, all rows of one name, and the children of 200 codes. */
public abstract class LookingUp extends Workload {
  static final int WIDTH = 199;

  /** By hand. Its range comes in the order of the keys, which is cheaper than list order. */
  public static class Hand extends LookingUp {
    private HandKept kept = new HandKept(List.of());

    @Override
    void fill() {
      kept = new HandKept(rows);
    }

    @Benchmark
    public long code() {
      return Objects.requireNonNull(kept.byCode.get(nextCode())).code();
    }

    @Benchmark
    public long name() {
      return Data.sum(kept.byName.getOrDefault(nextName(), List.of()));
    }

    @Benchmark
    public long range() {
      int low = nextCode();
      long sum = 0;
      for (List<Place> children : kept.byParent.subMap(low, true, low + WIDTH, true).values()) {
        sum += Data.sum(children);
      }
      return sum;
    }
  }

  /** With indexes that built themselves. */
  public static class Listsmith extends LookingUp {
    private Places places = DelegatingCollection.create(Places.class);

    @Override
    void fill() {
      places = Contenders.selfIndexed(rows);
    }

    @Benchmark
    public long code() {
      return places.findByCode(nextCode()).orElseThrow().code();
    }

    @Benchmark
    public long name() {
      return Data.sum(places.findByName(nextName()));
    }

    @Benchmark
    public long range() {
      int low = nextCode();
      return Data.sum(places.findByParentCodeBetween(low, low + WIDTH));
    }

    long undeclaredCode() {
      Optional<?> found =
          (Optional<?>) Objects.requireNonNull(places.call("findFirstByCode", nextCode()));
      return ((Place) found.orElseThrow()).code();
    }

    long undeclaredName() {
      return Data.sum((Places) Objects.requireNonNull(places.call("findAllByName", nextName())));
    }

    long undeclaredRange() {
      int low = nextCode();
      return Data.sum(
          (Places)
              Objects.requireNonNull(places.call("findAllByParentCodeBetween", low, low + WIDTH)));
    }
  }

  /** Declared in even turns, and undeclared in odd ones. */
  public static class BothWays extends Listsmith {
    private boolean declared;

    @Setup(Level.Iteration)
    public void changeOver() {
      declared = !declared;
    }

    @Benchmark
    public long codeInTurn() {
      return declared ? code() : undeclaredCode();
    }

    @Benchmark
    public long nameInTurn() {
      return declared ? name() : undeclaredName();
    }

    @Benchmark
    public long rangeInTurn() {
      return declared ? range() : undeclaredRange();
    }
  }

  /** With a unique, a hash and a navigable index. */
  public static class Cq extends LookingUp {
    private IndexedCollection<Place> places = CqEngine.indexed(List.of());

    @Override
    void fill() {
      places = CqEngine.indexed(rows);
    }

    @Benchmark
    public long code() {
      return sum(places, QueryFactory.equal(CqEngine.CODE, nextCode()));
    }

    @Benchmark
    public long name() {
      return sum(places, QueryFactory.equal(CqEngine.NAME, nextName()));
    }

    @Benchmark
    public long range() {
      int low = nextCode();
      return sum(places, QueryFactory.between(CqEngine.PARENT, low, low + WIDTH));
    }

    static long sum(IndexedCollection<Place> places, Query<Place> query) {
      try (ResultSet<Place> found = places.retrieve(query)) {
        return Data.sum(found);
      }
    }
  }

  /** With no index at all. */
  public static class Unindexed extends LookingUp {
    private @Nullable PlaceRepository repository;

    @Benchmark
    public long stream() {
      String name = nextName();
      return Data.sum(rows.stream().filter(place -> place.name().equals(name)).toList());
    }

    @Benchmark
    public long spring() {
      if (repository == null) {
        repository = PlaceRepository.of(PlaceBean.allOf(rows));
      }
      return Scanning.sum(repository.findByName(nextName()));
    }
  }
}
