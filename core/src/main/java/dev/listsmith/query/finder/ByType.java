package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.Optionals;
import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The elements of one subtype, asked for by its name: {@code dragon()} or {@code dragons()}. */
final class ByType extends Query {
  private final Class<?> subtype;
  private final Class<?> returned;
  private final @Nullable Container container;

  /**
   * Reads the name of a subtype; gives null for any other. A declared method tells the subtype by
   * what it returns. A call by name can only be matched with the subtypes of a sealed element type.
   */
  static @Nullable ByType read(
      Signature signature, String name, Schema schema, QueryContext context) {
    if (!signature.isDeclared()) {
      return named(name, permitted(context), context);
    }
    Class<?> subtype = subtype(signature, context);
    if (subtype != null) {
      return new ByType(signature, subtype, context);
    }
    ByType meant = named(name, permitted(context), context);
    if (meant != null) {
      throw signature.cannotReturn(
          TypeRef.of(meant.returned, TypeRef.of(meant.subtype)).toString());
    }
    return null;
  }

  /** The subtypes that the element type names itself, by being sealed. */
  static Stream<Class<?>> permitted(QueryContext context) {
    return context.element().classes().stream().flatMap(Classes::permitted);
  }

  /** Reads the name of a class or interface that some element has; gives null for any other. */
  static @Nullable ByType onElements(String name, Table table, QueryContext context) {
    Set<Class<?>> classes = new LinkedHashSet<>();
    table.stream()
        .filter(Objects::nonNull)
        .forEach(element -> classes.add(Proxies.unwrap(element).getClass()));
    Stream<Class<?>> subtypes = classes.stream().flatMap(type -> Classes.hierarchy(type).stream());
    return named(name, subtypes.filter(type -> isSubtype(type, context)), context);
  }

  private static @Nullable ByType named(
      String name, Stream<Class<?>> subtypes, QueryContext context) {
    return subtypes
        .filter(type -> isNamed(name, type))
        .findFirst()
        .map(type -> new ByType(Signature.undeclared(name, 0), type, context))
        .orElse(null);
  }

  /** The subtype that a declared method both returns and is named after, or null. */
  static @Nullable Class<?> subtype(Signature signature, QueryContext context) {
    TypeRef returned = signature.returnedOr(TypeRef.OBJECT);
    Class<?> type =
        (isSubtype(returned.raw(), context) && isNamed(signature.name(), returned.raw())
                ? returned
                : Container.content(returned))
            .raw();
    return isSubtype(type, context) && isNamed(signature.name(), type) ? type : null;
  }

  private static boolean isSubtype(Class<?> type, QueryContext context) {
    return type != context.element().raw()
        && context.element().classes().stream()
            .anyMatch(bound -> bound != type && bound.isAssignableFrom(type));
  }

  private static boolean isNamed(String name, Class<?> type) {
    return !type.isAnonymousClass()
        && (isSingular(name, type) || Words.isPlural(name, type.getSimpleName()));
  }

  private static boolean isSingular(String name, Class<?> type) {
    return Words.loose(name).equals(Words.loose(type.getSimpleName()));
  }

  private ByType(Signature signature, Class<?> subtype, QueryContext context) {
    super(signature, context.newPlan(Filter.EVERYTHING, context.textSchema()), false);
    boolean singular = isSingular(signature.name(), subtype);
    TypeRef type = signature.returnedOr(TypeRef.of(singular ? Optional.class : List.class));
    this.subtype = subtype;
    this.returned = type.raw();
    this.container = returned == subtype ? null : Container.ofValues(type, TypeRef.of(subtype));
    // A noun such as "sheep" is its own plural, so only a plural name rules out a shape.
    if (container == null && !(singular && (returned == Optional.class || returned == subtype))) {
      throw signature.cannotReturn(
          (singular ? "Optional<" : "List<") + subtype.getSimpleName() + ">");
    }
  }

  @Override
  boolean isByType() {
    return true;
  }

  @Override
  @Nullable Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    if (container != null) {
      return new Instances(subtype, container, returned).of(source.table(), source);
    }
    Table own = source.indexedTable();
    return Optionals.wrap(returned, own != null ? firstIn(own) : firstInPieces(source));
  }

  @Override
  Answer ownAnswer(Copier copier) {
    return container == null
        ? super.ownAnswer(copier)
        : BusyQuery.computing(
            copier, this, /* mayBeKept= */ false, new Instances(subtype, container, returned));
  }

  private @Nullable Object firstInPieces(Source source) {
    for (Table piece : source.pieces()) {
      Object instance = firstIn(piece);
      if (instance != null) {
        return instance;
      }
    }
    return null;
  }

  private @Nullable Object firstIn(Table table) {
    for (int position = 0; position < table.size(); position++) {
      Object instance = Proxies.as(subtype, table.at(position));
      if (instance != null) {
        return instance;
      }
    }
    return null;
  }

  /** Makes the result from the elements. */
  private record Instances(Class<?> subtype, Container container, Class<?> returned)
      implements BusyQuery.Shape {
    @Override
    public Object of(Table table, Source source) {
      List<Object> found = new ArrayList<>();
      for (int position = 0; position < table.size(); position++) {
        Object instance = Proxies.as(subtype, table.at(position));
        if (instance != null) {
          found.add(instance);
        }
      }
      return container == Container.LIST ? found : container.hold(found, returned, source);
    }
  }
}
