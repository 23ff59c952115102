package dev.listsmith;

import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.runtime.PerClass;
import java.lang.reflect.Modifier;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declared type, read once, with the classes that implement it. */
final class Declaration {
  private static final PerClass<Declaration> BY_TYPE = new PerClass<>(Declaration::new);

  final Class<?> type;
  final Layout layout;
  final Constructors constructors;
  final GeneratedClasses classes;

  private Declaration(Class<?> type) {
    Faults faults = new Faults();
    String unfit = whyUnfit(type);
    if (unfit != null) {
      faults.add(type.getSimpleName(), unfit);
      faults.throwIfAny(type);
    }
    this.type = type;
    this.layout = new Layout(type);
    this.constructors = new Constructors(type);
    this.classes = new GeneratedClasses(type, constructors, layout.stubs);
  }

  static Declaration of(Class<?> type) {
    return BY_TYPE.get(type);
  }

  private static @Nullable String whyUnfit(Class<?> type) {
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
