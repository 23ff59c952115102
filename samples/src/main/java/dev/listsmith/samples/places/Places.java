package dev.listsmith.samples.places;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A directory from region to province to city to barangay. */
@Unique("code")
interface Places extends DelegatingCollection<Place, Places> {
  @Invariant("a place has a name")
  static boolean hasName(Place place) {
    return !place.name().isBlank();
  }

  Optional<Place> findByCodeAndLevelLessThan(@Nullable Long code, Place.Level level);

  Places findAllByParentCodeIsNull();

  Places findAllByParentCodeIn(List<Long> parentCodes);

  Places findAllByNameIgnoreCase(String name);

  List<Long> codes();

  /**
   * What lies in the place that a path of names leads to, from a region down. No names give the
   * regions; a place with nothing in it gives itself; a wrong name gives nothing.
   */
  default Places browse(List<String> path) {
    Places here = findAllByParentCodeIsNull();
    Places named = here;
    for (String name : path) {
      named = here.findAllByNameIgnoreCase(name);
      here = findAllByParentCodeIn(named.codes());
    }
    return here.isEmpty() ? named : here;
  }

  /** The places that contain one, the smallest first. */
  default List<Place> around(Place place) {
    List<Place> larger = new ArrayList<>();
    // Each step goes up a level, so a file whose parents form a circle cannot make this loop.
    findByCodeAndLevelLessThan(place.parentCode(), place.level())
        .ifPresent(
            parent -> {
              larger.add(parent);
              larger.addAll(around(parent));
            });
    return larger;
  }
}
