package dev.listsmith.processor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Foretells the bridge methods that the compiler will write, which are in no model. The checker
 * relies on one where a generated class could not write its own.
 */
final class Bridges {
  private final Elements elements;
  private final TypeNames names;
  private final Map<TypeElement, Map<String, Set<ExecutableElement>>> known = new HashMap<>();

  Bridges(Elements elements, TypeNames names) {
    this.elements = elements;
    this.names = names;
  }

  /** The inherited methods that a type overrides, or implements, with another erasure. */
  List<ExecutableElement> of(TypeElement type) {
    List<ExecutableElement> bridged = new ArrayList<>();
    for (Set<ExecutableElement> alike : methodsByName(type).values()) {
      for (ExecutableElement method : alike) {
        // A class may also implement an interface's method with one that it inherits.
        Element owner = Objects.requireNonNull(method.getEnclosingElement());
        if (owner.equals(type) || (type.getKind().isClass() && owner.getKind().isClass())) {
          alike.stream().filter(other -> needsBridge(other, method, type)).forEach(bridged::add);
        }
      }
    }
    return bridged;
  }

  private boolean needsBridge(ExecutableElement from, ExecutableElement to, TypeElement type) {
    // The last question is slow in a deep hierarchy, and the others spare most pairs of it.
    return !from.equals(to)
        && !names.haveSameDescriptor(from, to)
        && elements.overrides(to, from, type);
  }

  /** The methods of a type and its supertypes that can override or be overridden. */
  private Map<String, Set<ExecutableElement>> methodsByName(TypeElement type) {
    Map<String, Set<ExecutableElement>> byName = new LinkedHashMap<>();
    Map<String, Set<ExecutableElement>> earlier = known.putIfAbsent(type, byName);
    if (earlier != null) {
      return earlier;
    }
    for (TypeElement parent : TypeRoles.parentsOf(type)) {
      methodsByName(parent).forEach((name, methods) -> named(name, byName).addAll(methods));
    }
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (!method.getModifiers().contains(Modifier.STATIC)
          && !method.getModifiers().contains(Modifier.PRIVATE)) {
        named(method.getSimpleName().toString(), byName).add(method);
      }
    }
    return byName;
  }

  private static Set<ExecutableElement> named(
      String name, Map<String, Set<ExecutableElement>> byName) {
    return byName.computeIfAbsent(name, unused -> new LinkedHashSet<>());
  }
}
