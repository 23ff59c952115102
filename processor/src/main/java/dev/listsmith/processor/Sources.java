package dev.listsmith.processor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * The types that are being compiled.
 *
 * <p>They are remembered by name, because a compiler builds its model anew for each round, and an
 * element from an earlier round lacks what was added since.
 */
final class Sources {
  private final Elements elements;
  private final @Nullable JavacTrees javac;

  /** The names of the top-level types, each with the name of its module. */
  private final Map<String, String> modulesByType = new LinkedHashMap<>();

  Sources(ProcessingEnvironment environment) {
    this.elements = environment.getElementUtils();
    this.javac = treesOf(environment);
  }

  private static @Nullable JavacTrees treesOf(ProcessingEnvironment environment) {
    try {
      return new JavacTrees(environment);
    } catch (IllegalArgumentException | LinkageError anotherCompiler) {
      return null;
    }
  }

  void add(Collection<? extends Element> roots) {
    for (TypeElement type : ElementFilter.typesIn(roots)) {
      ModuleElement module = elements.getModuleOf(type);
      modulesByType.put(
          type.getQualifiedName().toString(),
          module == null ? "" : module.getQualifiedName().toString());
    }
  }

  /** The types as this round has them, nested ones included. */
  List<TypeElement> types() {
    List<Element> inTrees = javac == null ? List.of() : javac.topLevelTypes();
    add(inTrees);
    List<TypeElement> types = new ArrayList<>();
    modulesByType.forEach(
        (name, module) -> {
          TypeElement named = find(module, name);
          addWithNested(named != null ? named : classOfCompactFile(name, inTrees), types);
        });
    return types;
  }

  private @Nullable TypeElement find(String moduleName, String name) {
    ModuleElement module = elements.getModuleElement(moduleName);
    return module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
  }

  /**
   * No program can name such a class, so javac does not find it by name. Its package lists only the
   * first round's, and reading that one makes javac report a duplicate class.
   */
  private static @Nullable TypeElement classOfCompactFile(String name, List<Element> inTrees) {
    return ElementFilter.typesIn(inTrees).stream()
        .filter(type -> type.getQualifiedName().contentEquals(name))
        .findFirst()
        .orElse(null);
  }

  private static void addWithNested(@Nullable TypeElement type, List<TypeElement> types) {
    if (type != null) {
      types.add(type);
      ElementFilter.typesIn(type.getEnclosedElements())
          .forEach(nested -> addWithNested(nested, types));
    }
  }

  /** Whether a type is being compiled, and does not come from the class path. */
  boolean include(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? include(outer)
        : modulesByType.containsKey(type.getQualifiedName().toString());
  }

  /** Their syntax trees; null under another compiler, or a build tool that hides javac. */
  @Nullable JavacTrees javac() {
    return javac;
  }
}
