package dev.listsmith.benchmarks.sweep;

import dev.listsmith.benchmarks.sweep.model.ElementKind;
import dev.listsmith.benchmarks.sweep.model.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** One shape, asked in one way, of one kind and number of elements. */
record Cell(Entry entry, Way way, ElementKind kind, Size size) {
  /** The cells whose names hold a match of the pattern, in the order in which they are measured. */
  static List<Cell> matching(Pattern pattern) {
    List<Cell> cells = new ArrayList<>();
    for (Entry entry : Entry.all()) {
      for (ElementKind kind : ElementKind.values()) {
        for (Size size : Size.values()) {
          entry.ways().stream()
              .filter(way -> way != Way.HAND)
              .map(way -> new Cell(entry, way, kind, size))
              .filter(cell -> pattern.matcher(cell.name()).find())
              .forEach(cells::add);
        }
      }
    }
    return cells;
  }

  /** Such as {@code Texts: like/where/beans/1000}. */
  String name() {
    return entry.name() + ("/" + way + "/" + kind + "/").toLowerCase(Locale.ROOT) + size.label;
  }
}
