package dev.listsmith.declare;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Asks of a forward what the compiler would ask if it were written by hand. */
record ForwardCheck(Method method, TypeRef type, Method target, TypeRef receiver) {
  /**
   * Whether the method returns {@code this}, since it cannot return what its target does.
   *
   * @param mayBeFluent if not, that is a fault
   */
  boolean returnsThis(boolean mayBeFluent) {
    checkTypeArguments();
    checkExceptions();
    TypeRef wanted = Signatures.returnOf(method, type);
    TypeRef given = Signatures.returnOf(target, receiver);
    if (wanted.raw() == void.class
        || (given.raw() != void.class
            && Overloads.isAssignable(given.raw(), wanted.raw(), true)
            && holdSame(wanted, given))) {
      return false;
    } else if (mayBeFluent && standsFor(wanted, type)) {
      return true;
    }
    throw new Mismatch(
        "cannot return "
            + wanted
            + ", since "
            + target.getName()
            + " gives "
            + given
            + ". Declare that"
            + (mayBeFluent ? ", or " + type.raw().getSimpleName() + " to return this." : "."));
  }

  /**
   * Whether a return type means the declared type: it is that, or a supertype other than the JDK's.
   */
  static boolean standsFor(TypeRef returned, TypeRef type) {
    return !Classes.isJdk(returned.raw()) && returned.raw().isAssignableFrom(type.raw());
  }

  private static boolean holdSame(TypeRef wanted, TypeRef given) {
    TypeRef seenAs = Objects.requireNonNullElse(given.as(wanted.raw()), given);
    return IntStream.range(0, wanted.arguments().size())
        .allMatch(i -> mayAccept(wanted.argument(i), seenAs.argument(i)));
  }

  /** {@code Object} may stand for a variable or a wildcard, so it gets the benefit of the doubt. */
  private static boolean mayAccept(TypeRef wanted, TypeRef given) {
    return given.raw() == Object.class || wanted.accepts(given);
  }

  private void checkTypeArguments() {
    List<TypeRef> given = Signatures.parametersOf(method, type);
    Type[] wanted = target.getGenericParameterTypes();
    for (int i = 0; i < wanted.length; i++) {
      if (wanted[i] instanceof ParameterizedType generic) {
        TypeRef seenAs =
            Objects.requireNonNullElse(
                given.get(i).as((Class<?>) generic.getRawType()), TypeRef.OBJECT);
        Type[] arguments = generic.getActualTypeArguments();
        for (int j = 0; j < arguments.length; j++) {
          checkTypeArgument(given.get(i), seenAs.argument(j), arguments[j]);
        }
      }
    }
  }

  private void checkTypeArgument(TypeRef parameter, TypeRef given, Type written) {
    Type[] lower = written instanceof WildcardType open ? open.getLowerBounds() : new Type[0];
    TypeRef wanted =
        receiver.resolve(lower.length > 0 ? lower[0] : written, target.getDeclaringClass());
    // Under "super", a variable of the method itself may be anything below its bound.
    boolean fits =
        lower.length == 0
            ? mayAccept(wanted, given)
            : mayAccept(given, wanted)
                || List.<Type>of(target.getTypeParameters()).contains(lower[0]);
    if (!fits) {
      throw new Mismatch(
          target.getName()
              + " cannot take "
              + parameter
              + ". Declare "
              + wanted
              + " in place of "
              + given
              + ".");
    }
  }

  private void checkExceptions() {
    for (Type written : target.getGenericExceptionTypes()) {
      if (written instanceof Class<?> thrown
          && !RuntimeException.class.isAssignableFrom(thrown)
          && !Error.class.isAssignableFrom(thrown)
          && Arrays.stream(method.getExceptionTypes())
              .noneMatch(declared -> declared.isAssignableFrom(thrown))) {
        throw new Mismatch(
            target.getName()
                + " may throw a checked exception. Add \"throws "
                + thrown.getSimpleName()
                + "\".");
      }
    }
  }
}
