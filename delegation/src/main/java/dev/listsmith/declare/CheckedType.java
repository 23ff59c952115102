package dev.listsmith.declare;

import dev.listsmith.Indexed;
import dev.listsmith.query.finder.Catalog;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.rule.SortOrder;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A declaration read against its element type: its queries, keys and rules, and all its faults.
 *
 * <p>Reading goes on after a fault, so that one message can list them all. A part that has a fault
 * is left out of the result.
 */
public final class CheckedType {
  private final Declaration declaration;
  private final TypeRef type;
  private final Schema schema;
  private final Set<String> indexedPaths = new HashSet<>();
  private final DeclaredRules rules;
  private final DeclaredQueries queries;
  private final List<Fault> faults;

  public CheckedType(Declaration declaration, FactoryOptions options) {
    Class<?> declared = declaration.type();
    Faults found = new Faults();
    found.addAll(declaration.faults());
    this.declaration = declaration;
    this.type = ElementType.applyTo(declared, options.element(), found);
    TypeRef content = Objects.requireNonNull(type.content());
    this.schema = Schema.forCode(content.withoutObjectBound(), options.lenient());

    PropertyPaths paths = new PropertyPaths(schema, found);
    for (Annotations.OnType<Indexed> indexed : Annotations.onTypes(declared, Indexed.class)) {
      indexedPaths.addAll(paths.spell(Place.of(indexed), List.of(indexed.annotation().value())));
    }
    if (!options.indexed().isEmpty()) {
      indexedPaths.addAll(paths.spell(Place.ofSetting("index"), options.indexed()));
    }
    Schema textSchema = textSchema(content, options, paths);
    this.rules = new DeclaredRules(declaration, type, paths, indexedPaths);
    Catalog catalog =
        new Catalog(declared, schema, textSchema, indexedPaths, SortOrder.among(rules.ofType()));
    this.queries = new DeclaredQueries(declaration, type, catalog, rules, paths);

    MisplacedRules.report(declared, schema.element().raw(), found);
    if (options.element() == null
        && !options.lenient()
        && ElementType.isVariable(declared)
        && schema.element().raw() == Object.class
        && queries.hasQueries()) {
      found.add(
          Place.of(declared),
          "its queries cannot be checked without the element's class. Use DelegatingCollection.factory("
              + declared.getSimpleName()
              + ".class, Element.class).");
    }
    this.faults = found.toList();
  }

  /** The properties that text may name, in {@code call}, {@code where} and a {@code Sort}. */
  private static Schema textSchema(TypeRef content, FactoryOptions options, PropertyPaths paths) {
    // With Object as the first bound, text may name whatever the elements turn out to have.
    Schema text = Schema.forText(content, options.lenient());
    List<String> allowed = options.queryable();
    if (allowed == null) {
      return text;
    }
    return text.only(
        allowed.isEmpty()
            ? allowed
            : paths.spellForConditions(Place.ofSetting("queryable"), allowed));
  }

  public Declaration declaration() {
    return declaration;
  }

  /** The declared type, with the factory's element class as its argument if it is generic. */
  public TypeRef type() {
    return type;
  }

  /** The element type, and those of its properties that source code may name. */
  public Schema schema() {
    return schema;
  }

  /** The paths that the user has promised do not change, as their classes spell them. */
  public Set<String> indexedPaths() {
    return indexedPaths;
  }

  public DeclaredRules rules() {
    return rules;
  }

  public DeclaredQueries queries() {
    return queries;
  }

  /** All faults, those of the {@link Declaration} included. */
  public List<Fault> faults() {
    return faults;
  }
}
