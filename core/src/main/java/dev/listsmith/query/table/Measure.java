package dev.listsmith.query.table;

import dev.listsmith.query.property.Path;
import dev.listsmith.query.value.Values;
import org.jspecify.annotations.Nullable;

/** What a tally knows about each group of elements. */
public enum Measure {
  /** It waits longer than a hash index, which may give the count too, and serves other queries. */
  COUNT("count", 64),
  /** Serves an average too. */
  SUM("sum of ", 48),
  MIN("minimum of ", 56),
  MAX("maximum of ", 56),
  /** How many have each value of a property. To read the elements for that is slow as well. */
  COUNT_PER("count per ", 16);

  private final String words;
  private final int readsForARow;

  Measure(String words, int readsForARow) {
    this.words = words;
    this.readsForARow = readsForARow;
  }

  Price price() {
    return new Price(readsForARow, 0);
  }

  /** Whether the answer needs the member that {@link #compare} puts first. */
  boolean needsFirst() {
    return this != COUNT && this != SUM;
  }

  /** Its name in an explanation, with the property that it measures. */
  String describe(@Nullable Path measured) {
    return measured == null ? words : words + measured;
  }

  /** Whether an element counts although it has no value to measure. */
  boolean countsNulls() {
    return this == COUNT || this == COUNT_PER;
  }

  /** Orders the members of a group, so that the one whose value is asked for comes first. */
  int compare(Entry a, Entry b, RowNumbers rows) {
    int byValue =
        switch (this) {
          case MIN -> Values.compare(a.value, b.value);
          case MAX -> Values.compare(b.value, a.value);
          case COUNT, SUM, COUNT_PER -> 0;
        };
    return byValue != 0 ? byValue : Long.compare(rows.rank(a.row), rows.rank(b.row));
  }
}
