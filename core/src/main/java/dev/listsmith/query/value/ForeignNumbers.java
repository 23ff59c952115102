package dev.listsmith.query.value;

import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.TypeRef;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Numbers from outside the JDK, such as Guava's {@code UnsignedLong}. {@code Number} shows no more
 * of their value than a {@code double} or a {@code long} holds, so two different ones can look the
 * same. Two of one family, which is a class and its subclasses, are therefore compared by their own
 * {@code equals} and {@code compareTo}. Any other pair has only its values to go by.
 */
final class ForeignNumbers {
  /** Stands for "no family": the class does not override the method in question. */
  private static final Class<?> NONE = Number.class;

  private static final PerClass<Class<?>> EQUALITY = new PerClass<>(ForeignNumbers::findEquality);
  private static final PerClass<Class<?>> ORDER = new PerClass<>(ForeignNumbers::findOrder);
  private static final PerClass<Class<?>> HASHING =
      new PerClass<>(type -> firstToDeclare(type, "hashCode"));

  private ForeignNumbers() {}

  static boolean hasOwnOrder(Class<?> type) {
    return orderOf(type) != NONE;
  }

  /** Whether the class can tell its numbers apart, by {@code equals} or by {@code compareTo}. */
  static boolean comparesItself(Class<?> type) {
    return hasOwnOrder(type) || equalityOf(type) != NONE;
  }

  /** Whether the class's {@code hashCode} can be trusted to go with its {@code equals}. */
  static boolean hasOwnHash(Class<?> type) {
    return equalityOf(type) != NONE && HASHING.get(type) != NONE;
  }

  /** Whether two numbers are of one family, which says that they differ. */
  static boolean differ(Number a, Number b) {
    Class<?> family = equalityOf(a.getClass());
    if (family != NONE && family == equalityOf(b.getClass())) {
      return !a.equals(b);
    }
    return shareOrder(a, b) && compare(a, b) != 0;
  }

  /** The order of their family if they share one, and else that of their values. */
  @SuppressWarnings("unchecked") // a family is what its compareTo takes
  static int compare(Number a, Number b) {
    return shareOrder(a, b) ? ((Comparable<Object>) a).compareTo(b) : Numbers.compare(a, b);
  }

  /**
   * Orders two numbers that {@link #compare} ties. One {@code double} may tie with two numbers that
   * differ from each other, and a sort needs ties to be transitive.
   */
  static int breakTie(Number a, Number b) {
    Class<?> first = orderOf(a.getClass());
    Class<?> second = orderOf(b.getClass());
    return first == second ? 0 : first.getName().compareTo(second.getName());
  }

  /** The digits that a number prints, where they are those of its value; otherwise null. */
  static @Nullable BigDecimal digits(Number number) {
    return comparesItself(number.getClass())
            && Conversion.parse(String.valueOf(number), BigDecimal.class)
                instanceof BigDecimal printed
            && Math.abs(printed.scale()) <= Conversion.LONGEST_NUMBER
            && printed.doubleValue() == number.doubleValue()
        ? printed
        : null;
  }

  private static boolean shareOrder(Number a, Number b) {
    Class<?> family = orderOf(a.getClass());
    return family != NONE && family == orderOf(b.getClass());
  }

  private static Class<?> equalityOf(Class<?> type) {
    return Numbers.isStandard(type) ? NONE : EQUALITY.get(type);
  }

  private static Class<?> orderOf(Class<?> type) {
    return Numbers.isStandard(type) ? NONE : ORDER.get(type);
  }

  private static boolean isForeign(Class<?> type) {
    return Number.class.isAssignableFrom(type)
        && !Classes.isJdk(type)
        && !BigDecimal.class.isAssignableFrom(type)
        && !BigInteger.class.isAssignableFrom(type);
  }

  private static Class<?> findEquality(Class<?> type) {
    return firstToDeclare(type, "equals", Object.class);
  }

  /** The highest of a foreign class and its superclasses that overrides a method of Object. */
  private static Class<?> firstToDeclare(Class<?> type, String method, Class<?>... parameters) {
    Class<?> first = NONE;
    try {
      for (Class<?> each = type; isForeign(each); each = each.getSuperclass()) {
        first = each.getMethod(method, parameters).getDeclaringClass() == each ? each : first;
      }
    } catch (NoSuchMethodException e) {
      throw new LinkageError("Object." + method, e);
    }
    return first;
  }

  private static Class<?> findOrder(Class<?> type) {
    TypeRef comparable = isForeign(type) ? TypeRef.of(type).as(Comparable.class) : null;
    if (comparable == null || !comparable.argument(0).raw().isAssignableFrom(type)) {
      return NONE;
    }
    Class<?> family = type;
    while (Comparable.class.isAssignableFrom(family.getSuperclass())
        && comparable.argument(0).raw().isAssignableFrom(family.getSuperclass())) {
      family = family.getSuperclass();
    }
    return family;
  }
}
