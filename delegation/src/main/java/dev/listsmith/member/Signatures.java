package dev.listsmith.member;

import dev.listsmith.query.reflect.TypeRef;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The parameters and the return type of a method: as a subtype sees them, erased, and in words. */
public final class Signatures {
  private Signatures() {}

  /** The return type, with the type arguments that {@code type} gives to the method's class. */
  public static TypeRef returnOf(Method method, TypeRef type) {
    return type.resolve(method.getGenericReturnType(), method.getDeclaringClass());
  }

  /** The parameters, with the type arguments that {@code type} gives to the method's class. */
  public static List<TypeRef> parametersOf(Method method, TypeRef type) {
    List<TypeRef> parameters = new ArrayList<>();
    for (Type parameter : method.getGenericParameterTypes()) {
      parameters.add(type.resolve(parameter, method.getDeclaringClass()));
    }
    return parameters;
  }

  public static MethodType erasure(Method method) {
    return MethodType.methodType(method.getReturnType(), method.getParameterTypes());
  }

  /** As a message names a method: {@code findByYear(int)}. */
  public static String describe(Method method) {
    return method.getName() + describe(method.getParameterTypes());
  }

  public static String describe(Class<?>[] parameters) {
    StringJoiner names = new StringJoiner(", ", "(", ")");
    for (Class<?> parameter : parameters) {
      names.add(parameter.getSimpleName());
    }
    return names.toString();
  }
}
