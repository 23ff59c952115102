package dev.listsmith.spring;

import org.springframework.core.ResolvableType;

/** A type that Spring wants a value of, seen as a collection. */
record Target(Class<?> type, ResolvableType element) {
  static Target of(ResolvableType wanted) {
    ResolvableType element = wanted.as(Iterable.class).getGeneric(0);
    return new Target(
        wanted.toClass(),
        element.resolve() == null ? ResolvableType.forClass(Object.class) : element);
  }

  Class<?> elementClass() {
    return element.toClass();
  }

  /** Another generic collection, with the same element. */
  ResolvableType as(Class<?> collection) {
    return ResolvableType.forClassWithGenerics(collection, element);
  }
}
