package dev.listsmith.link;

import dev.listsmith.generate.ClassVariant;
import dev.listsmith.list.GuardedList;
import dev.listsmith.list.Mapping;
import dev.listsmith.query.jit.Invoker;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes instances of a declared type through one of its constructors. An instance is {@code
 * RandomAccess} only if its list is, so there are two classes to choose from.
 */
public final class Instantiator {
  private final GeneratedClasses classes;
  private final Constructor<?> constructor;
  private final boolean locking;

  private volatile @Nullable Invoker randomAccess;
  private volatile @Nullable Invoker sequential;
  private final Map<Class<?>, Invoker> byRole = new ConcurrentHashMap<>();

  Instantiator(GeneratedClasses classes, Constructor<?> constructor, boolean locking) {
    this.classes = classes;
    this.constructor = constructor;
    this.locking = locking;
  }

  /** A new instance that forwards to the list, given the arguments for the user's constructor. */
  public Object around(GuardedList list, @Nullable Object[] arguments, boolean isRandomAccess) {
    Class<?> role = isRandomAccess ? null : Mapping.roleOf(list);
    Invoker known = role != null ? inRole(role) : isRandomAccess ? randomAccess : sequential;
    return Objects.requireNonNull(
        (known != null ? known : link(isRandomAccess)).invoke(list, arguments));
  }

  /** No lock is held meanwhile, since linking runs the user's static initializers. */
  private Invoker inRole(Class<?> role) {
    Invoker known = byRole.get(role);
    if (known == null) {
      known =
          classes.constructorOf(ClassVariant.of(!classes.areLists(), locking), role, constructor);
      byRole.put(role, known);
    }
    return known;
  }

  private Invoker link(boolean isRandomAccess) {
    boolean usual = isRandomAccess || !classes.areLists();
    Invoker linked = classes.constructorOf(ClassVariant.of(usual, locking), null, constructor);
    if (isRandomAccess) {
      randomAccess = linked;
    } else {
      sequential = linked;
    }
    return linked;
  }
}
