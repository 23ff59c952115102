package dev.listsmith.samples.places;

import static java.util.stream.Collectors.joining;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints whatever a finder, an aggregate or a projection answers. */
record Report(Places directory, PrintStream out) {
  void print(@Nullable Object answer) {
    if (answer instanceof Optional<?> one) {
      print(one.stream());
    } else if (answer instanceof Stream<?> many) {
      print(many.toList());
    } else if (answer instanceof Place place) {
      print(List.of(place));
    } else if (answer instanceof Map<?, ?> groups) {
      groups.forEach(this::printGroup);
    } else if (!(answer instanceof Collection<?> many)) {
      out.println(Objects.toString(answer, ""));
    } else if (many.isEmpty()) {
      out.println("Nothing found.");
    } else if (many.stream().allMatch(Place.class::isInstance)) {
      printTable(many.stream().map(Place.class::cast).toList());
    } else {
      many.forEach(this::print);
    }
  }

  private void printGroup(@Nullable Object key, Object value) {
    out.print(Objects.toString(key, "(none)") + ":");
    out.print(value instanceof Places ? System.lineSeparator() : " ");
    print(value);
  }

  private void printTable(List<Place> places) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("code", "name", "level", "parentCode", "within"));
    places.forEach(place -> rows.add(cells(place)));
    String format =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(1))
            .mapToObj(width -> "%-" + width + "s")
            .collect(joining("  "));
    rows.forEach(row -> out.println(format.formatted(row.toArray()).stripTrailing()));
  }

  private List<String> cells(Place place) {
    return List.of(
        Long.toString(place.code()),
        place.name().replaceAll("\\R", " "),
        place.level().name(),
        Objects.toString(place.parentCode(), ""),
        directory.around(place).stream()
            .map(Place::name)
            .collect(joining(", "))
            .replaceAll("\\R", " "));
  }
}
