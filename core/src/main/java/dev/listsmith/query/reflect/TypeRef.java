package dev.listsmith.query.reflect;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Java type with its variables resolved. A wildcard or an unknown variable reads as its bounds.
 *
 * @param otherBounds the bounds after the first, such as {@code Named} in {@code T extends Keyed &
 *     Named}
 */
public record TypeRef(Class<?> raw, List<TypeRef> arguments, List<TypeRef> otherBounds) {
  public static final TypeRef OBJECT = of(Object.class);

  private static final Map<Class<?>, Class<?>> WRAPPERS =
      Map.of(
          boolean.class,
          Boolean.class,
          byte.class,
          Byte.class,
          short.class,
          Short.class,
          char.class,
          Character.class,
          int.class,
          Integer.class,
          long.class,
          Long.class,
          float.class,
          Float.class,
          double.class,
          Double.class,
          void.class,
          Void.class);

  public TypeRef(Class<?> raw, List<TypeRef> arguments) {
    this(raw, arguments, List.of());
  }

  public static TypeRef of(Class<?> raw, TypeRef... arguments) {
    return new TypeRef(raw, List.of(arguments));
  }

  /** Resolves a type that is written in {@code owner}, a supertype of this one. */
  public TypeRef resolve(Type written, Class<?> owner) {
    if (written instanceof Class<?> plain) {
      return of(plain);
    }
    TypeRef seenAs = as(owner);
    return (seenAs == null ? of(owner) : seenAs).substitute(written);
  }

  /** This type as the given supertype, or null if it is not one. */
  public @Nullable TypeRef as(Class<?> supertype) {
    if (raw == supertype) {
      return this;
    }
    if (!supertype.isAssignableFrom(raw)) {
      for (TypeRef bound : otherBounds) {
        TypeRef seenAs = bound.as(supertype);
        if (seenAs != null) {
          return seenAs;
        }
      }
      return null;
    }
    Class<?>[] interfaces = raw.getInterfaces();
    for (int i = 0; i < interfaces.length; i++) {
      if (supertype.isAssignableFrom(interfaces[i])) {
        return substitute(raw.getGenericInterfaces()[i]).as(supertype);
      }
    }
    Type parent = raw.getGenericSuperclass();
    return parent == null ? of(supertype) : substitute(parent).as(supertype);
  }

  /** The type argument at an index; {@code Object} for a raw type. */
  public TypeRef argument(int index) {
    return index < arguments.size() ? arguments.get(index) : OBJECT;
  }

  /** What an array or an {@code Iterable} holds, or null for any other type. */
  public @Nullable TypeRef content() {
    if (raw.isArray()) {
      return of(raw.getComponentType());
    }
    TypeRef iterable = as(Iterable.class);
    return iterable == null ? null : iterable.argument(0);
  }

  /** The content of an {@code Optional} of any kind, or else this type. */
  public TypeRef withoutOptional() {
    if (raw == Optional.class) {
      return argument(0);
    }
    Class<?> content = Optionals.primitiveContent(raw);
    return content == null ? this : of(content);
  }

  /** The raw class, with a primitive replaced by its wrapper. */
  public Class<?> boxed() {
    return box(raw);
  }

  /** Each class that a value of this type is an instance of: one for each bound, boxed. */
  public List<Class<?>> classes() {
    List<Class<?>> classes = new ArrayList<>(List.of(boxed()));
    for (TypeRef bound : otherBounds) {
      classes.add(bound.boxed());
    }
    return classes;
  }

  /** The same type, with the first bound that passes a test as its {@link #raw} class. */
  public TypeRef preferring(Predicate<Class<?>> suitable) {
    // Object stays in the lead, since it means that each value is asked for its own class.
    return otherBounds.isEmpty() || raw == Object.class
        ? this
        : allOf(bounds().sorted(Comparator.comparing(bound -> !suitable.test(bound.raw))).toList());
  }

  /** This type, with those bounds of another that it does not already meet. */
  public TypeRef and(TypeRef other) {
    return allOf(
        Stream.concat(bounds(), other.bounds().filter(bound -> !bound.accepts(this))).toList());
  }

  /** For {@code Object & Named}, just {@code Named}; any other type as it is. */
  public TypeRef withoutObjectBound() {
    return raw == Object.class && !otherBounds.isEmpty() ? allOf(otherBounds) : this;
  }

  private Stream<TypeRef> bounds() {
    return Stream.concat(Stream.of(new TypeRef(raw, arguments)), otherBounds.stream());
  }

  private static TypeRef allOf(List<TypeRef> bounds) {
    TypeRef first = bounds.get(0);
    return bounds.size() == 1
        ? first
        : new TypeRef(first.raw, first.arguments, List.copyOf(bounds.subList(1, bounds.size())));
  }

  /** Whether a value of the other type can be given where this one is wanted, boxing if need be. */
  public boolean accepts(TypeRef other) {
    for (TypeRef bound : other.otherBounds) {
      if (accepts(bound)) {
        return true;
      }
    }
    return boxed().isAssignableFrom(other.boxed());
  }

  public static Class<?> box(Class<?> type) {
    return type.isPrimitive() ? Objects.requireNonNull(WRAPPERS.get(type)) : type;
  }

  private TypeRef substitute(Type type) {
    if (type instanceof ParameterizedType generic) {
      List<TypeRef> resolved = new ArrayList<>();
      for (Type argument : generic.getActualTypeArguments()) {
        resolved.add(substitute(argument));
      }
      return new TypeRef((Class<?>) generic.getRawType(), List.copyOf(resolved));
    }
    if (type instanceof GenericArrayType array) {
      return of(substitute(array.getGenericComponentType()).raw.arrayType());
    }
    if (type instanceof WildcardType wildcard) {
      return substitute(wildcard.getUpperBounds()[0]);
    }
    if (type instanceof TypeVariable<?> variable) {
      int index = Arrays.asList(raw.getTypeParameters()).indexOf(variable);
      if (index >= 0 && index < arguments.size()) {
        return arguments.get(index);
      }
      // Only a bound's class is taken, since a bound may mention its own variable.
      List<TypeRef> bounds = new ArrayList<>();
      for (Type bound : variable.getBounds()) {
        bounds.add(
            substitute(bound instanceof ParameterizedType generic ? generic.getRawType() : bound));
      }
      return allOf(bounds);
    }
    return of((Class<?>) type);
  }

  // Written out because the JVM takes tens of milliseconds to link the first generated ones,
  // and every first use compares types.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeRef that
        && raw == that.raw
        && arguments.equals(that.arguments)
        && otherBounds.equals(that.otherBounds);
  }

  @Override
  public int hashCode() {
    return Objects.hash(raw, arguments, otherBounds);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (TypeRef argument : arguments) {
      text.add(argument.toString());
    }
    StringJoiner bounds = new StringJoiner(" & ").add(raw.getSimpleName() + text);
    for (TypeRef bound : otherBounds) {
      bounds.add(bound.toString());
    }
    return bounds.toString();
  }
}
