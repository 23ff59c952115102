package dev.listsmith.benchmarks.report;

import dev.listsmith.benchmarks.Startup;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Times the first or second type of each contender in new JVMs, in turn. */
final class Starts {
  private static final int TURNS = 7;

  private Starts() {}

  static Round round(List<Probe> probes) throws IOException {
    Map<Probe, List<Double>> times = new HashMap<>();
    for (int turn = 0; turn < TURNS; turn++) {
      for (Probe probe : probes) {
        times.computeIfAbsent(probe, unused -> new ArrayList<>()).add(start(probe));
      }
    }
    return Round.of(
        probes, probe -> new Series(Objects.requireNonNull(times.get(probe)), Double.NaN));
  }

  private static double start(Probe probe) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Startup.class.getName(),
                probe.what())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (printed.isEmpty()) {
      throw new IOException(
          probe.what() + " did not start. Run " + Startup.class.getName() + " to see why.");
    }
    return Double.parseDouble(
        printed.split(" ", -1)[probe.kind() == Probe.Kind.FIRST_TYPE ? 0 : 1]);
  }
}
