package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.name.NameParser;
import dev.listsmith.query.name.Spelling;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.table.Group;
import dev.listsmith.query.table.Measure;
import dev.listsmith.query.table.Table;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code countPer}, {@code groupBy}, and an aggregate for each group, as in {@code
 * sumOfPricePerGenre}. Groups come in order of first appearance, and null has a group too.
 */
final class Grouping extends Query {
  private final Groups groups;
  private final @Nullable Reduction reduction;

  private final @Nullable KeptAggregate kept;

  /** Reads a name that starts with one of the two words; gives null for any other. */
  static @Nullable Grouping read(
      Signature signature, String name, Schema schema, QueryContext context) {
    int counts = Spelling.after(name, 0, "countPer");
    int at = Math.max(counts, Spelling.after(name, 0, "groupBy"));
    if (at < 0) {
      return null;
    }
    NameParser.Parsed<String> parsed =
        new NameParser(name, schema, signature.arity()).aggregate(at);
    return new Grouping(
        signature,
        counts >= 0,
        schema.path(parsed.head()),
        Aggregate.unordered(parsed.tail(), schema, context),
        context);
  }

  /** The query that reduces each group to one value. */
  static Grouping reducing(
      Signature signature,
      Reduction.Kind kind,
      NameParser.Parsed<NameParser.PerGroup> parsed,
      Schema schema,
      QueryContext context) {
    return new Grouping(
        signature,
        kind,
        schema.path(parsed.head().value()),
        schema.path(parsed.head().group()),
        Aggregate.unordered(parsed.tail(), schema, context));
  }

  private Grouping(
      Signature signature, boolean counts, Path path, Plan plan, QueryContext context) {
    super(signature, plan, false);
    TypeRef map =
        mapType(
            signature,
            path,
            counts ? Long.class : context.collection(),
            group ->
                counts
                    ? group.raw() == Long.class || group.raw() == Integer.class
                    : Container.ofElements(group, context) != null);
    TypeRef group = map.argument(1);
    Container container = counts ? null : Container.ofElements(group, context);
    BusyQuery.Shape each = container == null ? null : new Held(container, group.raw());
    this.groups = Groups.of(path, map, each);
    this.reduction = null;
    this.kept = counts ? new KeptAggregate(Measure.COUNT_PER, path, plan, context) : null;
  }

  private Grouping(Signature signature, Reduction.Kind kind, Path named, Path path, Plan plan) {
    super(signature, plan, false);
    Path measured = kind.measured(named);
    TypeRef map =
        mapType(
            signature,
            path,
            kind.byName(named).withoutOptional().boxed(),
            value -> kind.canReturn(value, named));
    this.reduction = new Reduction(signature.name(), kind, measured, map.argument(1));
    this.groups = Groups.of(path, map, reduction.shape());
    this.kept = null;
  }

  /** The type of the result, with both its arguments. Refuses one that cannot hold the groups. */
  private static TypeRef mapType(
      Signature signature, Path path, Class<?> usualValue, Predicate<TypeRef> valueFits) {
    TypeRef usual = TypeRef.of(Map.class, TypeRef.of(path.type().boxed()), TypeRef.of(usualValue));
    TypeRef returned = signature.returnedOr(usual);
    TypeRef value = returned.arguments().isEmpty() ? usual.argument(1) : returned.argument(1);
    if (returned.raw() != Map.class
        || !valueFits.test(value)
        || !(path.type().raw() == Object.class || returned.argument(0).accepts(path.type()))) {
      throw signature.cannotReturn(usual.toString());
    }
    return TypeRef.of(Map.class, returned.argument(0), value);
  }

  @Override
  public boolean hasLaterMeaning() {
    return reduction != null;
  }

  @Override
  @Nullable KeptAggregate kept() {
    return kept;
  }

  @Override
  Stream<Path> pathsBeyondConditions() {
    Path path = groups.column().path();
    return reduction == null ? Stream.of(path) : Stream.of(reduction.path(), path);
  }

  @Override
  Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    Group known = kept == null ? null : kept.find(source, matchers, arguments);
    return known == null
        ? groups.of(allMatches(source, matchers, arguments), source)
        : groups.counted(known.subgroupsInListOrder(), source);
  }

  @Override
  Answer ownAnswer(Copier copier) {
    Groups direct = groups.direct(reduction == null ? groups.each() : reduction.directShape());
    return BusyQuery.computing(copier, this, kept != null && kept.isPossible(), direct);
  }

  /** Gives the elements of one group the declared shape. */
  private record Held(Container container, Class<?> returned) implements BusyQuery.Shape {
    @Override
    public Object of(Table members, Source source) {
      return container.hold(members, returned, source);
    }
  }
}
