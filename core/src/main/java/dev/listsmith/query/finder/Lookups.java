package dev.listsmith.query.finder;

import dev.listsmith.query.QueryException;
import dev.listsmith.query.filter.Filter;
import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.filter.Operator;
import dev.listsmith.query.filter.ResolvedFilter;
import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.plan.Ordering;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.plan.Selection;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds elements by a lookup key: a value of any of the properties that {@code @LookupBy} names.
 */
public final class Lookups {
  private static final Selection FIRST = new Selection(Ordering.NONE, false, 1);

  private final List<Plan> exact = new ArrayList<>();
  private final List<Plan> ignoringCase = new ArrayList<>();

  /** Where just one property holds keys, a look-up by a value of its class is a plain query. */
  private record Sole(Class<?> keyClass, Where first, Where firstIgnoringCase, Where all) {}

  private final @Nullable Sole sole;

  public Lookups(Catalog catalog, List<Path> paths) {
    QueryContext context = catalog.context();
    for (Path path : paths) {
      Filter.Clause equality = new Filter.Clause(path.toString(), Operator.EQUALS, false, false);
      Plan plan = context.newPlan(equality, context.codeSchema());
      exact.add(plan);
      boolean hasCase = ResolvedFilter.hasCase(Operator.EQUALS, path.type());
      ignoringCase.add(
          hasCase ? context.newPlan(equality.ignoringCase(), context.codeSchema()) : plan);
    }
    this.sole =
        paths.size() != 1 || paths.get(0).type().raw() == Object.class
            ? null
            : new Sole(
                paths.get(0).type().boxed(),
                new Where("lookup", exact.get(0), /* firstOnly= */ true),
                new Where("lookup", ignoringCase.get(0), /* firstOnly= */ true),
                new Where("lookup", exact.get(0), /* firstOnly= */ false));
  }

  /** Whether no property was named to hold lookup keys. */
  public boolean isEmpty() {
    return exact.isEmpty();
  }

  /** The first element in list order with the lookup key, or null. */
  public @Nullable Object first(Source source, Object key, boolean ignoreCase) {
    if (sole != null && sole.keyClass().isInstance(key)) {
      return (ignoreCase ? sole.firstIgnoringCase() : sole.first()).run(source, new Object[] {key});
    }
    Table found = find(source, key, ignoreCase ? ignoringCase : exact, FIRST);
    return found.isEmpty() ? null : found.get(0);
  }

  /** Every element with the lookup key, in list order. */
  public Table all(Source source, Object key) {
    if (sole != null && sole.keyClass().isInstance(key)) {
      return (Table) Objects.requireNonNull(sole.all().run(source, new Object[] {key}));
    }
    return find(source, key, exact, Selection.ALL);
  }

  private Table find(Source source, Object key, List<Plan> plans, Selection selection) {
    Object[] arguments = {Objects.requireNonNull(key, "key")};
    if (isEmpty()) {
      throw new QueryException(
          "lookup: no property holds keys. Name one on the type, as in @LookupBy(\"name\").");
    }
    List<Matcher @Nullable []> matchers = new ArrayList<>(plans.size());
    for (Plan plan : plans) {
      matchers.add(bind(plan, arguments));
    }
    try {
      return selection.isAll()
          ? Reading.whole(source, arguments, table -> search(table, plans, matchers, selection))
          : Reading.first(
              source, arguments, 1, (table, one) -> search(table, plans, matchers, selection));
    } catch (Mismatch mismatch) {
      throw Refusals.of("lookup", mismatch);
    }
  }

  private static Table search(
      Table table, List<Plan> plans, List<Matcher @Nullable []> matchers, Selection selection) {
    Positions found = new Positions(plans.size());
    for (int property = 0; property < plans.size(); property++) {
      Matcher[] bound = matchers.get(property);
      Positions more =
          bound == null ? new Positions(0) : plans.get(property).positions(table, bound, selection);
      for (int i = 0; i < more.size(); i++) {
        found.add(more.get(i));
      }
    }
    return table.pick(found.inListOrder());
  }

  /**
   * Binds the lookup key to one property, or gives null if it is of a type that only another can
   * hold.
   */
  private static Matcher @Nullable [] bind(Plan plan, Object[] arguments) {
    try {
      return plan.filter().bind(arguments);
    } catch (Mismatch otherType) {
      return null;
    }
  }
}
