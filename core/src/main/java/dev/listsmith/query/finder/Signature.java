package dev.listsmith.query.finder;

import dev.listsmith.query.Sort;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.TypeRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a query before it runs.
 *
 * @param parameters null for an undeclared call
 * @param returned null for an undeclared call, whose name decides
 * @param arity the number of arguments before any trailing sorts
 */
public record Signature(
    String name, @Nullable List<TypeRef> parameters, @Nullable TypeRef returned, int arity) {

  public static Signature declared(String name, List<TypeRef> parameters, TypeRef returned) {
    int arity = parameters.size();
    while (arity > 0 && isSort(parameters.get(arity - 1).raw())) {
      arity--;
    }
    return new Signature(name, parameters, returned, arity);
  }

  public static Signature undeclared(String name, int arity) {
    return new Signature(name, null, null, arity);
  }

  public static boolean isSort(Class<?> type) {
    return type == Sort.class || type == Sort[].class;
  }

  boolean isDeclared() {
    return returned != null;
  }

  boolean takesSorts() {
    return parameters != null && parameters.size() > arity;
  }

  TypeRef returnedOr(TypeRef undeclared) {
    return returned == null ? undeclared : returned;
  }

  Mismatch cannotReturn(String instead) {
    return new Mismatch("cannot return " + returned + ". Declare " + instead + ".");
  }
}
