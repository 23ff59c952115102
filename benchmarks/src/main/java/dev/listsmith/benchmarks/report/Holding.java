package dev.listsmith.benchmarks.report;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.data.Contenders;
import dev.listsmith.benchmarks.data.Data;
import dev.listsmith.benchmarks.data.Place;
import dev.listsmith.benchmarks.data.Places;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** What lists of few elements hold, by the growth of the heap. */
enum Holding {
  EMPTY("memory of an empty list", 0, 80),
  THREE("memory of a list of three", 3, 112),
  KEYED("memory of a list of 17 under a key", 17, 300),
  DRAINED("memory of a queried list that is drained, for each row that it had", 0, 4);

  private static final CollectionFactory<Place, Places> WITH_KEY =
      DelegatingCollection.factory(Places.class).unique("code");

  final String description;
  final int mostBytes;
  private final int size;

  Holding(String description, int size, int mostBytes) {
    this.description = description;
    this.size = size;
    this.mostBytes = mostBytes;
  }

  static Series of(Probe probe) {
    Holding held = valueOf(probe.what());
    List<Place> rows = Data.rows(probe.copies());
    boolean plain = probe.parameters().containsKey("contender");
    long bytes =
        held == DRAINED
            ? weigh(1, () -> drained(plain ? new ArrayList<>(rows) : Contenders.selfIndexed(rows)))
            : weigh(rows.size(), () -> held.filled(plain, rows));
    return new Series(List.of(bytes / (double) rows.size()), Double.NaN);
  }

  private List<Place> filled(boolean plain, List<Place> rows) {
    List<Place> list =
        plain
            ? new ArrayList<>()
            : this == KEYED ? WITH_KEY.create() : DelegatingCollection.create(Places.class);
    for (Place place : rows.subList(0, size)) {
      list.add(place);
    }
    return list;
  }

  private static List<Place> drained(List<Place> list) {
    while (!list.isEmpty()) {
      list.remove(list.size() - 1);
    }
    return list;
  }

  /** The bytes that are freed when so many lists are let go. */
  private static long weigh(int count, Supplier<List<Place>> make) {
    Object[] lists = new Object[count];
    Arrays.setAll(lists, unused -> make.get());
    try {
      long with = Footprint.liveBytes();
      Arrays.fill(lists, null);
      return Math.max(0, with - Footprint.liveBytes());
    } finally {
      Reference.reachabilityFence(lists);
    }
  }
}
