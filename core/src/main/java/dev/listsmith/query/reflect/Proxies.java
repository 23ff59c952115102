package dev.listsmith.query.reflect;

import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.jit.PerClass;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes the subclasses that frameworks generate to stand in for an object. Such a proxy passes
 * method calls on to the real object, but its own fields stay empty, and its class may be a
 * superclass of the real one. So reading its fields or testing its class gives wrong answers.
 * Frameworks are known here by name alone, so that none is a dependency.
 */
public final class Proxies {
  private static final String HIBERNATE_PROXY = "org.hibernate.proxy.HibernateProxy";

  /** CGLIB, Spring, Javassist and Weld put {@code $$} in a name; the others, their own name. */
  private static final Pattern GENERATED_NAME =
      Pattern.compile("\\$\\$|\\$(ByteBuddy|MockitoMock|Hibernate\\w*Proxy)");

  private static final List<String> FRAMEWORK_TYPES =
      List.of(
          "org.hibernate.proxy.",
          "org.hibernate.collection.",
          "org.springframework.aop.framework.",
          "org.springframework.aop.scope.",
          "org.springframework.aop.TargetClassAware",
          "org.springframework.core.DecoratingProxy",
          "org.springframework.cglib.proxy.",
          "net.sf.cglib.proxy.",
          "javassist.util.proxy.",
          "org.mockito.internal.creation.");

  /** Asked for each element, so it must be quick. A Boolean keeps no class loader alive. */
  private static final ClassValue<Boolean> IS_PROXY =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Proxy.isProxyClass(type) || hibernateProxy(type).isPresent() || isGenerated(type);
        }
      };

  private static final PerClass<Optional<MethodHandle>> TARGETS =
      new PerClass<>(type -> hibernateProxy(type).map(Proxies::targetGetter));

  private Proxies() {}

  /** Whether instances of exactly this class may stand in for other objects. */
  public static boolean isProxy(Class<?> type) {
    return IS_PROXY.get(type);
  }

  /** Whether a framework adds this type to an object to manage it, so that it holds no data. */
  public static boolean isFrameworkType(Class<?> type) {
    for (String prefix : FRAMEWORK_TYPES) {
      if (type.getName().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The class that the user wrote: the one that a proxy class extends, or else the class itself.
   */
  public static Class<?> userClass(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return parent != null && !Classes.isJdk(parent) && isProxy(type) ? userClass(parent) : type;
  }

  /**
   * The entity behind a Hibernate proxy, which is loaded if need be. Any other object is returned
   * as it is: other frameworks promise no lasting object behind their proxies.
   */
  public static Object unwrap(Object value) {
    MethodHandle target =
        isProxy(value.getClass()) ? TARGETS.get(value.getClass()).orElse(null) : null;
    try {
      return target == null ? value : (Object) target.invokeExact(value);
    } catch (Throwable thrown) {
      throw Handles.rethrow(thrown);
    }
  }

  /**
   * The value as an instance of a type: itself, the entity behind it, or null if neither is one.
   */
  public static @Nullable Object as(Class<?> type, @Nullable Object value) {
    if (value == null || type.isInstance(value)) {
      return value;
    } else if (value instanceof Record) {
      return null; // no proxy is one, and this is quicker than to look up its class
    }
    Class<?> own = value.getClass();
    // An entity of an unrelated class is not loaded just to be left out.
    boolean possible =
        isProxy(own) && (type.isInterface() || own.getSuperclass().isAssignableFrom(type));
    Object real = possible ? unwrap(value) : null;
    return type.isInstance(real) ? real : null;
  }

  /**
   * Kotlin and Scala put {@code $$} in the names of anonymous classes too, but those have an
   * enclosing class. A class without methods passes nothing on, so its fields are the real ones.
   */
  private static boolean isGenerated(Class<?> type) {
    return (type.isSynthetic() || GENERATED_NAME.matcher(type.getName()).find())
        && type.getEnclosingClass() == null
        && type.getDeclaredMethods().length > 0;
  }

  private static Optional<Class<?>> hibernateProxy(Class<?> type) {
    for (Class<?> parent : Classes.hierarchy(type)) {
      if (!type.isInterface() && parent.getName().equals(HIBERNATE_PROXY)) {
        return Optional.of(parent);
      }
    }
    return Optional.empty();
  }

  private static MethodHandle targetGetter(Class<?> hibernateProxy) {
    try {
      Method initializer = hibernateProxy.getMethod("getHibernateLazyInitializer");
      Method implementation = initializer.getReturnType().getMethod("getImplementation");
      MethodHandles.Lookup lookup = MethodHandles.publicLookup();
      return MethodHandles.filterReturnValue(
              lookup.unreflect(initializer), lookup.unreflect(implementation))
          .asType(MethodType.genericMethodType(1));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This version of Hibernate does not give a proxy's entity", e);
    }
  }
}
