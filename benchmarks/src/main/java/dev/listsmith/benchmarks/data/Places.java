package dev.listsmith.benchmarks.data;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import java.util.Optional;

/** The declared type. It says nothing about indexes. */
public interface Places extends DelegatingCollection<Place, Places> {
  @Invariant("a place has a name")
  static boolean isNamed(Place place) {
    return place.isNamed();
  }

  Optional<Place> findByCode(int code);

  Places findByName(String name);

  Places findByParentCodeBetween(int low, int high);
}
