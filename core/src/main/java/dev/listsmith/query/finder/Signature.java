package dev.listsmith.query.finder;

import dev.listsmith.query.Sort;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.TypeRef;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a query before it runs.
 *
 * @param parameters null for an undeclared call
 * @param returned null for an undeclared call, whose name decides
 * @param arity the number of arguments before any trailing sorts
 * @param endsWithSorts whether there may be such sorts, among its parameters or in one call
 */
public record Signature(
    String name,
    @Nullable List<TypeRef> parameters,
    @Nullable TypeRef returned,
    int arity,
    boolean endsWithSorts) {

  public static Signature declared(String name, List<TypeRef> parameters, TypeRef returned) {
    int arity = parameters.size();
    while (arity > 0 && isSort(parameters.get(arity - 1).raw())) {
      arity--;
    }
    return new Signature(name, parameters, returned, arity, arity < parameters.size());
  }

  public static Signature undeclared(String name, int arity) {
    return new Signature(name, null, null, arity, false);
  }

  static boolean isSort(Class<?> type) {
    return Sort.class.isAssignableFrom(type) || type == Sort[].class;
  }

  /** The part of an update's signature that is a finder's: all but the operator at its end. */
  Signature withoutOperator(TypeRef element) {
    if (parameters == null || returned == null) {
      throw Refusals.changeByName();
    }
    int last = parameters.size() - 1;
    TypeRef operator = last < 0 ? null : parameters.get(last).as(Function.class);
    // A wildcard reads as its upper bound, so Object gets the benefit of the doubt.
    if (operator == null
        || !operator.argument(0).accepts(element)
        || !(element.accepts(operator.argument(1)) || operator.argument(1).raw() == Object.class)) {
      throw new Mismatch(
          "an update ends with a parameter that makes the new element from the old. Add a UnaryOperator<"
              + element
              + ">.");
    }
    return declared(name, parameters.subList(0, last), returned);
  }

  /** The same parameters under another name and return type. */
  Signature as(String otherName, @Nullable TypeRef otherResult) {
    return new Signature(otherName, parameters, otherResult, arity, endsWithSorts);
  }

  boolean isDeclared() {
    return returned != null;
  }

  boolean takesSorts() {
    return parameters != null && endsWithSorts;
  }

  TypeRef returnedOr(TypeRef undeclared) {
    return returned == null ? undeclared : returned;
  }

  Mismatch cannotReturn(String instead) {
    return new Mismatch("cannot return " + returned + ". Declare " + instead + ".");
  }
}
