package dev.listsmith.query.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about a class that reflection does not answer in one call. */
public final class Classes {
  private Classes() {}

  /** Whether the class is the JDK's own. */
  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** The class and all its supertypes, {@code Object} included, each after its own supertypes. */
  public static List<Class<?>> hierarchy(Class<?> type) {
    Set<Class<?>> found = new LinkedHashSet<>();
    collect(Object.class, found);
    collect(type, found);
    return new ArrayList<>(found);
  }

  /** The subtypes that a sealed type permits, and those that they permit in turn. */
  public static Stream<Class<?>> permitted(Class<?> type) {
    return withPermitted(type).stream().skip(1);
  }

  /** The type itself, and then its {@link #permitted} subtypes. */
  public static List<Class<?>> withPermitted(Class<?> type) {
    List<Class<?>> found = new ArrayList<>(List.of(type));
    if (type.isSealed()) {
      for (Class<?> sub : type.getPermittedSubclasses()) {
        found.addAll(withPermitted(sub));
      }
    }
    return found;
  }

  /** Whether the class itself declares an instance field of that name. */
  public static boolean declaresField(Class<?> type, String name) {
    for (Field field : type.getDeclaredFields()) {
      if (field.getName().equals(name) && !Modifier.isStatic(field.getModifiers())) {
        return true;
      }
    }
    return false;
  }

  /** The fields that an instance has: the class's own first, then those of its superclasses. */
  public static List<Field> instanceFields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  /** The method of that name without parameters that the class itself declares, or null. */
  public static @Nullable Method accessor(Class<?> type, String name) {
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == 0) {
        return method;
      }
    }
    return null;
  }

  private static void collect(@Nullable Class<?> type, Set<Class<?>> found) {
    if (type == null || found.contains(type)) {
      return;
    }
    for (Class<?> parent : type.getInterfaces()) {
      collect(parent, found);
    }
    collect(type.getSuperclass(), found);
    found.add(type);
  }

  /** What a user must do so that Listsmith can reach into the class's package. */
  public static String howToOpen(Class<?> type) {
    return "Add \"opens "
        + type.getPackageName()
        + " to dev.listsmith, dev.listsmith.query;\" to the module-info of "
        + type.getModule().getName()
        + ", or give the factory accessWith(MethodHandles.lookup()) from that module.";
  }
}
