package dev.listsmith.samples.places;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listsmith.query.QueryException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;

/** Runs any finder name on a CSV file of places. */
public final class PlacesCommand {
  private static final String USAGE =
      """
      usage: places FILE NAME [ARGUMENT...]   such as: findAllByNameIgnoreCase casay
             places FILE browse [REGION [PROVINCE [CITY [BARANGAY]]]]
      FILE is a CSV file with the columns code, name, level and parentCode.""";

  private PlacesCommand() {}

  public static void main(String[] args) {
    System.exit(run(List.of(args), utf8(System.out), utf8(System.err)));
  }

  /** Returns the exit status: 1 for a bad file or query, 2 for too few arguments. */
  static int run(List<String> args, PrintStream out, PrintStream err) {
    if (args.size() < 2) {
      err.println(USAGE);
      return 2;
    }
    String file = args.get(0);
    String name = args.get(1);
    List<String> arguments = args.stream().skip(2).map(CsvFile::tidy).toList();
    Consumer<String> aboutFile = line -> err.println("places: " + file + ": " + line);
    try {
      Places places = PlacesFile.load(Path.of(file), aboutFile);
      Object answer =
          name.equals("browse") ? places.browse(arguments) : places.call(name, arguments.toArray());
      new Report(places, out).print(answer);
      return 0;
    } catch (BadFileException e) {
      e.causes().forEach(aboutFile);
    } catch (QueryException | NoSuchElementException | ArithmeticException e) {
      err.println("places: " + e.getMessage());
    }
    return 1;
  }

  private static PrintStream utf8(PrintStream stream) {
    return new PrintStream(stream, true, UTF_8);
  }
}
