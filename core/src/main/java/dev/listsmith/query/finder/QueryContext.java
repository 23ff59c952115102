package dev.listsmith.query.finder;

import dev.listsmith.query.Sort;
import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.SortKey;
import dev.listsmith.query.jit.BoundedCache;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.name.Nouns;
import dev.listsmith.query.name.Tail;
import dev.listsmith.query.plan.Ordering;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.table.ListOrder;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What every query on one type of collection is read against: its types, properties and indexes.
 */
final class QueryContext {
  private static final int MOST_SORTS = 256;

  private final BoundedCache<Sort, Ordering> orderings = new BoundedCache<>(MOST_SORTS);
  private final Class<?> collection;
  private final Schema codeSchema;
  private final Schema textSchema;
  private final Set<String> declaredIndexes;
  private final @Nullable ListOrder listOrder;
  private final Nouns nouns;

  QueryContext(
      Class<?> collection,
      Schema codeSchema,
      Schema textSchema,
      Set<String> declaredIndexes,
      @Nullable ListOrder listOrder) {
    this.listOrder = listOrder;
    this.collection = collection;
    this.codeSchema = codeSchema;
    this.textSchema = textSchema;
    this.declaredIndexes = declaredIndexes;
    this.nouns = Nouns.of(codeSchema.element().raw().getSimpleName(), collection.getSimpleName());
  }

  Plan newPlan(Filter filter, Schema schema) {
    return new Plan(filter, schema, declaredIndexes, listOrder);
  }

  /** The order that a name asks for. */
  Ordering ordering(Tail tail, Schema schema) {
    Ordering ordering = ordering(tail.order(), schema);
    if (tail.literalOrder().isEmpty()) {
      return ordering;
    }
    try {
      return ordering.yieldingTo(ordering(tail.literalOrder(), schema));
    } catch (Mismatch noSuchReading) {
      return ordering;
    }
  }

  private Ordering ordering(List<SortKey> keys, Schema schema) {
    return Ordering.NONE.then(keys, schema, declaredIndexes);
  }

  /**
   * Adds the sorts, or arrays of them, that a call's arguments have from some place on. Their paths
   * count as text.
   */
  Ordering ordering(Ordering first, @Nullable Object[] arguments, int from) {
    int count = 0;
    for (int i = from; i < arguments.length; i++) {
      for (Sort sort : sortsIn(arguments[i])) {
        if (sort == null) {
          throw new Mismatch("a Sort is null.");
        }
        Ordering.NONE.requireRoomFor(++count);
      }
    }
    first.requireRoomFor(count);
    Ordering all = first;
    for (int i = from; i < arguments.length; i++) {
      for (Sort sort : sortsIn(arguments[i])) {
        all = all.then(orderingOf(sort));
      }
    }
    return all;
  }

  private static Sort[] sortsIn(@Nullable Object argument) {
    return argument instanceof Sort[] many ? many : new Sort[] {(Sort) argument};
  }

  /** A sort may be built anew for each call, so its path is resolved once and remembered. */
  private Ordering orderingOf(Sort sort) {
    Ordering known = orderings.get(sort);
    if (known != null) {
      return known;
    }
    SortKey key = ((SortKey.Holder) sort).key();
    return orderings.put(sort, ordering(List.of(key), textSchema));
  }

  /** The properties that a declared method may name. */
  Schema codeSchema() {
    return codeSchema;
  }

  /** The properties that text may name, which may come from outside the program. */
  Schema textSchema() {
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

  Nouns nouns() {
    return nouns;
  }
}
