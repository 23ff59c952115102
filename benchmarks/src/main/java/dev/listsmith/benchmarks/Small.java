package dev.listsmith.benchmarks;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.data.Places;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.openjdk.jmh.annotations.Benchmark;

/** Creates, filters and searches ten elements, which is the size of most domain lists. */
public class Small extends Workload {
  private List<Place> ten = List.of();
  private Places places = DelegatingCollection.create(Places.class);
  private int turn;

  @Override
  void fill() {
    ten = new ArrayList<>(rows.subList(0, 10));
    places = DelegatingCollection.copyOf(Places.class, ten);
  }

  @Benchmark
  public Object createByHand() {
    List<Place> copy = new ArrayList<>(ten);
    for (Place place : copy) {
      place.requireNamed();
    }
    return copy;
  }

  @Benchmark
  public Object create() {
    return DelegatingCollection.copyOf(Places.class, ten);
  }

  @Benchmark
  public long filterByHand() {
    List<Place> kept = new ArrayList<>();
    for (Place place : ten) {
      if (isOdd(place)) {
        kept.add(place);
      }
    }
    return Data.sum(kept);
  }

  @Benchmark
  public long filter() {
    return Data.sum(places.filter(Small::isOdd));
  }

  @Benchmark
  public long findByHand() {
    int code = nextOfTen();
    for (Place place : ten) {
      if (place.code() == code) {
        return place.code();
      }
    }
    throw new NoSuchElementException();
  }

  @Benchmark
  public long find() {
    return places.findByCode(nextOfTen()).orElseThrow().code();
  }

  private static boolean isOdd(Place place) {
    return place.code() % 2 == 1;
  }

  private int nextOfTen() {
    turn = turn == 9 ? 0 : turn + 1;
    return ten.get(turn).code();
  }
}
