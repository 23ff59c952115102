package dev.listsmith.declare;

import dev.listsmith.query.plan.Ordering;
import dev.listsmith.query.property.Path;
import dev.listsmith.rule.RuleSite;
import java.util.List;
import java.util.Set;

/** Where a rule's annotation stands, on a type or on a method. */
record AnnotationSite(Place place, PropertyPaths known, Set<String> indexedPaths)
    implements RuleSite {
  @Override
  public List<Path> paths(String... dotted) {
    return known.resolve(place, List.of(dotted));
  }

  @Override
  public Path orderedPath(String dotted) {
    Path path = known.faults().attempt(place, () -> Ordering.sortable(known.schema().path(dotted)));
    return path != null ? path : Path.ELEMENT; // which fits any other, and so adds no second fault
  }

  @Override
  public Path itself() {
    return Path.itself(known.schema().element());
  }

  @Override
  public void fault(String reason) {
    known.faults().add(place, reason);
  }
}
