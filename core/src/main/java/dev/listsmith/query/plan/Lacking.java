package dev.listsmith.query.plan;

import dev.listsmith.query.table.Index;
import dev.listsmith.query.table.IndexSpec;
import dev.listsmith.query.table.Indexes;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fetches indexes for one call, and notes those that it lacks, so that its work can earn them. */
final class Lacking implements Function<IndexSpec, @Nullable Index> {
  private final Table table;
  private List<IndexSpec> specs = List.of();

  Lacking(Table table) {
    this.table = table;
  }

  @Override
  public @Nullable Index apply(IndexSpec spec) {
    Index index = table.index(spec);
    if (index == null) {
      note(spec);
    }
    return index;
  }

  void note(IndexSpec spec) {
    for (IndexSpec known : specs) {
      if (known.isSameAs(spec)) {
        return;
      }
    }
    if (table.mayIndex(spec)) {
      specs = specs.isEmpty() ? new ArrayList<>(2) : specs;
      specs.add(spec);
    }
  }

  boolean isEmpty() {
    return specs.isEmpty();
  }

  /**
   * Shares the work of the call out among them, so that together they earn no more than it cost.
   *
   * @param listed how many rows a sorted index would have had to put in list order
   */
  void charge(long reads, int listed) {
    Indexes indexes = specs.isEmpty() ? null : table.indexesAt(table.size());
    for (int i = 0; indexes != null && i < specs.size(); i++) {
      long spared =
          reads - (specs.get(i).isSorted() ? (long) listed * IndexChooser.READS_TO_LIST : 0);
      if (spared > 0) {
        indexes.charge(specs.get(i), Math.max(1, spared / specs.size()));
      }
    }
  }
}
