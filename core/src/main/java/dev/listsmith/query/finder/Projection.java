package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.message.Words;
import dev.listsmith.query.name.Verb;
import dev.listsmith.query.plan.Column;
import dev.listsmith.query.plan.ColumnScanner;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A property's plural: that property of each element, nulls included. */
final class Projection extends Query {
  private final Schema schema;
  private final TypeRef returned;
  private final Container container;

  /** The property, or null where only the elements can tell which one is meant. */
  private final @Nullable Column column;

  private final Class<?> declared;

  /** Reads the plural of a property; gives null for any other name. */
  static @Nullable Projection read(
      Signature signature, String name, Schema schema, QueryContext context) {
    String singular = singularOf(name, schema.names());
    boolean open =
        signature.isDeclared()
            && schema.isOpenEnded()
            && name.endsWith("s")
            && signature.arity() == 0
            && !name.contains("By")
            && !name.contains("Of")
            && (Verb.of(name) == null || Verb.of(name) == Verb.UPDATE) // as in updateTimes
            && ByType.subtype(signature, context) == null;
    return singular == null && !open
        ? null
        : new Projection(
            signature, singular == null ? null : schema.path(singular), schema, context);
  }

  /**
   * A projection of a property that some element has, though the element type does not; or null.
   */
  static @Nullable Projection onElements(String name, Table table, QueryContext context) {
    Schema schema = context.textSchema();
    Path path = schema.isOpenEnded() ? pathIn(table, name, schema) : null;
    return path == null
        ? null
        : new Projection(Signature.undeclared(name, 0), path, schema, context);
  }

  private static @Nullable Path pathIn(Table table, String name, Schema schema) {
    Set<String> seen = new HashSet<>();
    for (Object element : table) {
      String singular =
          singularOf(name, schema.namesOn(element).stream().filter(seen::add).toList());
      if (singular != null) {
        return schema.path(singular);
      }
    }
    return null;
  }

  private static @Nullable String singularOf(String name, Collection<String> properties) {
    return properties.stream()
        .filter(property -> Words.isPlural(name, property))
        .findFirst()
        .orElse(null);
  }

  private Projection(
      Signature signature, @Nullable Path path, Schema schema, QueryContext context) {
    super(signature, context.newPlan(Filter.EVERYTHING, schema), false);
    this.schema = schema;

    this.returned = signature.returnedOr(TypeRef.of(List.class));
    boolean typed = path != null && path.type().raw() != Object.class;
    TypeRef value = path != null && typed ? path.type() : Container.content(returned);
    Container fitting = Container.ofValues(returned, value);
    if (fitting == null) {
      throw signature.cannotReturn(
          "a List, Set, Stream or array of " + value.boxed().getSimpleName());
    }
    this.container = fitting;
    this.declared = Container.content(returned).boxed();
    this.column = path == null ? null : Column.of(path);
  }

  @Override
  Stream<Path> pathsBeyondConditions() {
    return Stream.ofNullable(column).map(Column::path);
  }

  @Override
  Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    Table table = source.table();
    if (column != null) {
      return shapeOn(column).of(table, source);
    }
    Path found = pathIn(table, toString(), schema);
    if (found == null && !table.isEmpty()) {
      throw new Mismatch("no element has a property with that plural.");
    }
    return shapeOn(Column.of(found == null ? Path.ELEMENT : found)).of(table, source);
  }

  @Override
  Answer ownAnswer(Copier copier) {
    return column == null
        ? super.ownAnswer(copier)
        : BusyQuery.computing(copier, this, /* mayBeKept= */ false, shapeOn(column.direct()));
  }

  private Listed shapeOn(Column read) {
    return new Listed(read, declared, container, returned.raw());
  }

  /** Makes the result from the elements. */
  private record Listed(Column column, Class<?> declared, Container container, Class<?> returned)
      implements BusyQuery.Shape {
    @Override
    public Object of(Table table, Source source) {
      int size = table.size();
      ColumnScanner scanner = column.scannerFor(size);
      if (container == Container.ARRAY) {
        return scanner.toArray(table, declared, returned.getComponentType());
      } else if (container == Container.STREAM) {
        return Arrays.stream(scanner.values(table, declared));
      }
      Collection<@Nullable Object> values =
          container == Container.SET ? new LinkedHashSet<>() : new ArrayList<>(size);
      scanner.addAll(table, declared, values);
      return values;
    }
  }
}
