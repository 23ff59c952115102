package dev.listsmith.benchmarks.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One line of the report.
 *
 * @param baselines what Listsmith is held against; the fastest counts
 * @param target the ratio to reach, or 0 if there is none
 */
record Row(
    String name,
    Probe listsmith,
    Map<String, Probe> baselines,
    Map<String, Probe> peers,
    double target) {
  static Row of(String name, Probe listsmith, Probe byHand, double target) {
    return new Row(name, listsmith, Map.of("", byHand), Map.of(), target);
  }

  Row orBaseline(String label, Probe probe) {
    return new Row(name, listsmith, plus(baselines, label, probe), peers, target);
  }

  Row peer(String label, Probe probe) {
    return new Row(name, listsmith, baselines, plus(peers, label, probe), target);
  }

  /** The same work under another parameter, against the first baseline alone. */
  Row varied(String note, String parameter, int value) {
    return of(
        name + ", " + note,
        listsmith.with(parameter, value),
        baselines.values().iterator().next().with(parameter, value),
        0);
  }

  List<Probe> probes() {
    return Stream.of(baselines.values(), List.of(listsmith), peers.values())
        .flatMap(Collection::stream)
        .toList();
  }

  private static Map<String, Probe> plus(Map<String, Probe> probes, String label, Probe probe) {
    Map<String, Probe> more = new LinkedHashMap<>(probes);
    more.put(label, probe);
    return more;
  }
}
