package dev.listsmith.query.property;

import dev.listsmith.query.message.Words;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One step of a path: from an object to the value of one of its properties. */
sealed interface Step permits Step.Known, Step.Unwritten, Step.Open, UncutSteps {
  String name();

  /**
   * The value, with an {@code Optional} unwrapped; {@link Path#ABSENT} if a lenient step finds
   * none.
   */
  @Nullable Object read(Object owner);

  /** The property that this step reads on an object, or null if it reads none of its class's. */
  @Nullable Property propertyOn(Object owner);

  /** A property of the declared type. */
  record Known(Property property, boolean optional) implements Step {
    @Override
    public String name() {
      return property.name();
    }

    @Override
    public @Nullable Property propertyOn(Object owner) {
      return property.belongsTo(owner) ? property : null; // contains and remove take any object
    }

    @Override
    public @Nullable Object read(Object owner) {
      Object value = property.read(owner);
      return optional ? Optionals.unwrap(value) : value;
    }
  }

  /**
   * From a collection or an array to each of its members. A {@link MemberSearch} takes this step.
   *
   * @param next the name that follows, if only each value can tell whether it is a collection; null
   *     if the declared type is one
   */
  record Members(@Nullable String next) implements Unwritten {
    static final Members DECLARED = new Members(null);

    boolean declared() {
      return next == null;
    }

    /** Whether the path goes on with the members of a value, and not with the value itself. */
    boolean opens(Object value) {
      return next == null
          || (Values.isMany(value.getClass())
              && !(value instanceof Map<?, ?>)
              && Properties.named(Proxies.unwrap(value).getClass(), next) == null);
    }
  }

  /**
   * The whole of a lenient path through a collection, as one name. An element that has a property
   * {@code rolesName} answers {@code findByRolesName} with that, and not with its roles.
   */
  record RunTogether(String words, boolean trusted) implements Unwritten {
    @Override
    public @Nullable Property propertyOn(Object owner) {
      return Schema.find(Proxies.unwrap(owner).getClass(), words, trusted);
    }

    @Nullable Object valueOn(Object owner) {
      return new Open(words, trusted, /* lenient= */ false).read(owner);
    }
  }

  /** A step that has no name in the path's text, and matters only to a {@link MemberSearch}. */
  sealed interface Unwritten extends Step {
    @Override
    default String name() {
      return "";
    }

    @Override
    default Object read(Object owner) {
      return owner;
    }

    @Override
    default @Nullable Property propertyOn(Object owner) {
      return null;
    }
  }

  /** A property that is looked for on each object's own class, or a key of a map. */
  record Open(String name, boolean trusted, boolean lenient) implements Step {
    @Override
    public @Nullable Property propertyOn(Object owner) {
      return owner instanceof Map<?, ?> ? null : Schema.find(owner.getClass(), name, trusted);
    }

    @Override
    public @Nullable Object read(Object owner) {
      if (owner instanceof Map<?, ?> row) {
        return Optionals.unwrap(valueIn(row));
      }
      Property property = Schema.find(owner.getClass(), name, trusted);
      if (property != null) {
        return Optionals.unwrap(property.read(owner));
      }
      // The entity behind a proxy may be of a subclass, which has more properties.
      Object real = Proxies.unwrap(owner);
      if (real.getClass() != owner.getClass()) {
        return read(real);
      } else if (lenient) {
        return Path.ABSENT;
      }
      throw UnknownProperty.on(TypeRef.of(owner.getClass()), name, trusted);
    }

    /** A name cannot show how a key is capitalized, so {@code firstName} finds "first_name" too. */
    private @Nullable Object valueIn(Map<?, ?> row) {
      try {
        Object value = row.get(name);
        if (value != null || row.containsKey(name)) {
          return value;
        }
      } catch (ClassCastException e) {
        // A sorted map whose keys are not strings; they may still print as the name.
      }
      String wanted = Words.loose(name);
      for (Map.Entry<?, ?> entry : row.entrySet()) {
        if (Words.loose(String.valueOf(entry.getKey())).equals(wanted)) {
          return entry.getValue();
        }
      }
      return lenient ? Path.ABSENT : null;
    }
  }
}
