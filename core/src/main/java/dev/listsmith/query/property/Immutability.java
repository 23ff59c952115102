package dev.listsmith.query.property;

import dev.listsmith.query.jit.PerClass;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.Persistence;
import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Values;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Period;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which values never change, and so may be the keys of an index: the JDK's constants, enums,
 * and records and classes whose fields are all final and hold such values.
 *
 * <p>A declared type can rule that out, but it can seldom promise it, since a subclass may add a
 * field. So there are two questions: one of the type, and one of each value.
 */
public final class Immutability {
  /**
   * Deeper values count as mutable, so that a long chain of them is not walked for each element.
   */
  private static final int MOST_LEVELS = 8;

  /** The fields or accessors whose values must be looked at; empty for a mutable class. */
  private static final PerClass<Optional<List<AccessibleObject>>> PARTS_TO_CHECK =
      new PerClass<>(type -> partsToCheck(type, /* anyEquality= */ false));

  /** The same, however the class compares its instances. */
  private static final PerClass<Optional<List<AccessibleObject>>> PARTS_OF_STATE =
      new PerClass<>(type -> partsToCheck(type, /* anyEquality= */ true));

  private Immutability() {}

  /** Whether the boxed class is an enum, or one of the JDK's whose instances never change. */
  public static boolean isConstant(Class<?> boxed) {
    return Values.isOrderedConstant(boxed)
        || boxed == Period.class
        || boxed == Currency.class
        || boxed == Locale.class
        || ZoneId.class.isAssignableFrom(boxed);
  }

  /** Whether some values of a type may be immutable. It reads no class file. */
  public static boolean isPossibleFor(TypeRef type) {
    try {
      return isPossibleFor(type, new HashSet<>());
    } catch (NoClassDefFoundError | TypeNotPresentException missing) {
      return false; // a private field may name a class of an optional dependency
    }
  }

  private static boolean isPossibleFor(TypeRef declared, Set<Class<?>> enclosing) {
    TypeRef type = declared.withoutOptional();
    Class<?> raw = type.boxed();
    if (isConstant(raw)) {
      return true;
    } else if (!hasOnlyFinalFields(raw, Object.class) || !enclosing.add(raw)) {
      return false;
    }
    boolean possible =
        Classes.instanceFields(raw).stream()
            .map(field -> type.resolve(field.getGenericType(), field.getDeclaringClass()))
            .allMatch(part -> isPossibleFor(part, enclosing));
    enclosing.remove(raw);
    return possible;
  }

  /** Whether a value never changes, and compares in a way that an index can rely on. */
  public static boolean holdsFor(@Nullable Object value) {
    return holdsFor(value, PARTS_TO_CHECK, MOST_LEVELS);
  }

  /** Whether nobody can mutate a value. That is enough where the user vouches for its equality. */
  public static boolean isSafeToKeep(@Nullable Object value) {
    return holdsFor(value, PARTS_OF_STATE, MOST_LEVELS);
  }

  private static boolean holdsFor(
      @Nullable Object given,
      PerClass<Optional<List<AccessibleObject>>> partsByClass,
      int levelsLeft) {
    Object value = Optionals.unwrap(given);
    if (value == null) {
      return true;
    }
    List<AccessibleObject> parts = partsByClass.get(value.getClass()).orElse(null);
    if (parts == null || levelsLeft == 0) {
      return false;
    }
    try {
      for (AccessibleObject part : parts) {
        Object held =
            part instanceof Field field ? field.get(value) : ((Method) part).invoke(value);
        if (!holdsFor(held, partsByClass, levelsLeft - 1)) {
          return false;
        }
      }
      return true;
    } catch (ReflectiveOperationException unreadable) {
      return false;
    }
  }

  private static Optional<List<AccessibleObject>> partsToCheck(Class<?> type, boolean anyEquality) {
    try {
      return findParts(type, anyEquality);
    } catch (NoClassDefFoundError missing) {
      return Optional.empty();
    }
  }

  private static Optional<List<AccessibleObject>> findParts(Class<?> type, boolean anyEquality) {
    if (isConstant(type)) {
      return Optional.of(List.of());
    } else if (!hasOnlyFinalFields(type, anyEquality ? Number.class : Object.class)
        || Persistence.maySetFinalFields(type)
        || Proxies.isProxy(type)
        || !(anyEquality || EqualsMethod.suitsAnIndex(type))) {
      return Optional.empty();
    }
    List<AccessibleObject> parts = new ArrayList<>();
    for (Field field : Classes.instanceFields(type)) {
      if (!isConstant(TypeRef.box(field.getType()))) {
        AccessibleObject reader = field.trySetAccessible() ? field : accessorOf(field);
        if (reader == null) {
          return Optional.empty();
        }
        parts.add(reader);
      }
    }
    return Optional.of(List.copyOf(parts));
  }

  /** A module may export a record without opening it, which leaves its accessors within reach. */
  private static @Nullable Method accessorOf(Field field) {
    Class<?> type = field.getDeclaringClass();
    Method accessor = Classes.accessor(type, field.getName());
    return accessor != null
            && field.equals(Getters.fieldReturnedBy(accessor, type))
            && accessor.trySetAccessible()
        ? accessor
        : null;
  }

  /**
   * Texts, numbers and collections are compared by what their methods give, so they are out.
   *
   * @param jdkBase the lowest class of the JDK that it may extend
   */
  private static boolean hasOnlyFinalFields(Class<?> type, Class<?> jdkBase) {
    if (type.isRecord()) {
      return true;
    }
    return !Classes.isJdk(type)
        && !Values.isMany(type)
        && !CharSequence.class.isAssignableFrom(type)
        && Classes.hierarchy(type).stream()
            .allMatch(
                parent ->
                    parent.isInterface()
                        || parent.isAssignableFrom(jdkBase)
                        || !Classes.isJdk(parent))
        && (Modifier.isAbstract(type.getModifiers()) || !Persistence.mayMakeEmpty(type))
        && Classes.instanceFields(type).stream()
            .allMatch(field -> Modifier.isFinal(field.getModifiers()));
  }
}
