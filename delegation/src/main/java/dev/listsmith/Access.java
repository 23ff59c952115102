package dev.listsmith;

import dev.listsmith.guard.GuardedList;
import dev.listsmith.query.Condition;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.runtime.Handles;
import dev.listsmith.query.runtime.Invoker;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gets into a user's package with no JVM flag, or says what stands in the way. */
final class Access {
  private static final Module OURS = Access.class.getModule();

  private Access() {}

  /** Opens a module to ours, on the authority of a lookup from inside it. */
  static Module open(MethodHandles.Lookup lookup) {
    Module module = lookup.lookupClass().getModule();
    try {
      MethodType type = MethodType.methodType(Module.class, String.class, Module.class);
      for (String name : module.getPackages()) {
        for (Module ours : List.of(OURS, Condition.class.getModule())) {
          if (!module.isOpen(name, ours)) {
            lookup.findVirtual(Module.class, "addOpens", type).invoke(module, name, ours);
          }
        }
      }
      return module;
    } catch (IllegalAccessException e) {
      throw new Mismatch(
          "this lookup has lost some of its access. Pass MethodHandles.lookup() itself.");
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }

  /** A lookup that can define a class beside the type, which will be able to call ours. */
  static MethodHandles.Lookup beside(Class<?> type) {
    Module module = type.getModule();
    if (!seesListsmith(type.getClassLoader())) {
      throw new Mismatch(
          "its class loader does not see Listsmith. Declare a subtype of it in your own code.");
    } else if (!module.canRead(OURS)) {
      throw new Mismatch(
          "its module does not read Listsmith. Add \"requires dev.listsmith;\" to the module-info of "
              + module.getName()
              + ".");
    }
    OURS.addReads(module);
    OURS.addExports(GuardedList.class.getPackageName(), module);
    try {
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    } catch (IllegalAccessException closed) {
      throw new Mismatch("its package is not open. " + Classes.howToOpen(type));
    }
  }

  private static boolean seesListsmith(@Nullable ClassLoader loader) {
    try {
      return Class.forName(GuardedList.class.getName(), false, loader) == GuardedList.class;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  /** A handle that takes the instance first, whether or not the method or field is static. */
  static <M extends AccessibleObject & Member> MethodHandle onInstance(M member) {
    if (!member.trySetAccessible()) {
      throw new Mismatch("it cannot be reached. " + Classes.howToOpen(member.getDeclaringClass()));
    }
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      MethodHandle handle =
          member instanceof Method method
              ? lookup.unreflect(method).asFixedArity()
              : lookup.unreflectGetter((Field) member);
      return Modifier.isStatic(member.getModifiers())
          ? MethodHandles.dropArguments(handle, 0, Object.class)
          : handle;
    } catch (IllegalAccessException e) {
      throw new LinkageError("Access was granted, then refused: " + member, e);
    }
  }

  /** A function of the instance and one more argument, which a member that takes none ignores. */
  static <M extends AccessibleObject & Member> Invoker function(M member) {
    MethodHandle handle = onInstance(member);
    return Handles.invoker(
        handle.type().parameterCount() == 1
            ? MethodHandles.dropArguments(handle, 1, Object.class)
            : handle);
  }

  /** Generated code casts to a class by name, which the JVM would refuse only at the first call. */
  static void requireVisible(Class<?> named, Class<?> type) {
    String reason = whyInvisible(named, type);
    if (reason != null) {
      throw new Mismatch(reason);
    }
  }

  /** What keeps a class beside the type from naming another class, or null if nothing does. */
  static @Nullable String whyInvisible(Class<?> named, Class<?> type) {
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
