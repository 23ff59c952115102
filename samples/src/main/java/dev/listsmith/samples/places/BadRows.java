package dev.listsmith.samples.places;

import dev.listsmith.samples.places.CsvFile.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gathers what is wrong with the rows of a file, so that one run can report it all. */
final class BadRows {
  private static final int MOST_REPORTED = 20;

  private final SortedMap<Long, List<String>> causesByRow = new TreeMap<>();

  void add(Row row, BadFileException fault) {
    causesByRow.computeIfAbsent(row.number(), number -> new ArrayList<>()).addAll(fault.causes());
  }

  void requireNone() throws BadFileException {
    List<String> lines = new ArrayList<>();
    causesByRow.values().stream().limit(MOST_REPORTED).forEach(lines::addAll);
    if (causesByRow.size() > MOST_REPORTED) {
      lines.add(
          "%s rows are bad; only the first %s are shown"
              .formatted(causesByRow.size(), MOST_REPORTED));
    }
    if (!lines.isEmpty()) {
      throw new BadFileException(lines);
    }
  }
}
