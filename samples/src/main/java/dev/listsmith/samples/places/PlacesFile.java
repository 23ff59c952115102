package dev.listsmith.samples.places;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.samples.places.CsvFile.Row;
import dev.listsmith.samples.places.Place.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Turns the rows of a file into {@link Places}. The header says which column is which. */
final class PlacesFile {
  private static final List<String> TITLES = List.of("code", "name", "level", "parentCode");

  private final int width;
  private final int code;
  private final int name;
  private final int level;
  private final int parentCode;

  private PlacesFile(Row header) throws BadFileException {
    width = header.cells().size();
    code = column(header, "code");
    name = column(header, "name");
    level = column(header, "level");
    parentCode = column(header, "parentCode");
  }

  /**
   * The places of a file, read-only.
   *
   * @param warnings is told of what had to be guessed
   * @throws BadFileException with the causes of all bad rows, or of the first few
   */
  static Places load(Path file, Consumer<String> warnings) throws BadFileException {
    List<Row> rows = CsvFile.read(file, PlacesFile::knownTitles, warnings);
    if (rows.isEmpty()) {
      throw new BadFileException(1, "expected the header " + String.join(",", TITLES));
    }
    PlacesFile columns = new PlacesFile(rows.get(0));
    BadRows bad = new BadRows();
    List<Row> sources = new ArrayList<>();
    List<Place> places = new ArrayList<>();
    for (Row row : rows.subList(1, rows.size())) {
      try {
        places.add(columns.place(row));
        sources.add(row);
      } catch (BadFileException e) {
        bad.add(row, e);
      }
    }
    CollectionFactory<Place, Places> factory = DelegatingCollection.factory(Places.class);
    for (InvariantViolationException broken : factory.violations(places)) {
      Row row = sources.get(broken.position().orElseThrow());
      String cause = "%s breaks the rule \"%s\"".formatted(row.cells(), broken.rule());
      bad.add(row, new BadFileException(row.number(), cause));
    }
    bad.requireNone();
    return factory.copyOf(places).readOnly();
  }

  private static long knownTitles(List<String> cells) {
    List<String> found = cells.stream().map(PlacesFile::plain).toList();
    return TITLES.stream().map(PlacesFile::plain).filter(found::contains).count();
  }

  private Place place(Row row) throws BadFileException {
    List<String> cells = row.cells();
    if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      throw wrongWidth(row);
    }
    return new Place(
        number(row, code, "code"),
        cell(row, name),
        level(row),
        cell(row, parentCode).isEmpty() ? null : number(row, parentCode, "parentCode"));
  }

  private Level level(Row row) throws BadFileException {
    String text = cell(row, level);
    try {
      return Level.valueOf(text.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new BadFileException(
          row.number(),
          "level \"%s\" is none of %s".formatted(text, Arrays.toString(Level.values())));
    }
  }

  private long number(Row row, int column, String title) throws BadFileException {
    String text = cell(row, column);
    try {
      // Data tools write 1.0 for 1. But 1.000 may be a thousand, and 1E+09 has lost digits.
      return Long.parseLong(text.replaceFirst("\\.00?$", ""));
    } catch (NumberFormatException e) {
      throw new BadFileException(
          row.number(), "%s \"%s\" is not a whole number in plain digits".formatted(title, text));
    }
  }

  private String cell(Row row, int column) throws BadFileException {
    List<String> cells = row.cells();
    if (column >= cells.size()) {
      throw wrongWidth(row);
    }
    return cells.get(column);
  }

  private BadFileException wrongWidth(Row row) {
    return new BadFileException(
        row.number(), "found %s cells, but the header has %s".formatted(row.cells().size(), width));
  }

  private static int column(Row header, String title) throws BadFileException {
    List<String> titles = header.cells().stream().map(PlacesFile::plain).toList();
    int column = titles.indexOf(plain(title));
    if (column < 0 || column != titles.lastIndexOf(plain(title))) {
      throw new BadFileException(
          header.number(),
          "the header needs one column \"%s\", found %s".formatted(title, header.cells()));
    }
    return column;
  }

  /** So that "Parent Code" and "parent_code" are parentCode. */
  private static String plain(String title) {
    return title.replaceAll("[ _-]", "").toLowerCase(Locale.ROOT);
  }
}
