package dev.listsmith.benchmarks.sweep.model;

import dev.listsmith.benchmarks.data.Place;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A place, with made-up properties of the other common types. Only the code counts for equality, so
 * that hashing twelve properties does not hide what a collection itself costs.
 */
public record Item(
    int code,
    String name,
    Place.Level level,
    @Nullable Integer parentCode,
    boolean urban,
    long population,
    double area,
    BigDecimal budget,
    LocalDate founded,
    List<String> tags,
    Seat seat,
    List<Seat> branches) {
  private static final List<List<String>> TAGS =
      List.of(
          List.of(),
          List.of("coast"),
          List.of("farm", "river"),
          List.of("farm", "hill", "mine"),
          List.of("port", "coast"));

  static Item of(Place place) {
    Random random = new Random(place.code() * 0x9E3779B97F4A7C15L);
    return new Item(
        place.code(),
        place.name(),
        place.level(),
        place.parentCode(),
        random.nextInt(4) == 0,
        random.nextInt(100_000),
        random.nextInt(40_000) / 4.0,
        BigDecimal.valueOf(random.nextInt(10_000_000), 2),
        LocalDate.ofEpochDay(random.nextInt(20_000)),
        TAGS.get(random.nextInt(TAGS.size())),
        new Seat("Town " + random.nextInt(50)),
        random.ints(random.nextInt(4), 0, 50).mapToObj(town -> new Seat("Town " + town)).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Item item && item.code == code;
  }

  @Override
  public int hashCode() {
    return code;
  }
}
