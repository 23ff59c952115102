package dev.listsmith.processor;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Finds annotations in the compiler's model, which packs repeated ones into a container. */
final class Repeated {
  private Repeated() {}

  /** The annotations of an element that have a class of that canonical name, as written. */
  static List<AnnotationMirror> ofKind(String name, Element element) {
    return element.getAnnotationMirrors().stream()
        .flatMap(Repeated::withRepeated)
        .filter(
            each ->
                ((TypeElement) each.getAnnotationType().asElement())
                    .getQualifiedName()
                    .contentEquals(name))
        .toList();
  }

  /** An annotation, and those that it holds if it is the container of repeated ones. */
  private static Stream<AnnotationMirror> withRepeated(AnnotationMirror annotation) {
    Stream<AnnotationMirror> held =
        annotation.getElementValues().values().stream()
            .flatMap(
                value -> value.getValue() instanceof List<?> many ? many.stream() : Stream.empty())
            .map(member -> ((AnnotationValue) member).getValue())
            .filter(AnnotationMirror.class::isInstance)
            .map(AnnotationMirror.class::cast);
    return Stream.concat(Stream.of(annotation), held);
  }
}
