package dev.listsmith.query.filter;

import dev.listsmith.query.value.Values;
import java.util.Map;

/** The kinds of property that an operator applies to. */
enum PropertyKind {
  ANYTHING("any value"),
  ORDERED("a number or a Comparable"),
  BOOLEAN("a boolean"),
  TEXT("text"),
  TEXT_OR_MANY("text, a collection or an array"),
  SIZED("text, a collection, a map or an array");

  final String description;

  PropertyKind(String description) {
    this.description = description;
  }

  boolean includes(Class<?> boxed) {
    return switch (this) {
      case ANYTHING -> true;
      case ORDERED -> Values.hasOrder(boxed);
      case BOOLEAN -> boxed == Boolean.class;
      case TEXT -> CharSequence.class.isAssignableFrom(boxed);
      case TEXT_OR_MANY -> TEXT.includes(boxed) || Values.isMany(boxed);
      case SIZED -> TEXT_OR_MANY.includes(boxed) || Map.class.isAssignableFrom(boxed);
    };
  }
}
