package dev.listsmith.rule;

import dev.listsmith.KeepLast;
import dev.listsmith.NoOverlap;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.BiFunction;

/**
 * An annotation on a type that declares a rule, and how to read it. Reading must run none of the
 * user's code, since the annotation processor does it too.
 */
public record RuleKind<A extends Annotation>(
    Class<A> annotation, BiFunction<A, RuleSite, ListRule> reader) {
  /** In the order in which their rules run. */
  public static final List<RuleKind<?>> ALL =
      List.of(
          new RuleKind<>(Unique.class, UniqueKey::read),
          new RuleKind<>(NoOverlap.class, RangeRule::read),
          new RuleKind<>(SortedBy.class, SortOrder::read),
          new RuleKind<>(KeepLast.class, SizeRule::read));
}
