package dev.listsmith.jackson3;

import dev.listsmith.bridge.DeclaredTypes;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;

/** Asks about collections in terms of Jackson's types. */
final class Types {
  private Types() {}

  /** A narrow type is no container to Jackson, so its element is found through its supertypes. */
  static JavaType elementOf(JavaType type) {
    if (type.isCollectionLikeType()) {
      return type.getContentType();
    }
    JavaType iterable = type.findSuperType(Iterable.class);
    return iterable == null ? TypeFactory.unknownType() : iterable.containedTypeOrUnknown(0);
  }

  static boolean isDeclared(JavaType type) {
    return DeclaredTypes.isDeclared(type.getRawClass(), elementOf(type).getRawClass());
  }

  static boolean isGenerated(JavaType type) {
    return DeclaredTypes.isGenerated(type.getRawClass());
  }

  static boolean isListOrWider(JavaType type) {
    return DeclaredTypes.isListOrWider(type.getRawClass());
  }
}
