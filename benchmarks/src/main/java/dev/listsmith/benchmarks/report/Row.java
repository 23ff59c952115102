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
 */
record Row(
    String name,
    Probe listsmith,
    Map<String, Probe> baselines,
    Map<String, Probe> peers,
    List<Target> targets) {
  static Row of(String name, Probe listsmith, Probe byHand) {
    return of(name, listsmith, "", byHand);
  }

  static Row of(String name, Probe listsmith, String label, Probe baseline) {
    return new Row(name, listsmith, Map.of(label, baseline), Map.of(), List.of());
  }

  Row orBaseline(String label, Probe probe) {
    return new Row(name, listsmith, plus(baselines, label, probe), peers, targets);
  }

  Row peer(String label, Probe probe) {
    return new Row(name, listsmith, baselines, plus(peers, label, probe), targets);
  }

  Row within(double ratio) {
    return aiming(new Target.Ratio(ratio));
  }

  Row aiming(Target target) {
    return new Row(
        name,
        listsmith,
        baselines,
        peers,
        Stream.concat(targets.stream(), Stream.of(target)).toList());
  }

  /** The same work under another parameter, against the first baseline alone. */
  Row varied(String note, String parameter, int value) {
    return of(
        name + ", " + note,
        listsmith.with(parameter, value),
        firstBaseline().with(parameter, value));
  }

  /** The same work without the peers, and without the targets that name one. */
  Row withoutPeers() {
    return new Row(
        name,
        listsmith,
        baselines,
        Map.of(),
        targets.stream().filter(target -> !(target instanceof Target.Ahead)).toList());
  }

  Probe firstBaseline() {
    return baselines.values().iterator().next();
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
