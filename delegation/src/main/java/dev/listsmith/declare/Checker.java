package dev.listsmith.declare;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.message.Suggestion;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the faults of a declared type. Both the compiler and the making of a first instance come
 * here, so they cannot disagree.
 *
 * <p>A check has two steps. {@link Declaration} reads what does not depend on the element type,
 * once for each type. {@link CheckedType} then reads the queries, the keys and the rules against
 * the element's properties. Neither defines a class, opens a module or calls the user's code. They
 * only use reflection, which initializes no class but the enums that annotations name.
 */
public final class Checker {
  private Checker() {}

  /**
   * The faults that a type has under a factory with no settings. What only a factory can settle is
   * left out: the arguments of a constructor, and all that depends on the element of a generic
   * type.
   */
  public static List<Fault> faultsOf(Class<?> type) {
    Fault unfit = whyUnfit(type);
    if (unfit != null) {
      return List.of(unfit);
    }
    Declaration declaration = Declaration.of(type);
    return ElementType.isVariable(type)
        ? declaration.faults()
        : new CheckedType(declaration, FactoryOptions.NONE).faults();
  }

  /**
   * Whether a type without faults has a bodiless method that release 1.1 would have refused.
   *
   * @param element the element's class, if the type is generic
   */
  public static boolean hasLaterMeaning(Class<?> type, @Nullable Class<?> element) {
    FactoryOptions options = new FactoryOptions(element, false, List.of(), null);
    return new CheckedType(Declaration.of(type), options).queries().haveLaterMeaning();
  }

  /**
   * The fault of a type that no class could implement whatever its methods, or null if it is fit to
   * be read.
   */
  public static @Nullable Fault whyUnfit(Class<?> type) {
    String reason = unfitness(type);
    return reason == null ? null : new Fault(Place.of(type), reason, Suggestion.NONE);
  }

  private static @Nullable String unfitness(Class<?> type) {
    if (!Iterable.class.isAssignableFrom(type)) {
      return "it is not an Iterable. Extend DelegatingCollection, List, Collection or Iterable.";
    }
    for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
      if (Iterable.class.isAssignableFrom(parent) && !Modifier.isAbstract(parent.getModifiers())) {
        return "its superclass "
            + parent.getSimpleName()
            + " has storage of its own, which no rule could guard. Implement List instead.";
      }
    }
    TypeRef full = TypeRef.of(type).as(DelegatingCollection.class);
    if (!Modifier.isAbstract(type.getModifiers()) || type.isEnum()) {
      return "it is a concrete class. Declare an interface or an abstract class.";
    } else if (type.isSealed()) {
      return "it is sealed, so no class can be generated for it. Remove \"sealed\".";
    } else if (Set.class.isAssignableFrom(type)) {
      return "it is a Set, and Listsmith keeps a list. Extend Collection, and add @Unique.";
    } else if (full != null && !full.argument(1).raw().isAssignableFrom(type)) {
      return "its filters would have to return "
          + full.argument(1)
          + ". Give "
          + type.getSimpleName()
          + " itself as the second type argument of DelegatingCollection.";
    }
    return null;
  }
}
