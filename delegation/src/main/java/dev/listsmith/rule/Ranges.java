package dev.listsmith.rule;

import dev.listsmith.NoOverlap;
import dev.listsmith.query.plan.ColumnReader;
import dev.listsmith.query.plan.Holders;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.Members;
import dev.listsmith.query.value.Conversion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one {@code @NoOverlap} reads the range of an element, and its group.
 *
 * @param holders finds a group; null if the whole list is one
 */
record Ranges(
    ColumnReader from, ColumnReader to, boolean inclusive, When when, @Nullable Holders holders) {

  /** The key of the one group, where there are no paths. */
  private static final Object ALL = "all";

  static Ranges read(NoOverlap declared, Groups groups, RuleSite site) {
    Path from = site.orderedPath(declared.from());
    Path to = site.orderedPath(declared.to());
    if (!Conversion.related(from.type().boxed(), to.type().boxed())) {
      site.fault(
          from
              + " is of type "
              + from.type()
              + " and "
              + to
              + " of type "
              + to.type()
              + ", which cannot be compared. Name two properties of one kind.");
    } else if (declared.from().equals(declared.to()) && !declared.inclusive()) {
      site.fault(
          "from and to are the same, so each range is empty. Name another end, or use @Unique.");
    }
    return new Ranges(
        ColumnReader.shared(from),
        ColumnReader.shared(to),
        declared.inclusive(),
        When.read(declared.when(), site),
        groups.holders());
  }

  Ranges direct() {
    return new Ranges(
        from.direct(),
        to.direct(),
        inclusive,
        when.direct(),
        holders == null ? null : holders.direct());
  }

  /** Null if the rule ignores the element, or a wrapped list holds a null. */
  @Nullable Span of(@Nullable Object element) {
    return element != null && when.holdsFor(element)
        ? new Span(from.read(element), to.read(element), inclusive)
        : null;
  }

  /** Null if the element is in no group. */
  @Nullable Object groupOf(Object element) {
    return holders == null ? ALL : holders.key().of(element);
  }

  /** The group of one of a list's elements; null if it is in none. */
  @Nullable Members groupIn(List<Object> list, Object element) {
    return holders == null ? Members.all(list) : holders.membersLike(element, list);
  }
}
