package dev.listsmith;

import dev.listsmith.guard.Blueprint;
import dev.listsmith.guard.Handler;
import dev.listsmith.query.call.Calls;
import dev.listsmith.query.finder.Catalog;
import dev.listsmith.query.finder.Lookups;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A declaration with its element type known: its queries and its own rules, checked once. */
final class Binding {
  final Faults faults = new Faults();
  final TypeRef element;
  final Schema schema;
  final Set<String> indexes = new HashSet<>();
  final Blueprint.Queries queries;
  final List<Handler> handlers;
  final DeclaredRules rules;

  Binding(Declaration declaration, @Nullable Class<?> given, Settings settings) {
    Class<?> declared = declaration.type;
    TypeRef type = typeWith(declared, given);
    TypeRef content = Objects.requireNonNull(type.content());
    element = content.withoutObjectBound();
    boolean lenient = settings.has(Settings.Kind.LENIENT);
    schema = Schema.forCode(element, lenient);
    Annotations.on(declared, Indexed.class)
        .forEach(indexed -> addIndexes("@Indexed", List.of(indexed.value())));
    settings.of(Settings.Kind.INDEX).forEach(index -> addIndexes("index", index.paths()));

    // With Object as the first bound, text may name whatever the elements turn out to have.
    Schema text = Schema.forText(content, lenient);
    if (settings.has(Settings.Kind.QUERYABLE)) {
      List<String> allowed = settings.paths(Settings.Kind.QUERYABLE);
      text =
          text.only(
              allowed.isEmpty()
                  ? allowed
                  : paths("queryable", allowed, faults).stream().map(Path::toString).toList());
    }
    Catalog catalog = new Catalog(declared, schema, text, indexes);
    List<Path> keyPaths = new ArrayList<>();
    Annotations.on(declared, LookupBy.class)
        .forEach(by -> keyPaths.addAll(paths("@LookupBy", List.of(by.value()), faults)));
    Lookups keys = new Lookups(catalog, keyPaths);

    Handlers read = new Handlers(declaration.layout, type, catalog, keys, faults);
    handlers = read.handlers;
    queries =
        new Blueprint.Queries(
            catalog,
            keys,
            new Calls(
                catalog, keys, read.queries, ReflectedMethod.allOf(declaration.layout.members)));
    rules = new DeclaredRules(type, declaration.layout.members, this);
    MisplacedRules.report(declared, element.raw(), faults);
    if (given == null
        && !lenient
        && elementVariable(declared) >= 0
        && element.raw() == Object.class
        && !read.queries.isEmpty()) {
      faults.add(
          declared.getSimpleName(),
          "its queries cannot be checked without the element's class. Use DelegatingCollection.factory("
              + declared.getSimpleName()
              + ".class, Element.class).");
    }
  }

  private TypeRef typeWith(Class<?> declared, @Nullable Class<?> given) {
    TypeRef raw = TypeRef.of(declared);
    if (given == null) {
      return raw;
    }
    TypeRef bound = Objects.requireNonNull(raw.content());
    int variable = elementVariable(declared);
    TypeRef held = TypeRef.of(TypeRef.box(given));
    // A subclass may yet meet the bounds that the given class does not, unless there can be none.
    boolean missesBound =
        Modifier.isFinal(held.raw().getModifiers()) && !held.and(bound).equals(held);
    if (!bound.accepts(held) || missesBound || (variable < 0 && held.raw() != bound.raw())) {
      faults.add(
          "factory",
          declared.getSimpleName() + " holds " + bound + ", not " + given.getSimpleName() + ".");
      return raw;
    } else if (given.isPrimitive()) {
      faults.add("factory", "a collection cannot hold " + given + ". Give " + held + ".class.");
    }
    return variable < 0 ? raw : withVariable(declared, variable, held.and(bound));
  }

  /** Which of the type's own variables is its element type, or -1. */
  private static int elementVariable(Class<?> declared) {
    TypeRef marker = TypeRef.of(Binding.class); // no user can have named this one
    return IntStream.range(0, declared.getTypeParameters().length)
        .filter(i -> marker.equals(withVariable(declared, i, marker).content()))
        .findFirst()
        .orElse(-1);
  }

  private static TypeRef withVariable(Class<?> declared, int index, TypeRef value) {
    TypeRef[] arguments = new TypeRef[declared.getTypeParameters().length];
    Arrays.setAll(
        arguments,
        i ->
            i == index
                ? value
                : TypeRef.of(declared).resolve(declared.getTypeParameters()[i], declared));
    return TypeRef.of(declared, arguments);
  }

  private void addIndexes(String where, List<String> dotted) {
    paths(where, dotted, faults).forEach(path -> indexes.add(path.toString()));
  }

  /** The paths that exist; each other one is a fault. */
  List<Path> paths(String where, List<String> dotted, Faults found) {
    if (dotted.isEmpty()) {
      found.add(where, "it names no property. Name one, or remove it.");
    }
    return dotted.stream()
        .map(path -> found.attempt(where, () -> schema.path(path)))
        .filter(Objects::nonNull)
        .toList();
  }
}
