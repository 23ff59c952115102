package dev.listsmith.benchmarks.sweep;

import com.sun.management.ThreadMXBean;
import dev.listsmith.benchmarks.sweep.model.Sample;
import dev.listsmith.benchmarks.sweep.model.Trial;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Warms the sides of one shape, and then times them in short turns, so that a drift in the
 * machine's speed meets all alike.
 *
 * <p>The warm-up is short, and relies on {@link Jit#makeCallersWait}.
 */
final class Race {
  /** Several times what the JIT's last tier and the library's own specialising wait for. */
  private static final int WARMING_CALLS = 40_000;

  /** After the JIT has thrown code away, it takes up to so many calls to compile it again. */
  private static final int QUIET_CALLS = 16_000;

  private static final int MOST_WARMING_CALLS = 1_000_000;

  /** A slow side has hot loops, which are compiled after far fewer calls. */
  private static final long WARMING_NANOS = 30_000_000;

  /** Enough for every index to have built itself. */
  private static final int FEWEST_WARMING_CALLS = 20;

  private static final long TURN_NANOS = 1_000_000;
  private static final int TURNS = 7;
  private static final int MOST_TURNS = 30;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** What one call cost in one turn. */
  record Cost(double nanos, double bytes) {}

  private final int effort;

  /** Makes a race whose warm-up and turns are so many times as long as the shortest. */
  Race(int effort) {
    this.effort = effort;
  }

  /**
   * Gives the last turns in a row that the JIT did not interrupt, each with a cost for each side.
   */
  List<List<Cost>> run(List<Trial> sides, Size size) {
    // On ten elements nothing is slow but code that is not yet compiled, so only the calls count.
    long mostNanos = size == Size.TEN ? Long.MAX_VALUE : WARMING_NANOS * effort;
    sides.forEach(side -> warm(side, mostNanos));
    int[] calls = sides.stream().mapToInt(this::callsInATurn).toArray();
    // Some keys cost more than others, so all sides ask the same ones within a turn.
    int keyCount = Math.min(Sample.KEYS, Arrays.stream(calls).min().orElseThrow());
    List<List<Cost>> turns = new ArrayList<>();
    for (int quiet = 0; quiet < TURNS && turns.size() < MOST_TURNS; ) {
      long compiling = Jit.millis();
      List<Cost> turn = new ArrayList<>();
      for (int side = 0; side < calls.length; side++) {
        turn.add(cost(sides.get(side), calls[side], turns.size() * keyCount, keyCount));
      }
      turns.add(turn);
      quiet = Jit.millis() - compiling > 1 ? 0 : quiet + 1;
    }
    return turns.subList(turns.size() - TURNS, turns.size());
  }

  private void warm(Trial side, long mostNanos) {
    long start = nanosOutsideTheJit();
    long compiled = Jit.millis();
    int wanted = WARMING_CALLS * effort;
    for (int calls = 0; calls < Math.min(wanted, MOST_WARMING_CALLS); ) {
      // Many short runs, so that the timing loop is compiled as a whole method.
      int batch = calls < 256 ? 2 : 16;
      side.run(batch, calls, batch);
      calls += batch;
      if (Jit.millis() != compiled) {
        compiled = Jit.millis();
        wanted = Math.max(wanted, calls + QUIET_CALLS);
      }
      if (calls >= FEWEST_WARMING_CALLS && nanosOutsideTheJit() - start > mostNanos) {
        return;
      }
    }
  }

  private static long nanosOutsideTheJit() {
    return System.nanoTime() - Jit.millis() * 1_000_000;
  }

  /** The least power of two that fills a turn. */
  private int callsInATurn(Trial side) {
    int calls = 1;
    while (!fillsATurn(side, calls)) {
      calls *= 2;
    }
    return calls;
  }

  /** Asks twice, since a pause can make any one run long. */
  private boolean fillsATurn(Trial side, int calls) {
    return IntStream.range(0, 2)
        .allMatch(
            unused -> cost(side, calls, 0, Sample.KEYS).nanos() * calls >= TURN_NANOS * effort);
  }

  private static Cost cost(Trial side, int calls, int firstKey, int keyCount) {
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    side.run(calls, firstKey, keyCount);
    double nanos = (double) (System.nanoTime() - start);
    return new Cost(
        nanos / calls, (double) (THREADS.getCurrentThreadAllocatedBytes() - bytes) / calls);
  }
}
