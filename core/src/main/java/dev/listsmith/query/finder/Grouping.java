package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.name.NameParser;
import dev.listsmith.query.name.Spelling;
import dev.listsmith.query.plan.Bucket;
import dev.listsmith.query.plan.Column;
import dev.listsmith.query.plan.ColumnScanner.Grouper;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.table.Group;
import dev.listsmith.query.table.Measure;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code countPer} and {@code groupBy}. Groups come in order of first appearance, and null has a
 * group too.
 */
final class Grouping extends Query {
  private final Groups groups;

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

  private Grouping(
      Signature signature, boolean counts, Path path, Plan plan, QueryContext context) {
    super(signature, plan, false);
    TypeRef usual =
        TypeRef.of(
            Map.class,
            TypeRef.of(path.type().boxed()),
            TypeRef.of(counts ? Long.class : context.collection()));
    TypeRef returned = signature.returnedOr(usual);
    TypeRef group = returned.arguments().isEmpty() ? usual.argument(1) : returned.argument(1);
    Container container = counts ? null : Container.ofElements(group, context);
    boolean groupFits =
        counts ? group.raw() == Long.class || group.raw() == Integer.class : container != null;
    if (returned.raw() != Map.class
        || !groupFits
        || !(path.type().raw() == Object.class || returned.argument(0).accepts(path.type()))) {
      throw signature.cannotReturn(usual.toString());
    }
    Class<?> keyClass = returned.argument(0).boxed();
    Grouper grouper = new Grouper(keyClass, Values.isComparedByEquals(keyClass), !counts);
    this.groups = new Groups(Column.of(path), grouper, container, group.raw());
    this.kept = counts ? new KeptAggregate(Measure.COUNT_PER, path, plan, context) : null;
  }

  @Override
  @Nullable KeptAggregate kept() {
    return kept;
  }

  @Override
  Stream<Path> pathsBeyondConditions() {
    return Stream.of(groups.column().path());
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
    return BusyQuery.computing(copier, this, kept != null && kept.isPossible(), groups.direct());
  }

  /**
   * Makes the result from the matches.
   *
   * @param container what holds the elements of a group, or null if they are only counted
   */
  private record Groups(
      Column column, Grouper grouper, @Nullable Container container, Class<?> groupClass)
      implements BusyQuery.Shape {
    Groups direct() {
      return new Groups(column.direct(), grouper, container, groupClass);
    }

    @Override
    public Object of(Table matches, Source source) {
      Map<@Nullable Object, Bucket> buckets =
          column.scannerFor(matches.size()).group(matches.array(), matches.size(), grouper);
      return asResult(grouper.byEquals() ? buckets : underOwnEquals(buckets.values()), source);
    }

    /** Makes the result from counts that were kept. */
    Object counted(List<Group> kept, Source source) {
      if (!grouper.byEquals()) {
        List<Bucket> buckets = new ArrayList<>(kept.size());
        for (Group group : kept) {
          buckets.add(new Bucket(group.firstValue(), group.count()));
        }
        return asResult(underOwnEquals(buckets), source);
      }
      Map<@Nullable Object, @Nullable Object> result = new LinkedHashMap<>(kept.size() * 4 / 3 + 1);
      for (Group group : kept) {
        result.put(group.firstValue(), countOf(group.count()));
      }
      return result;
    }

    /** Replaces the buckets in place, which spares hashing each key a second time. */
    @SuppressWarnings("unchecked") // nobody else sees the map while it holds buckets
    private Object asResult(Map<@Nullable Object, Bucket> buckets, Source source) {
      Map<?, @Nullable Object> result = (Map<?, @Nullable Object>) (Map<?, ?>) buckets;
      for (Map.Entry<?, @Nullable Object> entry : result.entrySet()) {
        entry.setValue(shape((Bucket) Objects.requireNonNull(entry.getValue()), source));
      }
      return result;
    }

    private @Nullable Object shape(Bucket bucket, Source source) {
      if (container != null) {
        return container.hold(bucket.members(), groupClass, source);
      }
      return countOf(bucket.count());
    }

    private @Nullable Object countOf(int count) {
      return (groupClass == Long.class ? ResultKind.LONG : ResultKind.INT).ofCount(count);
    }
  }

  /**
   * Files the groups as the result will, by their values' own {@code equals}, so that none replaces
   * another. A {@code Date} takes itself for an earlier {@code Timestamp} of the same millisecond,
   * and so goes in as a {@code Timestamp} too. Any other values that call themselves equal are
   * joined.
   */
  @SuppressWarnings("JavaUtilDate") // users' elements hold them
  private static Map<@Nullable Object, Bucket> underOwnEquals(Collection<Bucket> buckets) {
    Map<@Nullable Object, Bucket> filed = new LinkedHashMap<>();
    for (Bucket bucket : buckets) {
      Bucket taken = filed.putIfAbsent(bucket.firstValue(), bucket);
      if (taken != null
          && taken.firstValue() instanceof Date finer
          && bucket.firstValue() instanceof Date date) {
        Date restated = (Date) finer.clone();
        restated.setTime(date.getTime());
        taken = filed.putIfAbsent(restated, bucket);
      }
      if (taken != null) {
        taken.join(bucket);
      }
    }
    return filed;
  }
}
