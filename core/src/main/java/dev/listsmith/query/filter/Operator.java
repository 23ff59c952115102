package dev.listsmith.query.filter;

import dev.listsmith.query.filter.Comparison.End;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Values;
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

  /** Whether its matchers mostly give {@linkplain Matcher#keys keys} for a hash index. */
  public boolean looksUpKeys() {
    return this == EQUALS || this == IN || this == NULL || this == TRUE || this == FALSE;
  }

  /** Whether its matchers may give a {@linkplain Matcher#range range} for a sorted index. */
  public boolean looksUpRange() {
    return domain == PropertyKind.ORDERED || this == STARTING_WITH || this == LIKE;
  }

  /** Whether it compares its arguments with the members of a property of this class. */
  boolean comparesMembersOf(Class<?> property) {
    return (this == CONTAINING || this == IN) && Values.isMany(property);
  }

  PropertyKind domain() {
    return domain;
  }

  /** It is made when asked for, so that a program loads only the operators that it uses. */
  private Meaning meaning() {
    return switch (this) {
      case EQUALS -> new Equality();
      case LESS_THAN -> new Comparison(End.NONE, End.EXCLUDED);
      case LESS_THAN_EQUAL -> new Comparison(End.NONE, End.INCLUDED);
      case GREATER_THAN -> new Comparison(End.EXCLUDED, End.NONE);
      case GREATER_THAN_EQUAL -> new Comparison(End.INCLUDED, End.NONE);
      case BETWEEN -> new Comparison(End.INCLUDED, End.INCLUDED);
      case IN -> new Membership();
      case NULL -> new Meaning.Fixed(Matchers.NULL);
      case TRUE -> new Meaning.Fixed(new Matchers.Truth(true));
      case FALSE -> new Meaning.Fixed(new Matchers.Truth(false));
      case EMPTY -> new Meaning.Fixed(new Matchers.Empty());
      case LIKE -> TextSearch.LIKE;
      case STARTING_WITH -> TextSearch.PREFIX;
      case ENDING_WITH -> TextSearch.SUFFIX;
      case CONTAINING -> new Containment();
      case MATCHES -> new Regex();
    };
  }

  Matcher matcher(Operands operands) {
    return meaning().matcher(operands);
  }

  Meaning.Binder binder(TypeRef property, boolean ignoreCase) {
    return property.raw() == Object.class
        ? Meaning.Binder.NONE
        : meaning().binder(property, ignoreCase);
  }
}
