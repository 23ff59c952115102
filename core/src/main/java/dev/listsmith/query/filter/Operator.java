package dev.listsmith.query.filter;

import dev.listsmith.query.value.LikePattern;
import dev.listsmith.query.value.Range;
import java.util.List;
import java.util.function.Function;

/** The table of operators. Each is defined here and nowhere else. */
public enum Operator {
  EQUALS(PropertyKind.ANYTHING, 1, Matchers::equalTo, "Equals", ""),
  LESS_THAN(
      PropertyKind.ORDERED,
      1,
      a -> RangeMatchers.within(a, new Range(null, false, a.bound(0), false)),
      "LessThan",
      "Before"),
  LESS_THAN_EQUAL(
      PropertyKind.ORDERED,
      1,
      a -> RangeMatchers.within(a, new Range(null, false, a.bound(0), true)),
      "LessThanEqual"),
  GREATER_THAN(
      PropertyKind.ORDERED,
      1,
      a -> RangeMatchers.within(a, new Range(a.bound(0), false, null, false)),
      "GreaterThan",
      "After"),
  GREATER_THAN_EQUAL(
      PropertyKind.ORDERED,
      1,
      a -> RangeMatchers.within(a, new Range(a.bound(0), true, null, false)),
      "GreaterThanEqual"),
  BETWEEN(
      PropertyKind.ORDERED,
      2,
      a -> RangeMatchers.within(a, new Range(a.bound(0), true, a.bound(1), true)),
      "Between"),
  IN(PropertyKind.ANYTHING, 1, Matchers::oneOf, "In"),
  NULL(PropertyKind.ANYTHING, 0, a -> Matchers.NULL, "Null"),
  TRUE(PropertyKind.BOOLEAN, 0, a -> new Matchers.Same(true), "True"),
  FALSE(PropertyKind.BOOLEAN, 0, a -> new Matchers.Same(false), "False"),
  EMPTY(PropertyKind.SIZED, 0, a -> Matchers.EMPTY, "Empty"),
  LIKE(PropertyKind.TEXT, 1, a -> a.onText(new LikePattern(a.text())::matches), "Like"),
  STARTING_WITH(
      PropertyKind.TEXT,
      1,
      a -> new Matchers.Prefix(a.text(), a.ignoreCase()),
      "StartingWith",
      "StartsWith"),
  ENDING_WITH(PropertyKind.TEXT, 1, a -> a.onText(String::endsWith), "EndingWith", "EndsWith"),
  CONTAINING(PropertyKind.TEXT_OR_MANY, 1, Matchers::containing, "Containing", "Contains"),
  MATCHES(PropertyKind.TEXT, 1, Matchers::matching, "Matches", "MatchesRegex", "Regex");

  private final PropertyKind domain;
  private final int arity;

  @SuppressWarnings("ImmutableEnumChecker") // stateless lambdas
  private final Function<Operands, Matcher> meaning;

  @SuppressWarnings("ImmutableEnumChecker") // made by List.of
  private final List<String> spellings;

  Operator(
      PropertyKind domain, int arity, Function<Operands, Matcher> meaning, String... spellings) {
    this.domain = domain;
    this.arity = arity;
    this.meaning = meaning;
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
    return meaning.apply(operands);
  }
}
