package dev.listsmith.query.filter;

import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Conversion;
import dev.listsmith.query.value.Values;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names the operator that was probably meant, when one value is given for many or many for one. A
 * hint is given only where the same argument would fit that operator. On a map, it shows the path
 * to one key.
 */
final class OperatorHints {
  private OperatorHints() {}

  /** A sentence to end a refusal with, or nothing. */
  static String forArgument(Filter.Clause clause, TypeRef property, @Nullable Object argument) {
    Operator operator = clause.operator();
    TypeRef member = property.content();
    String not = clause.negated() ? "Not" : "";
    if (operator == Operator.EQUALS && allFit(argument, property)) {
      return " To match "
          + (clause.negated() ? "none" : "any")
          + " of several values, use "
          + not
          + "In.";
    } else if (operator == Operator.EQUALS && member != null && fits(argument, member)) {
      return " To look for a member, use " + not + "Containing.";
    } else if (operator == Operator.CONTAINING && member != null && allFit(argument, member)) {
      return " To look for several members, use " + not + "In.";
    }
    return forMap(clause, property);
  }

  /** The advice for a query that takes a map for its keys or its values, or nothing. */
  static String forMap(Filter.Clause clause, TypeRef property) {
    return Map.class.isAssignableFrom(property.raw())
        ? " To test one key of a map, put it in the path: "
            + clause.path()
            + ".fr is the value under \"fr\", and is null if there is none."
        : "";
  }

  private static boolean allFit(@Nullable Object many, TypeRef type) {
    return many != null
        && (many instanceof Collection<?> || many.getClass().isArray())
        && Values.listOf(many).stream().allMatch(each -> fits(Optionals.unwrap(each), type));
  }

  private static boolean fits(@Nullable Object value, TypeRef type) {
    return value == null || Conversion.fitOrNull(value, type.boxed()) != null;
  }
}
