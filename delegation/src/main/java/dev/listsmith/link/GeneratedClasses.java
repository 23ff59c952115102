package dev.listsmith.link;

import dev.listsmith.declare.Constructors;
import dev.listsmith.declare.Declaration;
import dev.listsmith.declare.MethodGroup;
import dev.listsmith.generate.ClassEmitter;
import dev.listsmith.generate.ClassVariant;
import dev.listsmith.generate.GeneratedMethod;
import dev.listsmith.generate.LookupEmitter;
import dev.listsmith.list.GuardedList;
import dev.listsmith.query.jit.Invoker;
import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.jit.WarmingInvoker;
import dev.listsmith.query.reflect.Classes;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup.ClassOption;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Defines the classes that implement one declared type, each once and only when it is needed.
 *
 * <p>A class is defined in the type's own package and loader, so it can extend a package-private
 * type and is unloaded with it. No lock of ours is held while a class is initialized, because that
 * runs the user's static initializers, and those may make collections too.
 */
public final class GeneratedClasses {
  private static final PerClass<GeneratedClasses> BY_TYPE =
      new PerClass<>(type -> new GeneratedClasses(Declaration.of(type)));

  private final Class<?> type;
  private final Constructors constructors;
  private final List<GeneratedMethod> methods;
  private final Map<List<?>, MethodHandles.Lookup> classes = new HashMap<>();
  private final List<Instantiator> instantiators = new ArrayList<>();

  /** Not a monitor, which would pin each virtual thread that waits while a class is loaded. */
  private final Lock defining = new ReentrantLock();

  private MethodHandles.@Nullable Lookup ofOwnModule;

  private GeneratedClasses(Declaration declaration) {
    this.type = declaration.type();
    this.constructors = declaration.constructors();
    this.methods = declaration.generatedMethods();
    for (Constructor<?> constructor : constructors.all()) {
      instantiators.add(new Instantiator(this, constructor, /* locking= */ false));
      instantiators.add(new Instantiator(this, constructor, /* locking= */ true));
    }
  }

  public static GeneratedClasses of(Class<?> type) {
    return BY_TYPE.get(type);
  }

  /** What makes instances through one of the type's constructors. No class is defined yet. */
  public Instantiator instantiator(Constructor<?> constructor, boolean locking) {
    return instantiators.get(2 * constructors.all().indexOf(constructor) + (locking ? 1 : 0));
  }

  boolean areLists() {
    return List.class.isAssignableFrom(type);
  }

  /** A function from a guarded list and an array of arguments to a new instance. */
  Invoker constructorOf(ClassVariant variant, @Nullable Class<?> role, Constructor<?> inherited) {
    MethodType signature =
        MethodType.methodType(void.class, GuardedList.class, inherited.getParameterTypes());
    try {
      initializeSupertypes();
      MethodHandles.Lookup generated = classOf(variant, role);
      // Done before the function is shared. Else another thread could be the one to initialize the
      // class, without having initialized its supertypes first.
      Class<?> ready = generated.ensureInitialized(generated.lookupClass());
      return new WarmingInvoker(Access.reach(ready.getConstructor(signature.parameterArray())));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot instantiate the class generated for " + type.getName(), e);
    }
  }

  /**
   * Initializes the supertypes ahead of the generated class. Left to itself, the JVM would do so
   * while it holds that class's lock, and deadlock with a thread that is making an instance for a
   * static field of a supertype.
   */
  private void initializeSupertypes() throws ClassNotFoundException {
    for (Class<?> parent : Classes.hierarchy(type)) {
      if (!MethodGroup.isLibrary(parent) && (!parent.isInterface() || hasOwnBody(parent))) {
        Class.forName(parent.getName(), true, parent.getClassLoader());
      }
    }
  }

  private static boolean hasOwnBody(Class<?> owner) {
    for (Method method : MethodGroup.declaredBy(owner)) {
      if ((method.getModifiers() & (Modifier.ABSTRACT | Modifier.STATIC)) == 0) {
        return true;
      }
    }
    return false;
  }

  private MethodHandles.Lookup classOf(ClassVariant variant, @Nullable Class<?> role)
      throws ReflectiveOperationException {
    defining.lock();
    try {
      return definedOnce(variant, role);
    } finally {
      defining.unlock();
    }
  }

  private MethodHandles.Lookup definedOnce(ClassVariant variant, @Nullable Class<?> role)
      throws ReflectiveOperationException {
    List<?> key = Arrays.asList(variant, role);
    MethodHandles.Lookup known = classes.get(key);
    if (known == null) {
      if (role != null && !type.getModule().canRead(role.getModule())) {
        Access.read(role.getModule(), ofOwnModule());
      }
      byte[] bytes =
          ClassEmitter.emit(
              type, variant, role, constructors.all(), methods, new DefinedCasters(type));
      // Only a nestmate may call a private constructor. It has to be a hidden class, which stack
      // traces leave out, so no other type gets one.
      known =
          constructors.arePrivate()
              ? MethodHandles.privateLookupIn(type, ofOwnModule())
                  .defineHiddenClass(bytes, false, ClassOption.NESTMATE)
              : MethodHandles.privateLookupIn(
                  Access.beside(type).defineClass(bytes), MethodHandles.lookup());
      classes.put(key, known);
    }
    return known;
  }

  /** Only a lookup from the type's own module may add to its nest, or to what the module reads. */
  private MethodHandles.Lookup ofOwnModule() throws ReflectiveOperationException {
    if (ofOwnModule == null) {
      Class<?> source = Access.beside(type).defineClass(LookupEmitter.emit(type));
      Method lookup = source.getDeclaredMethod(LookupEmitter.METHOD);
      lookup.setAccessible(true);
      ofOwnModule = (MethodHandles.Lookup) lookup.invoke(null);
    }
    return ofOwnModule;
  }
}
