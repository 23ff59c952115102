package dev.listsmith.query.property;

import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.jit.Invoker;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.Proxies;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a read away from the empty fields of a proxy. A proxy passes on only the methods that it
 * overrides, so a field, a final method or a package-private one must be read from the real object.
 * Where that is out of reach, the read is refused.
 *
 * <p>It is a record because the JIT treats a record's fields as constants.
 *
 * @param owner the class whose property the member is
 * @param ownerIsReal whether that class is no proxy, so that its own instances need no second look
 */
record ProxyGuard(Class<?> owner, boolean ownerIsReal, Member member) {
  /** The member's getter, behind a guard unless no proxy could make it give a wrong value. */
  static Invoker around(Invoker getter, Class<?> owner, Member member) {
    ProxyGuard guard = of(owner, member);
    return guard == null
        ? getter
        : (instance, unused) ->
            getter.invoke(guard.holderOf(Objects.requireNonNull(instance)), null);
  }

  /** The same for a getter in the form of a handle. */
  static MethodHandle around(MethodHandle getter, Class<?> owner, Member member) {
    ProxyGuard guard = of(owner, member);
    if (guard == null) {
      return getter;
    }
    try {
      MethodHandle holder =
          MethodHandles.lookup().bind(guard, "holderOf", MethodType.genericMethodType(1));
      return MethodHandles.filterArguments(getter, 0, holder);
    } catch (ReflectiveOperationException e) {
      throw Handles.rethrow(e);
    }
  }

  private static @Nullable ProxyGuard of(Class<?> owner, Member member) {
    boolean ownerIsReal = !Proxies.isProxy(owner);
    return (ownerIsReal && Modifier.isFinal(owner.getModifiers())) || isSafeOnAnyProxy(member)
        ? null
        : new ProxyGuard(owner, ownerIsReal, member);
  }

  private static boolean isSafeOnAnyProxy(Member member) {
    int modifiers = member.getModifiers();
    boolean overridable =
        !(member instanceof Field)
            && !Modifier.isFinal(modifiers)
            && (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers));
    Class<?> declaring = member.getDeclaringClass();
    return overridable || Proxies.isProxy(declaring) || declaring == Enum.class;
  }

  /** The object that really holds the member's value. */
  Object holderOf(Object instance) {
    Class<?> type = instance.getClass();
    return (ownerIsReal && type == owner) || !Proxies.isProxy(type) ? instance : behind(instance);
  }

  @SuppressWarnings("ReferenceEquality") // a proxy may equal its target
  private Object behind(Object proxy) {
    Object real = Proxies.unwrap(proxy);
    if (real != proxy || overrides(proxy.getClass())) {
      return real;
    }
    throw new Mismatch(
        member.getDeclaringClass().getSimpleName()
            + "."
            + member.getName()
            + (member instanceof Field ? "" : "()")
            + " cannot be read from a generated subclass, which may be a proxy with empty fields."
            + " Instead, use a getter that is public and not final.");
  }

  /** A package-private method is overridden only from its own package and class loader. */
  private boolean overrides(Class<?> proxy) {
    Class<?> declaring = member.getDeclaringClass();
    return !(member instanceof Field)
        && proxy.getClassLoader() == declaring.getClassLoader()
        && proxy.getPackageName().equals(declaring.getPackageName())
        && Classes.accessor(proxy, member.getName()) != null;
  }
}
