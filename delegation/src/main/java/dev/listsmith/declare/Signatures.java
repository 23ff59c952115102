package dev.listsmith.declare;

import dev.listsmith.query.reflect.KotlinMethod;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.reflect.Unboxed;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The parameters and the return type of a method: as a subtype sees them, erased, and in words. */
public final class Signatures {
  private Signatures() {}

  /** The return type, with the type arguments that {@code type} gives to the method's class. */
  public static TypeRef returnOf(Method method, TypeRef type) {
    KotlinMethod source = KotlinMethod.of(method);
    return resolve(
        method.getGenericReturnType(), source == null ? null : source.result(), method, type);
  }

  /** The parameters, with the type arguments that {@code type} gives to the method's class. */
  public static List<TypeRef> parametersOf(Method method, TypeRef type) {
    List<TypeRef> parameters = new ArrayList<>();
    KotlinMethod source = KotlinMethod.of(method);
    for (Type parameter : method.getGenericParameterTypes()) {
      Unboxed unboxed = source == null ? null : source.parameters().get(parameters.size());
      parameters.add(resolve(parameter, unboxed, method, type));
    }
    return parameters;
  }

  private static TypeRef resolve(
      Type written, @Nullable Unboxed unboxed, Method method, TypeRef type) {
    return unboxed != null
        ? TypeRef.of(unboxed.valueClass())
        : type.resolve(written, method.getDeclaringClass());
  }

  static MethodType erasure(Method method) {
    return MethodType.methodType(method.getReturnType(), method.getParameterTypes());
  }

  /** As a message names a method: {@code findByYear(int)}. */
  public static String describe(Method method) {
    KotlinMethod source = KotlinMethod.of(method);
    return source == null
        ? method.getName() + describe(method.getParameterTypes())
        : source.name() + describe(source.boxedType().parameterArray());
  }

  public static String describe(Class<?>[] parameters) {
    StringJoiner names = new StringJoiner(", ", "(", ")");
    for (Class<?> parameter : parameters) {
      names.add(parameter.getSimpleName());
    }
    return names.toString();
  }
}
