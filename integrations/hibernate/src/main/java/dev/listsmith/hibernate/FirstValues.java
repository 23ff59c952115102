package dev.listsmith.hibernate;

import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.MappedCollection;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Asks a new owner about a property, where its type alone does not tell. */
final class FirstValues {
  private FirstValues() {}

  /** Whether the type is a declared one, or else the member starts with a collection of ours. */
  static boolean isOurs(Class<?> type, Class<?> element, Class<?> owner, Member member) {
    return DeclaredTypes.isDeclared(type, element)
        || (DeclaredTypes.mayBeDeclared(type) && of(owner, member) != null);
  }

  /** What a field or a getter gives in a new owner. Null unless that is a collection of ours. */
  static @Nullable MappedCollection of(Class<?> owner, Member member) {
    try {
      Constructor<?> constructor = owner.getDeclaredConstructor();
      if (!constructor.trySetAccessible() || !((AccessibleObject) member).trySetAccessible()) {
        return null;
      }
      Object instance = constructor.newInstance();
      return MappedCollection.of(
          member instanceof Field field ? field.get(instance) : ((Method) member).invoke(instance));
    } catch (ReflectiveOperationException unmade) {
      return null;
    }
  }
}
