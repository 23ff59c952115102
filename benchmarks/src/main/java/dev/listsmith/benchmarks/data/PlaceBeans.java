package dev.listsmith.benchmarks.data;

import dev.listsmith.DelegatingCollection;

/** The declared type for scans. */
public interface PlaceBeans extends DelegatingCollection<PlaceBean, PlaceBeans> {
  PlaceBeans findByLevelAndNameStartingWith(Place.Level level, String prefix);
}
