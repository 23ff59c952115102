package dev.listsmith.processor;

import dev.listsmith.declare.Fault;
import dev.listsmith.declare.Place;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Finds the place in the sources for each fault, and prints it there once unless it is silenced.
 */
final class Reporter {
  private static final String SILENCER = "listsmith";
  private static final String HOW_TO_SILENCE =
      "To leave this check to run time, as lenient() needs, add @SuppressWarnings(\""
          + SILENCER
          + "\").";

  /** A fault of a base is found again in each subtype, and is still one mistake. */
  private record Mistake(Element element, String message) {}

  private record Report(String text, @Nullable AnnotationMirror annotation) {}

  private final Messager messager;
  private final Sources sources;
  private final ModelLoader loader;
  private final Map<Mistake, Report> reports = new LinkedHashMap<>();

  Reporter(Messager messager, Sources sources, ModelLoader loader) {
    this.messager = messager;
    this.sources = sources;
    this.loader = loader;
  }

  /** Adds a fault of a type. One in a member from the class path is reported at the type itself. */
  void add(TypeElement checked, Fault fault) {
    Place place = fault.place();
    Element element = null;
    TypeElement owner = null;
    if (place.member() instanceof Method method) {
      owner = loader.typeOf(method.getDeclaringClass());
      element = loader.declarationOf(method);
    } else if (place.member() instanceof Class<?> type) {
      owner = loader.typeOf(type);
      element = owner;
    }
    AnnotationMirror annotation = null;
    if (element != null && owner != null && sources.include(owner)) {
      annotation = annotationAt(place, element);
    } else {
      element = checked;
    }
    if (isSilenced(checked) || isSilenced(element)) {
      return;
    }
    Mistake mistake = new Mistake(element, fault.message());
    if (checked.equals(owner)) {
      reports.put(mistake, new Report(fault.message(), annotation));
    } else {
      String text = checked.getSimpleName() + " cannot be implemented: " + fault.message();
      reports.putIfAbsent(mistake, new Report(text, annotation));
    }
  }

  void print() {
    reports.forEach(
        (mistake, report) ->
            print(report.text() + "\n" + HOW_TO_SILENCE, mistake.element(), report.annotation()));
  }

  private void print(String text, Element element, @Nullable AnnotationMirror annotation) {
    JavacTrees javac = sources.javac();
    try {
      if (annotation == null
          || javac == null
          || !javac.printAtRepeated(text, element, annotation)) {
        messager.printMessage(Diagnostic.Kind.ERROR, text, element, annotation);
      }
    } catch (RuntimeException notPlaced) {
      // The Eclipse compiler throws when its search for an annotation passes an empty array.
      messager.printMessage(Diagnostic.Kind.ERROR, text, element);
    }
  }

  /** The annotation at fault. Where it is repeated, its position among its kind tells which. */
  private static @Nullable AnnotationMirror annotationAt(Place place, Element element) {
    Annotation annotation = place.annotation();
    AnnotatedElement member = place.member();
    if (annotation == null || member == null) {
      return null;
    }
    Class<? extends Annotation> kind = annotation.annotationType();
    int position = List.of(member.getDeclaredAnnotationsByType(kind)).indexOf(annotation);
    return Repeated.ofKind(kind.getCanonicalName(), element).stream()
        .skip(position)
        .findFirst()
        .orElse(null);
  }

  /** As with any warning, an annotation on an enclosing type counts too. */
  private static boolean isSilenced(Element element) {
    SuppressWarnings suppressed = element.getAnnotation(SuppressWarnings.class);
    return (suppressed != null && List.of(suppressed.value()).contains(SILENCER))
        || (element.getEnclosingElement() instanceof TypeElement outer && isSilenced(outer));
  }
}
