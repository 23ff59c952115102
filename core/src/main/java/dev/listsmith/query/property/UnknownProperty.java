package dev.listsmith.query.property;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Suggestion;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Values;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says why a class has no property of some name, and what to do about it. */
final class UnknownProperty {
  private UnknownProperty() {}

  static Mismatch on(TypeRef owner, String name, boolean trusted) {
    String problem =
        owner.classes().stream()
                .map(type -> Proxies.userClass(type).getSimpleName())
                .collect(Collectors.joining(" & "))
            + " has no property "
            + Words.quote(name);
    Suggestion similar = Suggestion.among(name, namesOf(owner, trusted));
    return owner.classes().stream()
        .flatMap(type -> cause(type, name, trusted, similar).stream())
        .findFirst()
        .map(cause -> new Mismatch(problem + cause))
        .orElseGet(
            () -> new Mismatch(problem + ".", asNestedPath(owner, name, trusted).orElse(similar)));
  }

  /** As {@link #on}, but it suggests only a step from which the rest of the path can go on. */
  static Mismatch before(List<String> rest, TypeRef owner, String name, boolean trusted) {
    Mismatch fault = on(owner, name, trusted);
    return fault.suggesting(
        fault
            .suggestion()
            .keeping(
                meant ->
                    leadsOn(
                        owner,
                        Stream.concat(Path.split(meant).stream(), rest.stream()).toList(),
                        trusted)));
  }

  /** Adds the advice for a property that is no typo, and that a subtype may have. */
  static Mismatch mentioningLenient(Mismatch fault, TypeRef owner, String name) {
    return Schema.hasUnknownSubtypes(owner)
            && fault.suggestion().candidates().isEmpty()
            && fault.problem().endsWith(Words.quote(name) + ".")
        ? new Mismatch(
            fault.problem() + " If only its subtypes have it, use the factory's lenient().",
            fault.suggestion())
        : fault;
  }

  /** Whether the steps make a path, once any other typo in them is corrected too. */
  private static boolean leadsOn(TypeRef owner, List<String> steps, boolean trusted) {
    TypeRef type = owner;
    for (int i = 0; i < steps.size() && !Schema.isOpen(type); i++) {
      Property property = Schema.find(type, steps.get(i), trusted);
      if (property == null) {
        String nearest = Words.nearest(steps.get(i), namesOf(type, trusted));
        property = nearest == null ? null : Schema.find(type, nearest, trusted);
      }
      if (property == null) {
        return false;
      }
      type = Schema.typeOf(property, type);
    }
    return steps.size() <= Path.MOST_STEPS;
  }

  private static List<String> namesOf(TypeRef owner, boolean trusted) {
    return Schema.reachable(owner, trusted).values().stream()
        .map(Property::name)
        .distinct()
        .toList();
  }

  /** The end of the message, where the cause is something other than a typo. */
  private static Optional<String> cause(
      Class<?> owner, String name, boolean trusted, Suggestion similar) {
    if (Properties.of(Proxies.userClass(owner)).containsKey(name)) {
      return Optional.of(
          " that text may read: it is not a record component, a getter, a public field or named like a field."
              + " If it is safe to call, list it in the factory's queryable(...).");
    } else if (name.contains(",")) {
      return Optional.of(". Give each path as a string of its own.");
    } else if (trusted && hasField(owner, name)) {
      // Text from outside must not learn which private fields there are.
      return Optional.of(": its field is not public. Give it a getter.");
    } else if (Values.isMany(owner) && similar.candidates().isEmpty()) {
      return Optional.of(". Only a condition can go from a property to its members.");
    }
    return onSubtype(owner, name, trusted);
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
  private static Optional<Suggestion> asNestedPath(TypeRef owner, String name, boolean trusted) {
    String wanted = Words.loose(name);
    for (Property first : Schema.reachable(owner, trusted).values()) {
      String start = Words.loose(first.name());
      if (wanted.startsWith(start)) {
        TypeRef next = Schema.typeOf(first, owner);
        Property second = Schema.find(next, wanted.substring(start.length()), trusted);
        if (second != null) {
          return Optional.of(Suggestion.of(name, List.of(first.name() + "." + second.name())));
        }
      }
    }
    return Optional.empty();
  }
}
