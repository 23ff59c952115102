package dev.listsmith.query.property;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.Method;

/** Goes from an accessor to the name of its property, the opposite way to a {@link Schema}. */
public final class Accessors {
  private Accessors() {}

  /** The step of a path that calls a method. Refuses a method that no step would call. */
  public static String propertyName(Class<?> owner, String method) {
    String reference = owner.getSimpleName() + "::" + method;
    TypeRef type = TypeRef.of(owner);
    if (!type.withoutOptional().equals(type)) {
      throw new Mismatch(
          reference + " is no step, since a path reads an Optional as its content. Leave it out.");
    }
    if (!Schema.isOpen(type)) {
      for (Property property : Properties.of(owner).values()) {
        if (property.member().getName().equals(method)) {
          return property.name();
        }
      }
      Property namesake = Properties.of(owner).get(withoutPrefix(method));
      if (namesake != null && namesake.member() instanceof Method other) {
        throw new Mismatch(
            reference
                + " is hidden, since the path "
                + Words.quote(namesake.name())
                + " calls "
                + other.getName()
                + "(). Refer to that method.");
      }
    }
    throw new Mismatch(reference + " is not the accessor of a property.");
  }

  private static String withoutPrefix(String method) {
    return Words.decapitalize(method.replaceFirst("^(get|is)(?=\\P{Ll})", ""));
  }
}
