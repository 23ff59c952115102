package dev.listsmith.declare;

import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.KotlinClasses;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds Kotlin's companion objects. What Java would write as a static method is there an instance
 * method of a nested class, whose one instance is in a static field of that class's name.
 */
public final class Companions {
  private Companions() {}

  /** The class of a type's own companion, or null if it has none. */
  public static @Nullable Class<?> of(Class<?> owner) {
    Field field = fieldIn(owner);
    return field == null ? null : field.getType();
  }

  /** The objects, other than a companion, that are declared inside a type. */
  static List<Class<?>> otherObjectsIn(Class<?> owner) {
    if (!KotlinClasses.isKotlin(owner)) {
      return List.of();
    }
    try {
      return Arrays.stream(owner.getDeclaredClasses()).filter(Companions::isNamedObject).toList();
    } catch (NoClassDefFoundError missing) {
      return List.of(); // a nested class extends one of an optional dependency
    }
  }

  /** Whether a class is that of a Kotlin object, be it a companion or not. */
  public static boolean isObject(Class<?> type) {
    Class<?> owner = type.getDeclaringClass();
    return (owner != null && type.equals(of(owner))) || isNamedObject(type);
  }

  private static boolean isNamedObject(Class<?> type) {
    return KotlinClasses.isKotlin(type)
        && Arrays.stream(fieldsOf(type))
            .anyMatch(field -> field.getName().equals("INSTANCE") && field.getType() == type);
  }

  /** The annotated methods that a type's own companion declares or inherits. */
  static <A extends Annotation> Map<Method, A> annotated(Class<?> owner, Class<A> kind) {
    Class<?> companion = of(owner);
    // A companion that is a collection itself has those rules for its own elements.
    if (companion == null || Iterable.class.isAssignableFrom(companion)) {
      return Map.of();
    }
    Map<Method, A> found =
        Annotations.onMethods(companion, Overriding.groupsOf(TypeRef.of(companion)), kind);
    found.keySet().removeIf(method -> hasStaticTwin(method, owner));
    return found;
  }

  /** {@code @JvmStatic} repeats a method in the outer type, annotations and all. */
  private static boolean hasStaticTwin(Method method, Class<?> owner) {
    return MethodGroup.declaredBy(owner).stream()
        .anyMatch(
            twin ->
                Modifier.isStatic(twin.getModifiers())
                    && !twin.isSynthetic()
                    && twin.getName().equals(method.getName())
                    && Arrays.equals(twin.getParameterTypes(), method.getParameterTypes()));
  }

  /**
   * The static fields that hold the companions on which to call a rule of a type. There are none if
   * the rule is the type's own, and several if several inherit it.
   */
  public static List<Field> holdersOf(Method rule, Class<?> type) {
    List<Field> holders = new ArrayList<>();
    if (!rule.getDeclaringClass().isAssignableFrom(type)) {
      for (Class<?> owner : Classes.hierarchy(type)) {
        Field field = fieldIn(owner);
        if (field != null && rule.getDeclaringClass().isAssignableFrom(field.getType())) {
          holders.add(firstToBeSet(field));
        }
      }
    }
    return holders;
  }

  /**
   * An interface's field is still null while its companion is being initialized, which may make a
   * collection. The companion's class then has a field of its own, which is set before that.
   */
  private static Field firstToBeSet(Field inOwner) {
    for (Field own : inOwner.getType().getDeclaredFields()) {
      if (own.getName().equals("$$INSTANCE")) {
        return own;
      }
    }
    return inOwner;
  }

  private static Field[] fieldsOf(Class<?> owner) {
    try {
      return owner.getDeclaredFields();
    } catch (NoClassDefFoundError missing) {
      // A field names an optional dependency. The companion of a collection must not be missed.
      if (Iterable.class.isAssignableFrom(owner)) {
        throw missing;
      }
      return new Field[0];
    }
  }

  private static @Nullable Field fieldIn(Class<?> owner) {
    if (KotlinClasses.isKotlin(owner)) {
      for (Field field : fieldsOf(owner)) {
        if (Modifier.isStatic(field.getModifiers())
            && field.getType().getName().equals(owner.getName() + "$" + field.getName())) {
          return field;
        }
      }
    }
    return null;
  }
}
