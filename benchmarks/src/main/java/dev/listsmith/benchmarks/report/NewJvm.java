package dev.listsmith.benchmarks.report;

import dev.listsmith.benchmarks.Earning;
import dev.listsmith.benchmarks.Growing;
import dev.listsmith.benchmarks.Startup;
import dev.listsmith.benchmarks.Touching;
import dev.listsmith.benchmarks.data.Crowd;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Takes the measurements that JMH cannot: each is a program that prints its own nanoseconds. */
final class NewJvm {
  private NewJvm() {}

  /** Times the first uses of each contender in new JVMs, in turn. */
  static Round starts(List<Probe> probes, Depth depth) throws IOException {
    Map<Probe, List<Double>> times = new HashMap<>();
    int turns = depth == Depth.QUICK ? 3 : 7;
    for (int turn = 0; turn < turns; turn++) {
      for (Probe probe : probes) {
        int column = probe.kind() == Probe.Kind.FIRST_TYPE ? 0 : 1;
        times
            .computeIfAbsent(probe, unused -> new ArrayList<>())
            .addAll(column(run(List.of(), Startup.class, probe), column));
      }
    }
    return Round.of(
        probes, probe -> new Series(Objects.requireNonNull(times.get(probe)), Double.NaN));
  }

  /** Times one piece of work on few elements and on many, in turn, in one JVM. */
  static Round growth(Probe few, Probe many) throws IOException {
    String printed =
        run(
            List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", Crowd.KEEP_RECORDING_TYPES),
            Growing.class,
            few);
    return sideBySide(few, many, printed);
  }

  /** Times both sides of one workload in one JVM, whose heap grows with the data. */
  static Round workload(Probe baseline, Probe ours) throws IOException {
    String heap = 256 * ours.copies() + "m";
    List<String> options = List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch");
    Class<?> program = ours.parameters().containsKey("touching") ? Touching.class : Earning.class;
    return sideBySide(baseline, ours, run(options, program, ours));
  }

  private static Round sideBySide(Probe first, Probe second, String printed) {
    return new Round(
        Map.of(
            first,
            new Series(column(printed, 0), Double.NaN),
            second,
            new Series(column(printed, 1), Double.NaN)));
  }

  private static List<Double> column(String printed, int column) {
    return printed.lines().map(line -> Double.valueOf(line.split(" ", -1)[column])).toList();
  }

  private static String run(List<String> options, Class<?> program, Probe probe)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), program.getName(), probe.what()));
    if (probe.kind() == Probe.Kind.WORKLOAD) {
      command.add(String.valueOf(probe.copies()));
    }
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(
          "Run " + program.getName() + " " + probe.what() + " to see why it failed.");
    }
    return printed;
  }
}
