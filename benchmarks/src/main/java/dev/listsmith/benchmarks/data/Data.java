package dev.listsmith.benchmarks.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The places of the Philippines if the file is there, or else generated rows of the same shape. */
public final class Data {
  /** A power of two, so that a mask walks round the keys. */
  public static final int KEYS = 1024;

  private static final Path FILE =
      Path.of(System.getProperty("places", "../shared/data/ph-places.csv"));
  private static final int GENERATED_ROWS = Integer.getInteger("generatedRows", 43_778);

  private Data() {}

  public static String source() {
    return Files.exists(FILE) ? FILE.getFileName().toString() : "generated rows";
  }

  /** The options that make another JVM use the same rows. */
  public static List<String> options() {
    return List.of("-Dplaces=" + FILE, "-DgeneratedRows=" + GENERATED_ROWS);
  }

  public static List<Place> rows() {
    return Files.exists(FILE) ? read() : generate();
  }

  /**
   * So many copies of the rows, each with its own codes and names, so that a look-up finds as much
   * as in one.
   */
  public static List<Place> rows(int copies) {
    List<Place> one = rows();
    int span = one.stream().mapToInt(Place::code).max().orElseThrow() + 1;
    List<Place> all = new ArrayList<>(one);
    for (int copy = 1; copy < copies; copy++) {
      for (Place place : one) {
        Integer parent = place.parentCode() == null ? null : place.parentCode() + copy * span;
        all.add(
            new Place(
                place.code() + copy * span, place.name() + " " + copy, place.level(), parent));
      }
    }
    return all;
  }

  /** Rows picked at random, the same each time, whose keys the look-ups ask for. */
  public static List<Place> sample(List<Place> rows) {
    return new Random(1).ints(KEYS, 0, rows.size()).mapToObj(rows::get).toList();
  }

  /** Reads a result to its end. */
  public static long sum(Iterable<Place> places) {
    long sum = 0;
    for (Place place : places) {
      sum += place.code();
    }
    return sum;
  }

  private static List<Place> read() {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = format.parse(Files.newBufferedReader(FILE))) {
      return new ArrayList<>(
          parser.stream()
              .map(
                  row ->
                      new Place(
                          Integer.parseInt(row.get("code")),
                          row.get("name"),
                          Place.Level.valueOf(row.get("level")),
                          row.get("parentCode").isEmpty()
                              ? null
                              : Integer.valueOf(row.get("parentCode"))))
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A city in 26 rows, a few names that are very common, and the cities before their barangays. */
  private static List<Place> generate() {
    Random random = new Random(1);
    List<Place> rows = new ArrayList<>();
    for (int code = 1; code <= GENERATED_ROWS; code++) {
      String name =
          random.nextInt(10) == 0
              ? "San " + random.nextInt(1 + random.nextInt(200))
              : "Place " + random.nextInt(GENERATED_ROWS);
      int city = code - (code - 1) % 26;
      rows.add(
          code == city
              ? new Place(code, name, Place.Level.CITY, null)
              : new Place(code, name, Place.Level.BARANGAY, city));
    }
    rows.sort(Comparator.comparing(Place::level));
    return rows;
  }
}
