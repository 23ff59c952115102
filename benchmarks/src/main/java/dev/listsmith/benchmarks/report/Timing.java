package dev.listsmith.benchmarks.report;

import dev.listsmith.benchmarks.Turn;
import dev.listsmith.benchmarks.data.Crowd;
import dev.listsmith.benchmarks.data.Data;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times the benchmarks of one row with JMH. Each has a JVM of its own, and they take short turns: a
 * shared machine's speed drifts by half within a minute, and this way it drifts for all alike.
 */
final class Timing {
  private static final TimeValue TURN = TimeValue.milliseconds(100);

  /** The warm-up is even, so that the first measured turn is too. */
  private static final Turns ALTERNATING = new Turns(40, 60);

  /** How many turns warm a benchmark up, and how many are measured. */
  record Turns(int warming, int measured) {
    /** One load of many copies of the data outlasts a turn many times over. */
    static Turns of(Probe probe, Depth depth) {
      if (probe.what().startsWith("Ruled")) {
        return new Turns(30, 7); // with fewer, the JIT may not be done
      } else if (probe.copies() == 1 || !probe.what().startsWith("Loading")) {
        return depth == Depth.QUICK ? new Turns(10, 7) : new Turns(40, 15);
      }
      return probe.copies() > 10 ? new Turns(2, 3) : new Turns(5, 9);
    }
  }

  private Timing() {}

  static Round round(List<Probe> probes, Turns turns) throws IOException {
    System.setProperty("jmh.ignoreLock", "true"); // the referee does what that lock is for
    Map<Probe, Future<Series>> running = new HashMap<>();
    try (Referee referee = new Referee()) {
      for (Probe probe : probes) {
        FutureTask<Series> task =
            new FutureTask<>(
                () ->
                    run(
                        forked(probe, turns)
                            .jvmArgsPrepend("-D" + Turn.PORT + "=" + referee.port())));
        running.put(probe, task);
        new Thread(task, probe.what()).start();
      }
      referee.grant(probes.size(), turns.warming() + turns.measured());
    } catch (IOException stopped) {
      // The fork that stopped knows why; the others only find the referee gone.
      for (Future<Series> run : running.values()) {
        try {
          resultOf(run);
        } catch (IllegalStateException failed) {
          stopped.addSuppressed(failed);
        }
      }
      throw stopped;
    }
    return Round.of(probes, probe -> resultOf(Objects.requireNonNull(running.get(probe))));
  }

  /** Two ways to do one piece of work in one JVM, for a gap smaller than that between two JVMs. */
  static Round alternating(Probe even, Probe odd) throws RunnerException {
    RunResult result = new Runner(forked(even, ALTERNATING).build()).runSingle();
    return new Round(
        Map.of(
            even,
            series(result, turn -> turn % 2 == 0),
            odd,
            series(result, turn -> turn % 2 == 1)));
  }

  private static Series resultOf(Future<Series> run) {
    try {
      return run.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException("A benchmark gave no result.", e);
    }
  }

  static ChainedOptionsBuilder options(Probe probe) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("benchmarks\\." + probe.what() + "$")
            .timeUnit(TimeUnit.NANOSECONDS)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    probe.parameters().forEach(options::param);
    return options;
  }

  /** Without a heap that is touched beforehand, the first use of each page swamps the figures. */
  private static ChainedOptionsBuilder forked(Probe probe, Turns turns) {
    String heap = probe.copies() > 10 ? "5g" : probe.copies() > 1 ? "2g" : "1g";
    return options(probe)
        .mode(Mode.AverageTime)
        .forks(1)
        .jvmArgs("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch", Crowd.KEEP_RECORDING_TYPES)
        .jvmArgsAppend(Data.options().toArray(String[]::new))
        .warmupIterations(turns.warming())
        .warmupTime(TURN)
        .measurementIterations(turns.measured())
        .measurementTime(TURN);
  }

  static Series run(ChainedOptionsBuilder options) throws RunnerException {
    return series(new Runner(options.build()).runSingle(), turn -> true);
  }

  private static Series series(RunResult result, IntPredicate wanted) {
    List<IterationResult> all = List.copyOf(result.getAggregatedResult().getIterationResults());
    List<IterationResult> turns =
        IntStream.range(0, all.size()).filter(wanted).mapToObj(all::get).toList();
    return new Series(
        turns.stream().map(turn -> turn.getPrimaryResult().getScore()).toList(),
        Figures.median(turns.stream().mapToDouble(Timing::allocated)));
  }

  private static double allocated(IterationResult turn) {
    return Objects.requireNonNull(turn.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
  }
}
