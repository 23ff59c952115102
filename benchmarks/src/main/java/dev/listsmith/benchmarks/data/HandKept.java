package dev.listsmith.benchmarks.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The list and the three maps that one would keep by hand. */
public final class HandKept {
  public final List<Place> list;
  public final Map<Integer, Place> byCode = new HashMap<>();
  public final Map<String, List<Place>> byName = new HashMap<>();
  public final NavigableMap<Integer, List<Place>> byParent = new TreeMap<>();

  public HandKept(List<Place> rows) {
    list = new ArrayList<>(rows);
    for (Place place : list) {
      if (!place.isNamed()) {
        throw new IllegalArgumentException("a place has a name");
      }
      byCode.put(place.code(), place);
      byName.computeIfAbsent(place.name(), name -> new ArrayList<>()).add(place);
      if (place.parentCode() != null) {
        byParent.computeIfAbsent(place.parentCode(), parent -> new ArrayList<>()).add(place);
      }
    }
  }
}
