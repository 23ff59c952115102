package dev.listsmith.gson;

import com.google.gson.reflect.TypeToken;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds the element of an {@code Iterable}, with its type arguments. Gson's own way is internal.
 */
final class ElementTypes {
  private ElementTypes() {}

  /** {@code Object} if the type does not say. */
  static Type of(Type iterable) {
    Class<?> raw = TypeToken.get(iterable).getRawType();
    Map<Type, Type> arguments = new HashMap<>();
    if (iterable instanceof ParameterizedType parameterized) {
      for (int i = 0; i < raw.getTypeParameters().length; i++) {
        arguments.put(raw.getTypeParameters()[i], parameterized.getActualTypeArguments()[i]);
      }
    }
    if (raw == Iterable.class) {
      return substitute(raw.getTypeParameters()[0], arguments);
    }
    Type parent =
        Stream.concat(
                Stream.ofNullable(raw.getGenericSuperclass()),
                Stream.of(raw.getGenericInterfaces()))
            .filter(each -> Iterable.class.isAssignableFrom(TypeToken.get(each).getRawType()))
            .findFirst()
            .orElseThrow();
    return of(substitute(parent, arguments));
  }

  private static Type substitute(Type type, Map<Type, Type> arguments) {
    if (type instanceof TypeVariable<?> variable) {
      Type given = arguments.get(variable);
      Class<?> bound = TypeToken.get(variable.getBounds()[0]).getRawType();
      // An argument such as ? says less than the variable's bound does.
      return given != null && bound.isAssignableFrom(TypeToken.get(given).getRawType())
          ? substitute(given, Map.of())
          : bound;
    } else if (type instanceof WildcardType wildcard) {
      return substitute(wildcard.getUpperBounds()[0], arguments);
    } else if (type instanceof GenericArrayType array) {
      return TypeToken.getArray(substitute(array.getGenericComponentType(), arguments)).getType();
    } else if (type instanceof ParameterizedType parameterized && hasVariable(type)) {
      Class<?> raw = TypeToken.get(type).getRawType();
      Type[] given = parameterized.getActualTypeArguments().clone();
      for (int i = 0; i < given.length; i++) {
        TypeVariable<?> variable = raw.getTypeParameters()[i];
        given[i] = substitute(variable, Map.of(variable, substitute(given[i], arguments)));
      }
      return TypeToken.getParameterized(raw, given).getType();
    }
    return type;
  }

  /** A type that has none is passed on as the user wrote it, wildcards and all. */
  private static boolean hasVariable(Type type) {
    if (type instanceof ParameterizedType parameterized) {
      return Stream.of(parameterized.getActualTypeArguments()).anyMatch(ElementTypes::hasVariable);
    } else if (type instanceof WildcardType wildcard) {
      return hasVariable(wildcard.getUpperBounds()[0]);
    } else if (type instanceof GenericArrayType array) {
      return hasVariable(array.getGenericComponentType());
    }
    return type instanceof TypeVariable<?>;
  }
}
