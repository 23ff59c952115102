package dev.listsmith.declare;

import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import java.util.List;
import java.util.Objects;

/**
 * Resolves the dotted paths that an annotation or a setting names, and notes those that are wrong.
 */
public record PropertyPaths(Schema schema, Faults faults) {
  /** The paths that exist. Each other one is a fault, and so is naming none. */
  public List<Path> resolve(Place place, List<String> dotted) {
    return resolve(place, dotted, false);
  }

  private List<Path> resolve(Place place, List<String> dotted, boolean forConditions) {
    if (dotted.isEmpty()) {
      faults.add(place, "it names no property. Name one, or remove it.");
    }
    return dotted.stream()
        .map(
            path ->
                faults.attempt(
                    place, () -> forConditions ? schema.conditionPath(path) : schema.path(path)))
        .filter(Objects::nonNull)
        .toList();
  }

  /** As {@link #resolve}, but each as text again, the way that its class spells it. */
  List<String> spell(Place place, List<String> dotted) {
    return resolve(place, dotted).stream().map(Path::toString).toList();
  }

  /** As {@link #spell}, for paths that may go through collections, as those of conditions may. */
  List<String> spellForConditions(Place place, List<String> dotted) {
    return resolve(place, dotted, true).stream().map(Path::toString).toList();
  }
}
