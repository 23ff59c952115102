package dev.listsmith.query.finder;

import dev.listsmith.query.Sort;
import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.name.Nouns;
import dev.listsmith.query.plan.Ordering;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What every query on one type of collection is read against: its types, properties and indexes.
 */
public final class QueryContext {
  private final Class<?> collection;
  private final Schema codeSchema;
  private final Schema textSchema;
  private final Set<String> declaredIndexes;
  private final Nouns nouns;

  QueryContext(
      Class<?> collection, Schema codeSchema, Schema textSchema, Set<String> declaredIndexes) {
    this.collection = collection;
    this.codeSchema = codeSchema;
    this.textSchema = textSchema;
    this.declaredIndexes = declaredIndexes;
    this.nouns = Nouns.of(codeSchema.element().raw().getSimpleName(), collection.getSimpleName());
  }

  Plan newPlan(Filter filter, Schema schema) {
    return new Plan(filter, schema, declaredIndexes);
  }

  Ordering ordering(Ordering first, List<SortKey> more, Schema schema) {
    return first.then(more, schema, declaredIndexes);
  }

  /** Adds sorts, or arrays of them, that were given as arguments. Their paths count as text. */
  Ordering ordering(Ordering first, List<? extends @Nullable Object> sorts) {
    List<SortKey> more = new ArrayList<>();
    for (Object given : sorts) {
      for (Sort sort : given instanceof Sort[] many ? many : new Sort[] {(Sort) given}) {
        if (sort == null) {
          throw new Mismatch("a Sort is null.");
        }
        more.add(new SortKey(sort.path(), sort.isDescending()));
        if (more.size() > Ordering.MOST_KEYS) {
          return ordering(first, more, textSchema); // which refuses so many
        }
      }
    }
    return ordering(first, more, textSchema);
  }

  /** The properties that a declared method may name. */
  Schema codeSchema() {
    return codeSchema;
  }

  /** The properties that text may name, which may come from outside the program. */
  public Schema textSchema() {
    return textSchema;
  }

  /** The user's collection type. */
  Class<?> collection() {
    return collection;
  }

  /** The paths that are promised not to change. */
  Set<String> declaredIndexes() {
    return declaredIndexes;
  }

  TypeRef element() {
    return codeSchema.element();
  }

  public Nouns nouns() {
    return nouns;
  }
}
