package dev.listsmith.query.property;

import dev.listsmith.query.jit.Handles;
import dev.listsmith.query.jit.Invoker;
import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.jit.WarmingInvoker;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.Persistence;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.reflect.Unboxed;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One readable member of a class: a record component, getter, accessor or public field. */
public final class Property {
  /** Whether text from outside may read a property. */
  enum Exposure {
    SAFE,
    /** An abstract accessor: safe for the elements whose own class makes it so. */
    DEPENDS_ON_CLASS,
    /** Might be an action, such as {@code pop()}: only code and allow-lists may name it. */
    TRUSTED_ONLY
  }

  /** Kept with the subclass, whose loader may be dropped before the owner's. */
  private static final PerClass<Map<Member, Verdict>> ON_SUBCLASSES =
      new PerClass<>(type -> new ConcurrentHashMap<>());

  private final Class<?> owner;
  private final String name;
  private final Member member;
  private final Exposure exposure;

  /** Set if the member gives the content of a Kotlin value class, which is read as its box. */
  private final @Nullable Unboxed unboxed;

  private volatile @Nullable MethodHandle getter;
  private volatile @Nullable Invoker reader;

  /** The verdict on the owner itself, the commonest class, is kept apart to spare a look-up. */
  private volatile @Nullable Verdict onOwner;

  Property(
      Class<?> owner, String name, Member member, Exposure exposure, @Nullable Unboxed unboxed) {
    this.unboxed = unboxed;
    this.owner = owner;
    this.name = name;
    this.member = member;
    this.exposure = exposure;
  }

  public String name() {
    return name;
  }

  Member member() {
    return member;
  }

  Exposure exposure() {
    return exposure;
  }

  /** Whether an object is of the class that has this property. */
  boolean belongsTo(Object instance) {
    return owner.isInstance(instance);
  }

  /** Why it may change, as far as the declared type tells; null if instances are worth asking. */
  @Nullable String objection() {
    return Verdict.objectionTo(member, owner);
  }

  /** Whether it always gives the same value on instances of exactly this class. */
  Verdict verdictOn(Class<?> type) {
    // Racing readers may both judge a class, and come to the same verdict.
    if (type == owner) {
      Verdict known = onOwner;
      if (known == null) {
        known = Verdict.on(member, unboxedGetter(), type);
        onOwner = known;
      }
      return known;
    }
    Map<Member, Verdict> verdicts = ON_SUBCLASSES.get(type);
    Verdict known = verdicts.get(member);
    if (known == null) {
      known = Verdict.on(member, unboxedGetter(), type);
      verdicts.put(member, known);
    }
    return known;
  }

  /** The type as it is declared, which may be an {@code Optional}. */
  TypeRef type(TypeRef seenFrom) {
    if (unboxed != null) {
      return TypeRef.of(unboxed.valueClass());
    }
    Type written =
        member instanceof Method method
            ? method.getGenericReturnType()
            : ((Field) member).getGenericType();
    return seenFrom.resolve(written, member.getDeclaringClass());
  }

  Class<?> rawType() {
    if (unboxed != null) {
      return unboxed.valueClass();
    }
    return member instanceof Method method ? method.getReturnType() : ((Field) member).getType();
  }

  /**
   * For busy code to hold as a constant. It takes an Object, and gives an Object or a primitive.
   */
  MethodHandle getter() {
    MethodHandle known = getter;
    if (known == null) {
      known = unboxedGetter();
      if (unboxed != null) {
        MethodHandle box = unboxed.boxing();
        known = MethodHandles.filterReturnValue(known, box.asType(box.type().erase()));
      }
      getter = known;
    }
    return known;
  }

  private MethodHandle unboxedGetter() {
    Member source = requireAccess();
    MethodHandle handle = Handles.of(source);
    return ProxyGuard.around(handle.asType(handle.type().erase()), owner, source);
  }

  /** Makes the member that gives the value accessible, and returns it. */
  Member requireAccess() {
    Method loader = member instanceof Field field ? Persistence.loaderOf(field) : null;
    Member source = loader != null ? loader : member;
    if (!((AccessibleObject) source).trySetAccessible()) {
      Class<?> declaring = source.getDeclaringClass();
      throw new Mismatch(
          declaring.getSimpleName()
              + "."
              + name
              + " cannot be read. "
              + Classes.howToOpen(declaring));
    }
    return source;
  }

  @Nullable Object read(Object instance) {
    Invoker known = reader;
    if (known == null) {
      Member source = requireAccess();
      known =
          unboxed != null
              ? new WarmingInvoker(getter())
              : ProxyGuard.around(new WarmingInvoker(source), owner, source);
      reader = known;
    }
    return known.invoke(instance, null);
  }
}
