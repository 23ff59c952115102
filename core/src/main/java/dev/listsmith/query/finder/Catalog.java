package dev.listsmith.query.finder;

import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.FilterWithArguments;
import dev.listsmith.query.jit.BoundedCache;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.name.Spelling;
import dev.listsmith.query.plan.Ordering;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.table.ListOrder;
import dev.listsmith.query.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The way in to the query core: makes queries from names, and runs conditions and sorts. */
public final class Catalog {
  /** One kind of query, which knows its own names. */
  private interface Kind {
    /**
     * Reads a name as a query of this kind.
     *
     * @return null if the name is not of this kind
     * @throws Mismatch if it is of this kind, but faulty
     */
    @Nullable Query read(
        Signature signature, String camelCase, Schema schema, QueryContext context);
  }

  /** In order: the first that can make sense of a name wins. */
  private static final List<Kind> KINDS =
      List.of(Finder::read, Aggregate::read, Grouping::read, Projection::read, ByType::read);

  private static final int MOST_PLANS = 256;
  private static final int LARGEST_CACHED_PLAN = 64;

  private final QueryContext context;
  private final BoundedCache<Filter, Where> conditions = new BoundedCache<>(MOST_PLANS);

  /**
   * Makes the catalog of one type of collection.
   *
   * @param declaredIndexes paths, as their class spells them, that are promised not to change
   * @param listOrder the order that the type keeps its lists in, if any
   */
  public Catalog(
      Class<?> collection,
      Schema codeSchema,
      Schema textSchema,
      Set<String> declaredIndexes,
      @Nullable ListOrder listOrder) {
    this.context = new QueryContext(collection, codeSchema, textSchema, declaredIndexes, listOrder);
  }

  /** The query that a declared method stands for, or null if its name is not a query's. */
  public @Nullable Query declare(Signature signature) {
    return read(signature, context.codeSchema());
  }

  /** The query that a name from outside stands for, or null if it is not a query's. */
  @Nullable Query readText(Signature signature) {
    return read(signature, context.textSchema());
  }

  /**
   * The query that a name stands for only because of the elements at hand: the plural of a property
   * that one of them has, or the class of one of them. Null if it is neither.
   */
  @Nullable Query readOnElements(String name, Table elements) {
    Query projection = Projection.onElements(name, elements, context);
    return projection != null ? projection : ByType.onElements(name, elements, context);
  }

  @Nullable Query read(Signature signature, Schema schema) {
    String name = Spelling.camelCase(signature.name());
    Mismatch fault = null;
    for (Kind kind : KINDS) {
      try {
        Query query = kind.read(signature, name, schema.forNames(), context);
        if (query != null) {
          return query;
        }
      } catch (Mismatch mismatch) {
        // "countPerGenre" starts with a verb too, but a later kind knows it better.
        fault = mismatch;
      }
    }
    if (fault != null) {
      throw fault;
    }
    return null;
  }

  /** The elements that meet a condition. */
  public Table where(Source source, Condition condition) {
    Filter filter = ((FilterWithArguments) condition).filter();
    @Nullable Object[] arguments = ((FilterWithArguments) condition).arguments();
    return (Table) Objects.requireNonNull(queryFor(filter).run(source, arguments));
  }

  private Where queryFor(Filter filter) {
    Where known = conditions.get(filter);
    return known != null ? known : newQueryFor(filter);
  }

  private Where newQueryFor(Filter filter) {
    try {
      Where query =
          new Where(
              "where " + filter,
              context.newPlan(filter, context.textSchema()),
              /* firstOnly= */ false);
      return query.filter().leaves().size() > LARGEST_CACHED_PLAN
          ? query
          : conditions.put(filter, query);
    } catch (Mismatch mismatch) {
      throw Refusals.of("where " + filter, mismatch);
    }
  }

  /** The elements in the order of some sort keys. */
  public Table orderBy(Source source, Sort[] keys) {
    try {
      return context.ordering(Ordering.NONE, keys, 0).first(source.table(), Integer.MAX_VALUE);
    } catch (Mismatch mismatch) {
      Sort[] shown = Arrays.copyOf(keys, Math.min(keys.length, Ordering.MOST_KEYS));
      throw Refusals.of("orderBy " + Arrays.toString(shown), mismatch);
    }
  }

  /** What the queries of this collection type are read against. */
  QueryContext context() {
    return context;
  }
}
