package dev.listsmith.declare;

import dev.listsmith.query.finder.Signature;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.reflect.TypeRef;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bodiless methods that replace or give all the elements, and that {@code List} lacks. */
public enum ContentsMethod {
  SET_ALL,
  TO_LIST;

  static @Nullable ContentsMethod named(String name) {
    return switch (name) {
      case "setAll" -> SET_ALL;
      case "toList" -> TO_LIST;
      default -> null;
    };
  }

  /** Refuses a declaration whose parameters or return type do not suit this method. */
  void check(Signature signature, TypeRef element) {
    List<TypeRef> parameters = Objects.requireNonNull(signature.parameters());
    TypeRef returned = Objects.requireNonNull(signature.returned());
    if (this == SET_ALL) {
      TypeRef given = parameters.size() == 1 ? parameters.get(0).content() : null;
      if (given == null || !element.accepts(given)) {
        throw new Mismatch("setAll takes one Iterable or array of " + element + ".");
      } else if (returned.raw() != void.class) {
        throw new Mismatch("cannot return " + returned + ". Declare void.");
      }
      return;
    }
    TypeRef held = returned.content();
    if (!parameters.isEmpty()) {
      throw new Mismatch("toList takes no arguments. Remove them.");
    } else if (held == null
        || !returned.raw().isAssignableFrom(List.class)
        || !held.accepts(element)) {
      throw new Mismatch("cannot return " + returned + ". Declare List<" + element + ">.");
    }
  }
}
