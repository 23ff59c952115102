package dev.listsmith.query.property;

import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Mismatch;
import dev.listsmith.query.value.Values;
import dev.listsmith.query.value.Words;
import java.util.List;
import java.util.Optional;

/** Says why a class has no property of some name, and what to do about it. */
final class UnknownProperty {
  private UnknownProperty() {}

  static Mismatch on(Class<?> owner, String name, boolean trusted) {
    return new Mismatch(
        owner.getSimpleName()
            + " has no property "
            + Words.quote(name)
            + advice(owner, name, trusted));
  }

  private static String advice(Class<?> owner, String name, boolean trusted) {
    if (Properties.of(owner).containsKey(name)) {
      return " that text may read: it is not a record component, a getter, a public field or named like a field."
          + " If it is safe to call, list it in the factory's queryable(...).";
    } else if (name.contains(",")) {
      return ". Give each path as a string of its own.";
    } else if (trusted && hasField(owner, name)) {
      // Text from outside must not learn which private fields there are.
      return ": its field is not public. Give it a getter.";
    }
    List<String> names =
        Schema.reachable(owner, trusted).values().stream().map(Property::name).distinct().toList();
    if (Values.isMany(owner) && Words.nearest(name, names) == null) {
      return ". A path does not reach the members of a collection: use Containing, or filter.";
    }
    return onSubtype(owner, name, trusted)
        .or(() -> asNestedPath(owner, name, trusted))
        .orElseGet(() -> "." + Words.suggest(name, names));
  }

  private static boolean hasField(Class<?> owner, String name) {
    return Classes.hierarchy(owner).stream()
        .anyMatch(type -> !Classes.isJdk(type) && Classes.declaresField(type, name));
  }

  private static Optional<String> onSubtype(Class<?> owner, String name, boolean trusted) {
    return Classes.permitted(owner)
        .filter(subtype -> Schema.find(subtype, name, trusted) != null)
        .findFirst()
        .map(
            subtype ->
                ", but "
                    + subtype.getSimpleName()
                    + " has. Declare it on "
                    + owner.getSimpleName()
                    + ", or use the factory's lenient().");
  }

  /** A finder's name runs steps together, but a path needs its dot. */
  private static Optional<String> asNestedPath(Class<?> owner, String name, boolean trusted) {
    String wanted = Words.loose(name);
    for (Property first : Schema.reachable(owner, trusted).values()) {
      String start = Words.loose(first.name());
      if (wanted.startsWith(start)) {
        Class<?> next = Schema.typeOf(first, TypeRef.of(owner)).boxed();
        Property second = Schema.find(next, wanted.substring(start.length()), trusted);
        if (second != null) {
          return Optional.of("." + Words.didYouMean(first.name() + "." + second.name()));
        }
      }
    }
    return Optional.empty();
  }
}
