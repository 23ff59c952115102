package dev.listsmith.benchmarks.report;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.data.Contenders;
import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.HandKept;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.data.Places;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jol.info.GraphStats;

/** Weighs a contender's list and indexes, in bytes for each row. */
final class Footprint {
  private Footprint() {}

  static Series of(Probe probe) {
    List<Place> rows = Data.rows(probe.copies());
    long bytes = probe.copies() == 1 ? reached(probe.what(), rows) : grown(probe.what(), rows);
    return new Series(List.of(bytes / (double) rows.size()), Double.NaN);
  }

  /** All that the collection reaches, less the rows themselves and what an empty one reaches. */
  private static long reached(String contender, List<Place> rows) {
    System.setProperty("jol.magicFieldOffset", "true"); // JOL needs it for records
    System.setProperty("jol.skipHotspotSAAttach", "true");
    Object full = filled(contender, rows);
    Object empty = DelegatingCollection.create(Places.class);
    long without = GraphStats.parseInstance(rows, empty).totalSize();
    return GraphStats.parseInstance(rows, empty, full).totalSize() - without;
  }

  /** The same by the growth of the heap, since JOL would take minutes over millions of objects. */
  private static long grown(String contender, List<Place> rows) {
    long before = liveBytes();
    Object full = filled(contender, rows);
    try {
      return liveBytes() - before;
    } finally {
      Reference.reachabilityFence(full);
      Reference.reachabilityFence(rows);
    }
  }

  static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static Object filled(String contender, List<Place> rows) {
    return switch (contender) {
      case "listsmith" -> usedInFull(rows);
      case "cqengine" -> Contenders.CqEngine.indexed(rows);
      case "sortedByCode" -> sortedByCode(rows);
      case "treeMap" -> List.of(new ArrayList<>(rows), treeByCode(rows));
      default -> new HandKept(rows);
    };
  }

  private static Places sortedByCode(List<Place> rows) {
    Places places = DelegatingCollection.copyOf(Places.class, rows);
    Contenders.askUntilIndexed(places, "findAllByCodeBetween", 0, 1);
    return places;
  }

  private static Map<Integer, Place> treeByCode(List<Place> rows) {
    Map<Integer, Place> tree = new TreeMap<>();
    rows.forEach(place -> tree.put(place.code(), place));
    return tree;
  }

  /** An index keeps the results that it has handed out, so every key is asked for. */
  private static Places usedInFull(List<Place> rows) {
    Places places = Contenders.selfIndexed(rows);
    for (Place place : rows) {
      places.findByName(place.name());
      places.findByParentCodeBetween(place.code(), place.code() + 1);
    }
    return places;
  }
}
