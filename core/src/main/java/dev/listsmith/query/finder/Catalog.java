package dev.listsmith.query.finder;

import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import dev.listsmith.query.filter.Criteria;
import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Order;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.name.Nouns;
import dev.listsmith.query.name.Spelling;
import dev.listsmith.query.plan.Ordering;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.plan.Selection;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.runtime.BoundedCache;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that is known about querying one type of collection, and the way in to the query core. */
public final class Catalog {
  /** Claims a name, or gives null, or throws if it claims the name and finds it faulty. */
  private interface Kind {
    @Nullable Query read(Signature signature, String camelCase, Schema schema, Catalog catalog);
  }

  /** In order: the first that can make sense of a name wins. */
  private static final List<Kind> KINDS =
      List.of(Finder::read, Aggregate::read, Grouping::read, Projection::read, ByType::read);

  private static final int MOST_PLANS = 256;
  private static final int LARGEST_CACHED_PLAN = 64;

  private final Class<?> collection;
  private final Schema codeSchema;
  private final Schema textSchema;
  private final Set<String> declaredIndexes;
  private final Nouns nouns;
  private final BoundedCache<Filter, Plan> plans = new BoundedCache<>(MOST_PLANS);

  /**
   * Makes one.
   *
   * @param declaredIndexes paths, as their class spells them, that are promised not to change
   */
  public Catalog(
      Class<?> collection, Schema codeSchema, Schema textSchema, Set<String> declaredIndexes) {
    this.collection = collection;
    this.codeSchema = codeSchema;
    this.textSchema = textSchema;
    this.declaredIndexes = declaredIndexes;
    this.nouns = Nouns.of(codeSchema.element().raw().getSimpleName(), collection.getSimpleName());
  }

  /** The query that a declared method stands for, or null if its name is not a query's. */
  public @Nullable Query declare(Signature signature) {
    return read(signature, codeSchema);
  }

  public @Nullable Query read(Signature signature, Schema schema) {
    String name = Spelling.camelCase(signature.name());
    Mismatch fault = null;
    for (Kind kind : KINDS) {
      try {
        Query query = kind.read(signature, name, schema, this);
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
    Filter filter = ((Criteria) condition).filter();
    @Nullable Object[] arguments = ((Criteria) condition).arguments();
    try {
      Plan plan = planFor(filter);
      Matcher[] matchers = plan.filter().bind(arguments);
      return Query.reading(
          source, arguments, table -> plan.elements(table, matchers, Selection.ALL));
    } catch (Mismatch mismatch) {
      throw Query.refusal("where " + filter, mismatch);
    }
  }

  /** The elements in the order of some keys. */
  public Table orderBy(Source source, Sort[] keys) {
    try {
      Selection sorted =
          new Selection(ordering(Ordering.NONE, Arrays.asList(keys)), false, Integer.MAX_VALUE);
      return planFor(Filter.EVERYTHING).elements(source.table(), new Matcher[0], sorted);
    } catch (Mismatch mismatch) {
      Sort[] shown = Arrays.copyOf(keys, Math.min(keys.length, Ordering.MOST_KEYS));
      throw Query.refusal("orderBy " + Arrays.toString(shown), mismatch);
    }
  }

  private Plan planFor(Filter filter) {
    Plan plan = plans.get(filter);
    if (plan != null) {
      return plan;
    }
    plan = newPlan(filter, textSchema);
    return plan.filter().leaves().size() > LARGEST_CACHED_PLAN ? plan : plans.put(filter, plan);
  }

  Plan newPlan(Filter filter, Schema schema) {
    return new Plan(filter, schema, declaredIndexes);
  }

  Ordering ordering(Ordering first, List<Order> more, Schema schema) {
    return first.then(more, schema, declaredIndexes);
  }

  /** Adds sorts, or arrays of them, that were given as arguments. Their paths count as text. */
  Ordering ordering(Ordering first, List<? extends @Nullable Object> sorts) {
    List<Order> more = new ArrayList<>();
    for (Object given : sorts) {
      for (Sort sort : given instanceof Sort[] many ? many : new Sort[] {(Sort) given}) {
        if (sort == null) {
          throw new Mismatch("a Sort is null.");
        }
        more.add(new Order(sort.path(), sort.isDescending()));
        if (more.size() > Ordering.MOST_KEYS) {
          return ordering(first, more, textSchema); // which refuses so many
        }
      }
    }
    return ordering(first, more, textSchema);
  }

  public Schema codeSchema() {
    return codeSchema;
  }

  public Schema textSchema() {
    return textSchema;
  }

  Class<?> collection() {
    return collection;
  }

  TypeRef element() {
    return codeSchema.element();
  }

  public Nouns nouns() {
    return nouns;
  }
}
