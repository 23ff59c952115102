package dev.listsmith.benchmarks;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;

/** Counts, sorts and searches all the rows, beside the JDK's usual ways to do so. */
public class AllRows extends Workload {
  interface Gazetteer extends DelegatingCollection<Place, Gazetteer> {
    Map<Place.Level, Long> countPerLevel();

    Gazetteer findAllByOrderByName();

    Gazetteer findByNameContainingIgnoreCase(String part);
  }

  private final String[] parts = {"San", "POB", "ila", "Nuev", "place 12", "bagong", "del", "Sur"};
  private Gazetteer places = DelegatingCollection.create(Gazetteer.class);
  private int turn;

  @Override
  void fill() {
    places = DelegatingCollection.copyOf(Gazetteer.class, rows);
  }

  @Benchmark
  public Map<Place.Level, Long> countByHand() {
    return rows.stream().collect(Collectors.groupingBy(Place::level, Collectors.counting()));
  }

  @Benchmark
  public Map<Place.Level, Long> count() {
    return places.countPerLevel();
  }

  @Benchmark
  public long sortByHand() {
    List<Place> copy = new ArrayList<>(rows);
    copy.sort(Comparator.comparing(Place::name));
    return readInOrder(copy);
  }

  @Benchmark
  public long sort() {
    return readInOrder(places.findAllByOrderByName());
  }

  @Benchmark
  public long searchByHand() {
    String part = nextPart().toLowerCase(Locale.ROOT);
    return Data.sum(
        rows.stream()
            .filter(place -> place.name().toLowerCase(Locale.ROOT).contains(part))
            .toList());
  }

  @Benchmark
  public long search() {
    return Data.sum(places.findByNameContainingIgnoreCase(nextPart()));
  }

  private static long readInOrder(List<Place> sorted) {
    long hash = 0;
    for (Place place : sorted) {
      hash = 31 * hash + place.code();
    }
    return hash;
  }

  private String nextPart() {
    return parts[turn++ & (parts.length - 1)];
  }
}
