package dev.listsmith.query.filter;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Conversion;
import dev.listsmith.query.value.Values;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Checks the declared parameters of a finder against its clauses. */
public final class Parameters {
  private Parameters() {}

  /** Why so many arguments do not fit a filter. */
  public static Mismatch wrongCount(ResolvedFilter filter, int found) {
    StringJoiner needs = new StringJoiner(" and ").setEmptyValue("the name takes no arguments");
    for (Node.Leaf leaf : filter.leaves()) {
      Operator operator = leaf.clause().operator();
      needs.add(
          operator.spelling()
              + " needs "
              + Words.count(operator.arity(), "argument")
              + " for "
              + leaf.path());
    }
    return new Mismatch(needs + ", found " + found + ".");
  }

  public static void check(ResolvedFilter filter, List<TypeRef> parameters) {
    if (parameters.size() != filter.arity()) {
      throw wrongCount(filter, parameters.size());
    }
    for (Node.Leaf leaf : filter.leaves()) {
      for (int i = 0; i < leaf.clause().arity(); i++) {
        check(leaf, parameters.get(leaf.firstArgument() + i).withoutOptional());
      }
    }
    filter.declare(parameters);
  }

  private static void check(Node.Leaf leaf, TypeRef given) {
    Operator operator = leaf.clause().operator();
    TypeRef property = leaf.path().type();
    String needs = property.toString();
    boolean fits = related(property, given);
    if (operator == Operator.IN) {
      TypeRef member = Values.isMany(property.raw()) ? property.content() : null;
      needs =
          "a collection, an array or varargs of "
              + (member == null ? "" : member + " or of ")
              + property;
      fits = holdsValuesOf(property, given) || (member != null && holdsValuesOf(member, given));
    } else if (operator == Operator.EQUALS) {
      TypeRef predicate = given.as(Predicate.class);
      fits |=
          given.raw() == Pattern.class
              || given.raw() == Class.class
              || (predicate != null && related(property, predicate.argument(0)));
    } else if (operator.domain() == PropertyKind.TEXT_OR_MANY && Values.isMany(property.raw())) {
      TypeRef member = Objects.requireNonNull(property.content());
      needs = member.toString();
      fits = related(member, given);
    } else if (operator.domain() != PropertyKind.ORDERED) {
      if (operator.domain() == PropertyKind.TEXT) {
        needs = "text";
        fits = Conversion.related(CharSequence.class, given.boxed());
      }
      fits |= given.boxed() == (operator == Operator.MATCHES ? Pattern.class : Character.class);
    }
    if (!fits) {
      String hint = OperatorHints.forMap(leaf.clause(), property);
      if (operator == Operator.EQUALS && holdsValuesOf(property, given)) {
        hint =
            leaf.clause().negated()
                ? " To match none of several values, put In after Not."
                : " To match any of several values, put In after the property.";
      }
      throw new Mismatch(
          operator.spelling()
              + " needs "
              + needs
              + " for "
              + leaf.path()
              + ", found "
              + given
              + "."
              + hint);
    }
  }

  /** A type variable may have several bounds, and any of them may be the one that fits. */
  private static boolean related(TypeRef a, TypeRef b) {
    for (Class<?> one : a.classes()) {
      for (Class<?> other : b.classes()) {
        if (Conversion.related(one, other)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean holdsValuesOf(TypeRef property, TypeRef given) {
    TypeRef content = given.content();
    return content != null && related(property, content.withoutOptional());
  }
}
