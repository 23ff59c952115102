package dev.listsmith.benchmarks.sweep;

import dev.listsmith.benchmarks.sweep.model.Way;
import dev.listsmith.benchmarks.sweep.shapes.Aggregates;
import dev.listsmith.benchmarks.sweep.shapes.Changes;
import dev.listsmith.benchmarks.sweep.shapes.Combinators;
import dev.listsmith.benchmarks.sweep.shapes.Equalities;
import dev.listsmith.benchmarks.sweep.shapes.Filters;
import dev.listsmith.benchmarks.sweep.shapes.ListChanges;
import dev.listsmith.benchmarks.sweep.shapes.Logic;
import dev.listsmith.benchmarks.sweep.shapes.Ranges;
import dev.listsmith.benchmarks.sweep.shapes.Reads;
import dev.listsmith.benchmarks.sweep.shapes.Settled;
import dev.listsmith.benchmarks.sweep.shapes.Shape;
import dev.listsmith.benchmarks.sweep.shapes.Sorts;
import dev.listsmith.benchmarks.sweep.shapes.Texts;
import dev.listsmith.benchmarks.sweep.shapes.Verbs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Where a shape is written down, so that a copy of it can be made. */
record Entry(Class<?> group, int index, String name, List<Way> ways) {
  static List<Entry> all() {
    List<Supplier<List<Shape>>> groups =
        List.of(
            new Equalities(),
            new Ranges(),
            new Texts(),
            new Logic(),
            new Verbs(),
            new Sorts(),
            new Aggregates(),
            new Filters(),
            new Combinators(),
            new Reads(),
            new ListChanges(),
            new Changes(),
            new Settled());
    List<Entry> entries = new ArrayList<>();
    for (Supplier<List<Shape>> group : groups) {
      String prefix = group.getClass().getSimpleName() + ": ";
      List<Shape> shapes = group.get();
      for (int i = 0; i < shapes.size(); i++) {
        entries.add(
            new Entry(group.getClass(), i, prefix + shapes.get(i).name(), shapes.get(i).ways()));
      }
    }
    return entries;
  }
}
