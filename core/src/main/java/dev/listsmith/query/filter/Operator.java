package dev.listsmith.query.filter;

import dev.listsmith.query.value.LikePattern;
import dev.listsmith.query.value.Range;
import java.util.List;

/** The table of operators. Each is defined here and nowhere else. */
public enum Operator {
  EQUALS(PropertyKind.ANYTHING, 1, "Equals", ""),
  LESS_THAN(PropertyKind.ORDERED, 1, "LessThan", "Before"),
  LESS_THAN_EQUAL(PropertyKind.ORDERED, 1, "LessThanEqual"),
  GREATER_THAN(PropertyKind.ORDERED, 1, "GreaterThan", "After"),
  GREATER_THAN_EQUAL(PropertyKind.ORDERED, 1, "GreaterThanEqual"),
  BETWEEN(PropertyKind.ORDERED, 2, "Between"),
  IN(PropertyKind.ANYTHING, 1, "In"),
  NULL(PropertyKind.ANYTHING, 0, "Null"),
  TRUE(PropertyKind.BOOLEAN, 0, "True"),
  FALSE(PropertyKind.BOOLEAN, 0, "False"),
  EMPTY(PropertyKind.SIZED, 0, "Empty"),
  LIKE(PropertyKind.TEXT, 1, "Like"),
  STARTING_WITH(PropertyKind.TEXT, 1, "StartingWith", "StartsWith"),
  ENDING_WITH(PropertyKind.TEXT, 1, "EndingWith", "EndsWith"),
  CONTAINING(PropertyKind.TEXT_OR_MANY, 1, "Containing", "Contains"),
  MATCHES(PropertyKind.TEXT, 1, "Matches", "MatchesRegex", "Regex");

  private final PropertyKind domain;
  private final int arity;

  @SuppressWarnings("ImmutableEnumChecker") // made by List.of
  private final List<String> spellings;

  Operator(PropertyKind domain, int arity, String... spellings) {
    this.domain = domain;
    this.arity = arity;

    this.spellings = List.of(spellings);
  }

  public int arity() {
    return arity;
  }

  public List<String> spellings() {
    return spellings;
  }

  public String spelling() {
    return spellings.get(0);
  }

  PropertyKind domain() {
    return domain;
  }

  Matcher matcher(Operands operands) {
    return switch (this) {
      case EQUALS -> Matchers.equalTo(operands);
      case LESS_THAN ->
          RangeMatchers.within(operands, new Range(null, false, operands.bound(0), false));
      case LESS_THAN_EQUAL ->
          RangeMatchers.within(operands, new Range(null, false, operands.bound(0), true));
      case GREATER_THAN ->
          RangeMatchers.within(operands, new Range(operands.bound(0), false, null, false));
      case GREATER_THAN_EQUAL ->
          RangeMatchers.within(operands, new Range(operands.bound(0), true, null, false));
      case BETWEEN ->
          RangeMatchers.within(
              operands, new Range(operands.bound(0), true, operands.bound(1), true));
      case IN -> Matchers.oneOf(operands);
      case NULL -> Matchers.NULL;
      case TRUE -> new Matchers.Same(true);
      case FALSE -> new Matchers.Same(false);
      case EMPTY -> Matchers.EMPTY;
      case LIKE -> operands.onText(new LikePattern(operands.text())::matches);
      case STARTING_WITH -> new Matchers.Prefix(operands.text(), operands.ignoreCase());
      case ENDING_WITH -> operands.onText(String::endsWith);
      case CONTAINING -> Matchers.containing(operands);
      case MATCHES -> Matchers.matching(operands);
    };
  }
}
