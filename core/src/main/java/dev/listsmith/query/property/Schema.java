package dev.listsmith.query.property;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Suggestion;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.property.Property.Exposure;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The properties of an element type that one kind of caller may reach.
 *
 * @param trusted whether any accessor may be named, as in source code, or only the safe ones
 * @param lenient whether an unknown property is looked for on each element's own class
 * @param allowed the only paths that may be named, or null for no such list
 * @param inNames whether the paths come from the names of queries, which run their steps together
 */
public record Schema(
    TypeRef element,
    boolean trusted,
    boolean lenient,
    @Nullable Set<String> allowed,
    boolean inNames) {
  public static final int LONGEST_NAME = 512;

  /** For paths that are written in source code. */
  public static Schema forCode(TypeRef element, boolean lenient) {
    return new Schema(element, true, lenient, null, false);
  }

  /** For paths that may have come from outside. */
  public static Schema forText(TypeRef element, boolean lenient) {
    return new Schema(element, false, lenient, null, false);
  }

  /** A schema that reaches the given paths and no other. */
  public Schema only(Collection<String> paths) {
    Schema code = forCode(element, lenient);
    Set<String> spelled = new LinkedHashSet<>();
    paths.forEach(path -> spelled.add(code.conditionPath(path).toString()));
    return new Schema(element, true, lenient, Collections.unmodifiableSet(spelled), false);
  }

  /** This schema for the name of a query. A list of allowed paths spells out its own steps. */
  public Schema forNames() {
    return new Schema(element, trusted, lenient, allowed, allowed == null);
  }

  /** Whether the type says nothing of its properties, as a map does, so each value is asked. */
  public static boolean isOpen(TypeRef type) {
    return type.raw() == Object.class || Map.class.isAssignableFrom(type.raw());
  }

  /** The properties that may be named on a type, by each name they answer to. */
  public Map<String, Property> propertiesOf(TypeRef owner) {
    return isOpen(owner) ? Map.of() : reachable(owner, trusted);
  }

  /** The direct properties of the element type that may be named. */
  public Collection<String> names() {
    return allowed != null ? allowed : propertiesOf(element).keySet();
  }

  /** Whether elements may have properties beyond {@link #names}. */
  public boolean isOpenEnded() {
    return allowed == null && (lenient || isOpen(element));
  }

  /** The properties that one element has: those of its own class, or its keys. */
  public Collection<String> namesOn(@Nullable Object instance) {
    if (instance == null) {
      return List.of();
    }
    return instance instanceof Map<?, ?> row
        ? row.keySet().stream().map(String::valueOf).toList()
        : reachable(TypeRef.of(Proxies.unwrap(instance).getClass()), trusted).keySet();
  }

  /** Whether {@code lenient()} might find more on a type's subtypes, which nobody can list. */
  public static boolean hasUnknownSubtypes(TypeRef type) {
    Class<?> raw = type.boxed();
    return !Modifier.isFinal(raw.getModifiers()) && !raw.isSealed() && !Classes.isJdk(raw);
  }

  public static TypeRef typeOf(Property property, TypeRef owner) {
    return property.type(owner).withoutOptional();
  }

  /** The type of the members of a collection or an array; null for any other type. */
  public static @Nullable TypeRef memberOf(TypeRef type) {
    TypeRef member = isOpen(type) ? null : type.content();
    return member == null ? null : member.withoutOptional();
  }

  /** A path that gives one value for each element, as a sort, a key or an aggregate needs. */
  public Path path(String dotted) {
    return new PathResolver(this, allowedNames(dotted), /* forCondition= */ false).resolve();
  }

  /** A path for a condition, which may also go through collections. */
  public Path conditionPath(String dotted) {
    return new PathResolver(this, allowedNames(dotted), /* forCondition= */ true).resolve();
  }

  private List<String> allowedNames(String dotted) {
    List<String> names = Path.split(dotted);
    if (allowed == null || allowed.contains(dotted)) {
      return names;
    }
    String wanted = Words.loose(dotted);
    for (String path : allowed) {
      if (spellings(path).stream().map(Words::loose).anyMatch(wanted::equals)) {
        return Path.split(path);
      }
    }
    throw new Mismatch(
        Words.quote(dotted) + " is not queryable.", Suggestion.among(dotted, allowed));
  }

  /** The ways to write an allowed path, since a boolean answers with and without "is". */
  public List<String> spellings(String path) {
    List<String> names = Path.split(path);
    TypeRef owner = new PathResolver(this, names, /* forCondition= */ true).ownerOfLast();
    String last = names.get(names.size() - 1);
    String start = path.substring(0, path.length() - last.length());
    List<String> spellings = new ArrayList<>(List.of(path));
    propertiesOf(owner)
        .forEach(
            (name, property) -> {
              if (property.name().equals(last) && !name.equals(last)) {
                spellings.add(start + name);
              }
            });
    return spellings;
  }

  /** The property of the first of a type's bounds that has one of that name, or null. */
  static @Nullable Property find(TypeRef owner, String name, boolean trusted) {
    for (Class<?> bound : owner.classes()) {
      Property property = find(bound, name, trusted);
      if (property != null) {
        return property;
      }
    }
    return null;
  }

  static @Nullable Property find(Class<?> owner, String name, boolean trusted) {
    Property property = Properties.named(owner, name);
    return property != null && mayRead(property, trusted) ? property : null;
  }

  static Map<String, Property> reachable(TypeRef owner, boolean trusted) {
    Map<String, Property> properties = new LinkedHashMap<>();
    for (Class<?> bound : owner.classes()) {
      for (Map.Entry<String, Property> each : Properties.of(bound).entrySet()) {
        if (mayRead(each.getValue(), trusted)) {
          properties.putIfAbsent(each.getKey(), each.getValue());
        }
      }
    }
    return properties;
  }

  private static boolean mayRead(Property property, boolean trusted) {
    return trusted || property.exposure() != Exposure.TRUSTED_ONLY;
  }
}
