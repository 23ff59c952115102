package dev.listsmith.spring;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/** Holds one argument of a form's constructor, as if that were a property at its path. */
final class FormArgument {
  final String prefix;
  final TypeDescriptor type;
  final Predicate<String> maySet;
  @Nullable Object value;

  FormArgument(String path, TypeDescriptor type, Predicate<String> maySet) {
    this.prefix = path.substring(0, path.lastIndexOf('.') + 1);
    this.type = type;
    this.maySet = maySet;
  }
}
