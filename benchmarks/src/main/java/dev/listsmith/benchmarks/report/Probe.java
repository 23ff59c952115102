package dev.listsmith.benchmarks.report;

import java.util.EnumSet;
import java.util.Map;
import java.util.TreeMap;

/**
 * One thing to measure.
 *
 * @param what for a benchmark, its class and method
 * @param parameters for a benchmark, the values of its JMH parameters
 */
record Probe(Kind kind, String what, Map<String, String> parameters) {
  enum Kind {
    TIME,
    /**
     * The time of a benchmark that does one thing in its even turns, and another in its odd ones.
     */
    EVEN_TURNS,
    ODD_TURNS,
    FIRST_TYPE,
    SECOND_TYPE,
    /** The CPU time of a piece of work, on as many elements as its parameter says. */
    GROWTH,
    /** The time of one whole run of a piece of work, in a small heap. */
    WORKLOAD,
    MEMORY,
    /** The memory of lists that have few elements. */
    HOLDING
  }

  static Probe time(String benchmark) {
    return new Probe(Kind.TIME, benchmark, Map.of());
  }

  static Probe time(String benchmark, String contender) {
    return time(benchmark).with("contender", contender);
  }

  static Probe of(Kind kind, String what) {
    return new Probe(kind, what, Map.of());
  }

  Probe with(String parameter, Object value) {
    Map<String, String> more = new TreeMap<>(parameters);
    more.put(parameter, value.toString());
    return new Probe(kind, what, more);
  }

  /** Memory does not vary, and growth has a wide margin. The others take too long. */
  boolean isRepeated() {
    return copies() == 1
        && !EnumSet.of(Kind.MEMORY, Kind.HOLDING, Kind.GROWTH, Kind.WORKLOAD).contains(kind)
        && !what.startsWith("Ruled");
  }

  int copies() {
    return Integer.parseInt(parameters.getOrDefault("copies", "1"));
  }
}
