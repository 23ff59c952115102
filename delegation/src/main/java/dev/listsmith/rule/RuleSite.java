package dev.listsmith.rule;

import dev.listsmith.query.property.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The place where a rule's annotation stands, as the rule needs it to read that annotation. */
public interface RuleSite {
  /** The element's properties that some dotted paths name. Each that names none is a fault. */
  List<Path> paths(String... dotted);

  /** One path, which is a fault unless its values have an order. */
  Path orderedPath(String dotted);

  /** The path of no steps, which gives the element. */
  Path itself();

  /** The paths that are promised not to change. */
  Set<String> indexedPaths();

  /** Notes what is wrong, and what to do. The type is then refused, so its rules never run. */
  void fault(String reason);

  static String inWords(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(" and "));
  }
}
