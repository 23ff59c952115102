package dev.listsmith.link;

import dev.listsmith.list.GuardedList;
import dev.listsmith.query.Condition;
import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.jit.Invoker;
import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.jit.WarmingInvoker;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.Classes;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Gets into a user's package with no JVM flag, or says what stands in the way.
 *
 * <p>On the class path nothing does. On the module path Listsmith must reach the user's classes,
 * which takes an {@code opens} line or a lookup from inside; and the generated class, which lives
 * in the user's module, must reach {@link GuardedList}. That package is exported to nobody, so it
 * is exported here, to each module that gets such a class.
 */
public final class Access {
  private static final Module OURS = Access.class.getModule();

  /** Whether the module of a class is open to ours. Nothing can close it again. */
  private static final PerClass<AtomicBoolean> OPENED =
      new PerClass<>(type -> new AtomicBoolean(!type.getModule().isNamed()));

  private Access() {}

  /** Opens a module to ours, on the authority of a lookup from inside it. */
  public static Module open(MethodHandles.Lookup lookup) {
    Module module = lookup.lookupClass().getModule();
    AtomicBoolean opened = OPENED.get(lookup.lookupClass());
    if (opened.get()) {
      return module;
    }
    try {
      MethodType type = MethodType.methodType(Module.class, String.class, Module.class);
      for (String name : module.getPackages()) {
        for (Module ours : List.of(OURS, Condition.class.getModule())) {
          if (!module.isOpen(name, ours)) {
            lookup.findVirtual(Module.class, "addOpens", type).invoke(module, name, ours);
          }
        }
      }
      opened.set(true);
      return module;
    } catch (IllegalAccessException e) {
      throw new Mismatch(
          "this lookup has lost some of its access. Pass MethodHandles.lookup() itself.");
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }

  /** Lets the module of a lookup read another. */
  static void read(Module other, MethodHandles.Lookup lookup) {
    try {
      lookup
          .findVirtual(Module.class, "addReads", MethodType.methodType(Module.class, Module.class))
          .invoke(lookup.lookupClass().getModule(), other);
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

  /** Makes a method or a field accessible, and returns it. */
  static <M extends AccessibleObject & Member> M reach(M member) {
    if (!member.trySetAccessible()) {
      throw new Mismatch("it cannot be reached. " + Classes.howToOpen(member.getDeclaringClass()));
    }
    return member;
  }

  /**
   * Calls a method, or reads a field, given the instance and the method's one argument, if it has
   * one.
   */
  static <M extends AccessibleObject & Member> Invoker invoker(M member) {
    return new WarmingInvoker(reach(member));
  }
}
