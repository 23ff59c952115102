package dev.listsmith.declare;

import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out what a generic declared type, such as {@code Stack<T>}, holds. */
final class ElementType {
  private ElementType() {}

  /** Whether the element is one of the type's own variables, which only a factory can set. */
  static boolean isVariable(Class<?> declared) {
    return elementVariable(declared) >= 0;
  }

  /**
   * The declared type with the factory's element class in place of its variable. A class that does
   * not fit is a fault, and is left out.
   */
  static TypeRef applyTo(Class<?> declared, @Nullable Class<?> given, Faults faults) {
    TypeRef raw = TypeRef.of(declared);
    if (given == null) {
      return raw;
    }
    TypeRef bound = Objects.requireNonNull(raw.content());
    int variable = elementVariable(declared);
    TypeRef held = TypeRef.of(TypeRef.box(given));
    if (!bound.accepts(held) || (variable < 0 && held.raw() != bound.raw())) {
      faults.add(
          Place.ofSetting("factory"),
          declared.getSimpleName() + " holds " + bound + ", not " + given.getSimpleName() + ".");
      return raw;
    } else if (given.isPrimitive()) {
      faults.add(
          Place.ofSetting("factory"),
          "a collection cannot hold " + given + ". Give " + held + ".class.");
    }
    // A subclass may yet meet the bounds that the given class does not, unless there can be none.
    TypeRef element = Modifier.isFinal(held.raw().getModifiers()) ? held : held.and(bound);
    return variable < 0 ? raw : withVariable(declared, variable, element);
  }

  /** Which of the type's own variables is its element type, or -1. */
  private static int elementVariable(Class<?> declared) {
    TypeRef marker = TypeRef.of(ElementType.class); // no user can have named this one
    for (int i = 0; i < declared.getTypeParameters().length; i++) {
      if (marker.equals(withVariable(declared, i, marker).content())) {
        return i;
      }
    }
    return -1;
  }

  private static TypeRef withVariable(Class<?> declared, int index, TypeRef value) {
    TypeRef[] arguments = new TypeRef[declared.getTypeParameters().length];
    Arrays.setAll(
        arguments,
        i ->
            i == index
                ? value
                : TypeRef.of(declared).resolve(declared.getTypeParameters()[i], declared));
    return TypeRef.of(declared, arguments);
  }
}
