package dev.listsmith.samples.places;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the rows of a CSV file, as editors and spreadsheets save it. */
final class CsvFile {
  /** How far down the header may be, below titles and comments. */
  private static final int MOST_LINES_ABOVE_HEADER = 100;

  /** A first line by which a file tells a spreadsheet its delimiter. It is no row. */
  private static final Pattern SEP_LINE =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[ ,;\\t]*\\R");

  private static final Pattern LINE = Pattern.compile("[^\\r\\n]*(\\r\\n?|\\n|$)");

  /** Numbered as in a spreadsheet: from 1, with the header and blank rows counted. */
  record Row(long number, List<String> cells) {}

  /** Where the table starts, and what separates its cells. */
  private record Layout(int offset, long firstRow, char delimiter) {}

  private CsvFile() {}

  /**
   * The header and the rows below it that are not blank, with each cell tidied.
   *
   * @param knownTitles counts the cells of a row that are titles of the expected columns
   * @param warnings is told if the encoding is a guess
   */
  static List<Row> read(
      Path file, ToLongFunction<List<String>> knownTitles, Consumer<String> warnings)
      throws BadFileException {
    FileText contents = FileText.read(file);
    List<Row> rows = rows(contents.text(), layout(contents.text(), knownTitles));
    if (contents.guessed()) {
      warnings.accept(
          "this is not UTF-8 text, so it is read as Windows-1252"
              + firstGuess(rows)
              + "; if that is wrong, save the file as CSV UTF-8");
    }
    return rows;
  }

  /** The header is the first line with the most known titles, under whichever delimiter. */
  private static Layout layout(String text, ToLongFunction<List<String>> knownTitles) {
    Matcher sep = SEP_LINE.matcher(text);
    boolean stated = sep.lookingAt();
    String delimiters = stated ? sep.group(1) : ",;\t";
    Layout best = new Layout(stated ? sep.end() : 0, 1, delimiters.charAt(0));
    long most = 0;
    Matcher line = LINE.matcher(text).region(best.offset(), text.length());
    for (long row = 1; row <= MOST_LINES_ABOVE_HEADER + 1 && line.find(); row++) {
      String rest = text.substring(line.start());
      for (int i = 0; i < delimiters.length(); i++) {
        char delimiter = delimiters.charAt(i);
        long known = knownTitles.applyAsLong(firstCells(rest, delimiter));
        if (known > most) {
          most = known;
          best = new Layout(line.start(), row, delimiter);
        }
      }
    }
    return best;
  }

  private static List<String> firstCells(String text, char delimiter) {
    try (CSVParser parser = parser(text, delimiter)) {
      return parser.stream().findFirst().map(CsvFile::cells).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return List.of(); // a title or a comment may use quotes as it likes
    }
  }

  private static List<Row> rows(String text, Layout layout) throws BadFileException {
    List<Row> rows = new ArrayList<>();
    long number = layout.firstRow();
    try (CSVParser parser = parser(text.substring(layout.offset()), layout.delimiter())) {
      for (CSVRecord record : parser) {
        List<String> cells = cells(record);
        String all = String.join("", cells);
        // NUL means UTF-16 without its mark.
        if (all.contains("\uFFFD") || all.contains("\0")) {
          throw new BadFileException(number, "this is not UTF-8 text; save the file as CSV UTF-8");
        }
        if (!all.isEmpty()) {
          rows.add(new Row(number, cells));
        }
        number++;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadFileException(number, "a quoted cell must end with its closing quote");
    }
    return rows;
  }

  /** Shows a cell that depends on the guess, so that the user can judge it. */
  private static String firstGuess(List<Row> rows) {
    for (Row row : rows) {
      for (String cell : row.cells()) {
        if (cell.chars().anyMatch(c -> c > 0x7F)) {
          return ", in which row %s has \"%s\""
              .formatted(row.number(), cell.replaceAll("\\R", " "));
        }
      }
    }
    return "";
  }

  private static CSVParser parser(String text, char delimiter) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    return CSVParser.parse(text, format);
  }

  private static List<String> cells(CSVRecord record) {
    return record.stream().map(CsvFile::tidy).toList();
  }

  /** Makes text that looks the same equal: one spelling of ñ, no no-break or outer spaces. */
  static String tidy(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ').strip();
  }
}
