package dev.listsmith.samples.directory;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** Loads a file of places into an embedded H2 database, and serves them. */
@SpringBootApplication
public class Directory {
  protected Directory() {}

  public static void main(String[] arguments) {
    SpringApplication.run(Directory.class, arguments);
  }

  /** The repository's results come from this factory, so a caller can sort only by these. */
  @Bean
  CollectionFactory<Place, Places> places() {
    return DelegatingCollection.factory(Places.class).queryable("code", "name", "parentCode");
  }

  /** The rules judge the whole file before any row is saved. */
  @Bean
  ApplicationRunner load(
      @Value("${directory.file:samples/places.csv}") String file,
      CollectionFactory<Place, Places> places,
      PlaceRepository repository) {
    return arguments -> {
      CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
      try (Reader text = Files.newBufferedReader(Path.of(file));
          CSVParser rows = format.parse(text)) {
        repository.saveAll(places.copyOf(rows.stream().map(Directory::place).toList()));
      }
    };
  }

  private static Place place(CSVRecord row) {
    String parent = row.get("parentCode");
    return new Place(
        Long.parseLong(row.get("code")),
        row.get("name"),
        Place.Level.valueOf(row.get("level")),
        parent.isEmpty() ? null : Long.valueOf(parent));
  }
}
