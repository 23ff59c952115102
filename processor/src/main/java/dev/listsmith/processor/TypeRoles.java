package dev.listsmith.processor;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.declare.Fault;
import dev.listsmith.declare.Place;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * Tells which types are declared for Listsmith, and which of those may be only a base for others.
 */
final class TypeRoles {
  private static final String API = DelegatingCollection.class.getPackageName();

  private final Types types;
  private final Set<String> extended = new HashSet<>();
  private final Map<String, Boolean> usesListsmith = new HashMap<>();

  TypeRoles(Types types, List<TypeElement> compiled) {
    this.types = types;
    for (TypeElement type : compiled) {
      parentsOf(type).forEach(parent -> extended.add(nameOf(parent)));
    }
  }

  boolean isDeclared(TypeElement type) {
    boolean isAbstractClass =
        type.getKind() == ElementKind.CLASS
            && type.getModifiers().contains(javax.lang.model.element.Modifier.ABSTRACT);
    return (type.getKind() == ElementKind.INTERFACE || isAbstractClass) && usesListsmith(type);
  }

  /**
   * Whether a fault is none if the type is only a base. A subtype can give a body to a method that
   * has none, and can be fit to implement where its base is not. If it does neither, its own check
   * finds the fault again.
   */
  boolean subtypeMayMend(TypeElement type, Fault fault) {
    Place place = fault.place();
    boolean mendable =
        place.member() instanceof Method method
            ? Modifier.isAbstract(method.getModifiers())
            : place.annotation() == null;
    return mendable && (extended.contains(nameOf(type)) || hasOpenSelfType(type));
  }

  private boolean usesListsmith(TypeElement type) {
    String name = nameOf(type);
    // The first answer ends the search in a hierarchy that has a cycle by mistake.
    Boolean known = usesListsmith.putIfAbsent(name, false);
    if (known != null) {
      return known;
    }
    boolean uses =
        name.equals(DelegatingCollection.class.getName())
            || (!name.startsWith("java.")
                && (parentsOf(type).stream().anyMatch(this::usesListsmith)
                    || isAnnotated(type)
                    || ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                        .anyMatch(TypeRoles::isAnnotated)));
    usesListsmith.put(name, uses);
    return uses;
  }

  private static boolean isAnnotated(Element element) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      Element owner = annotation.getAnnotationType().asElement();
      while (owner instanceof TypeElement) {
        owner = owner.getEnclosingElement();
      }
      if (owner instanceof PackageElement home && home.getQualifiedName().contentEquals(API)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a subtype is meant to name itself, as in {@code Base<S extends Base<S>>}. Without
   * {@code DelegatingCollection} to say which variable that is, any but the element may be.
   */
  private boolean hasOpenSelfType(TypeElement type) {
    List<? extends TypeMirror> full = argumentsAs(type.asType(), DelegatingCollection.class);
    if (!full.isEmpty()) {
      return full.get(1).getKind() == TypeKind.TYPEVAR;
    }
    List<? extends TypeMirror> element = argumentsAs(type.asType(), Iterable.class);
    return type.getTypeParameters().stream()
        .anyMatch(
            variable ->
                element.stream().noneMatch(held -> types.isSameType(held, variable.asType())));
  }

  /** The arguments that a type gives to a supertype; none if it is raw, or no supertype. */
  private List<? extends TypeMirror> argumentsAs(TypeMirror type, Class<?> supertype) {
    if (type instanceof DeclaredType named
        && nameOf((TypeElement) named.asElement()).equals(supertype.getName())) {
      return named.getTypeArguments();
    }
    for (TypeMirror parent : types.directSupertypes(type)) {
      List<? extends TypeMirror> arguments = argumentsAs(parent, supertype);
      if (!arguments.isEmpty()) {
        return arguments;
      }
    }
    return List.of();
  }

  /** The superclass and the interfaces that a type names, as far as they exist. */
  static List<TypeElement> parentsOf(TypeElement type) {
    return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .filter(parent -> parent.getKind() == TypeKind.DECLARED)
        .map(parent -> (TypeElement) ((DeclaredType) parent).asElement())
        .toList();
  }

  private static String nameOf(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
