package dev.listsmith.declare;

import dev.listsmith.query.message.Mismatch;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** What a class that is generated in the package of a declared type may name, call and override. */
public final class Visibility {
  private Visibility() {}

  /**
   * Refuses a class that generated code must name but cannot see. The JVM would notice only at the
   * first call.
   */
  static void requireVisible(Class<?> named, Class<?> type) {
    String reason = whyInvisible(named, type);
    if (reason != null) {
      throw new Mismatch(reason);
    }
  }

  /**
   * Refuses a class that generated code can cast to neither by itself, nor through a helper that is
   * defined in that class's own package.
   */
  static void requireCastable(Class<?> named, Class<?> type) {
    Module module = named.getModule();
    String home = named.getPackageName();
    if (!module.isOpen(home, Visibility.class.getModule())
        || !module.isExported(home, type.getModule())
        || !type.getModule().canRead(module)) {
      requireVisible(named, type);
    }
  }

  /** What keeps a class beside the type from naming another class, or null if nothing does. */
  public static @Nullable String whyInvisible(Class<?> named, Class<?> type) {
    if (named.isArray()) {
      return whyInvisible(named.getComponentType(), type);
    }
    // To the JVM, a nested class that is protected is public, and a private one is package-private.
    int modifiers = named.getModifiers();
    Module from = type.getModule();
    if (!Modifier.isProtected(modifiers) && !isVisible(modifiers & Modifier.PUBLIC, named, type)) {
      return named.getSimpleName()
          + " is not visible from the package of "
          + type.getSimpleName()
          + ". Make it public.";
    } else if (!from.canRead(named.getModule())
        || !named.getModule().isExported(named.getPackageName(), from)) {
      return named.getSimpleName()
          + " is not visible from the module of "
          + type.getSimpleName()
          + ". Export "
          + named.getPackageName()
          + ", and require its module.";
    }
    return null;
  }

  /** Whether a subclass in the package of the type can override a method. */
  static boolean canOverride(Method method, Class<?> type) {
    return Modifier.isProtected(method.getModifiers())
        || isVisible(method.getModifiers(), method.getDeclaringClass(), type);
  }

  /** Whether a class beside the type can call or override a member. */
  static boolean isVisible(int modifiers, Class<?> owner, Class<?> type) {
    boolean samePackage =
        owner.getClassLoader() == type.getClassLoader()
            && owner.getPackageName().equals(type.getPackageName());
    return Modifier.isPublic(modifiers) || (samePackage && !Modifier.isPrivate(modifiers));
  }
}
