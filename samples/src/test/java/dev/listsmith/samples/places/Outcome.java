package dev.listsmith.samples.places;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** All that a user sees of one run of the command. */
record Outcome(int status, String out, String err) {
  static Outcome of(Path file, String... rest) {
    List<String> args = new ArrayList<>(List.of(rest));
    args.add(0, file.toString());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        PlacesCommand.run(
            args, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    return new Outcome(status, text(out), text(err));
  }

  static Outcome printed(String out) {
    return new Outcome(0, out, "");
  }

  static Outcome failed(String line) {
    return new Outcome(1, "", "places: " + line + "\n");
  }

  private static String text(ByteArrayOutputStream bytes) {
    return bytes.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}
