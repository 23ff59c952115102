package dev.listsmith.benchmarks.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The list and the three maps that one would keep by hand. */
public final class HandKept {
  private static final int DEFAULT_CAPACITY = 16;

  public final List<Place> list;
  public final Map<Integer, Place> byCode;
  public final Map<String, List<Place>> byName;
  public final NavigableMap<Integer, List<Place>> byParent = new TreeMap<>();

  public HandKept(List<Place> rows) {
    this(rows, DEFAULT_CAPACITY);
  }

  public HandKept(List<Place> rows, int capacity) {
    byCode = new HashMap<>(capacity);
    byName = new HashMap<>(capacity);
    list = new ArrayList<>(rows);
    for (Place place : list) {
      place.requireNamed();
      byCode.put(place.code(), place);
      byName.computeIfAbsent(place.name(), name -> new ArrayList<>()).add(place);
      if (place.parentCode() != null) {
        byParent.computeIfAbsent(place.parentCode(), parent -> new ArrayList<>()).add(place);
      }
    }
  }
}
