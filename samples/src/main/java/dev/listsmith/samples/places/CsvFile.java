package dev.listsmith.samples.places;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the rows of a CSV file, as editors and spreadsheets save it. */
final class CsvFile {
  /** Numbered as in a spreadsheet: from 1, with the header and blank rows counted. */
  record Row(long number, List<String> cells) {}

  private CsvFile() {}

  /** The rows that are not blank, with each cell tidied. */
  static List<Row> read(Path file) throws BadFileException {
    List<Row> rows = new ArrayList<>();
    long number = 1;
    try (CSVParser parser = parser(decode(Files.readAllBytes(file)))) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(CsvFile::tidy).toList();
        String all = String.join("", cells);
        // The decoder puts U+FFFD for what it cannot read. NUL means UTF-16 without its mark.
        if (all.contains("\uFFFD") || all.contains("\0")) {
          throw new BadFileException(number, "this is not UTF-8 text; save the file as CSV UTF-8");
        }
        if (!all.isEmpty()) {
          rows.add(new Row(number, cells));
        }
        number++;
      }
    } catch (UncheckedIOException e) {
      throw new BadFileException(number, "a quoted cell must end with its closing quote");
    } catch (NoSuchFileException e) {
      throw new BadFileException("no such file");
    } catch (AccessDeniedException e) {
      throw new BadFileException("permission denied");
    } catch (IOException e) {
      throw new BadFileException("cannot be read: " + e.getMessage());
    }
    return rows;
  }

  private static String decode(byte[] bytes) {
    // The mark of UTF-16 starts with FE or FF, which UTF-8 never uses.
    boolean wide = bytes.length > 0 && Byte.toUnsignedInt(bytes[0]) >= 0xFE;
    return new String(bytes, wide ? UTF_16 : UTF_8).replaceFirst("^\uFEFF+", "");
  }

  private static CSVParser parser(String text) throws IOException {
    char delimiter = delimiter(text);
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    return CSVParser.parse(text, format);
  }

  /** The most frequent in the header, outside quotes, since a title may hold one of the others. */
  private static char delimiter(String text) {
    String header =
        text.replaceAll("\"[^\"]*\"", "_").stripLeading().lines().findFirst().orElse("");
    return Stream.of(',', ';', '\t')
        .max(Comparator.comparingLong(each -> header.chars().filter(c -> c == each).count()))
        .orElseThrow();
  }

  /** Makes text that looks the same equal: one spelling of ñ, no no-break or outer spaces. */
  static String tidy(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ').strip();
  }
}
