package dev.listsmith.query.finder;

import dev.listsmith.query.filter.Matcher;
import dev.listsmith.query.name.NameParser;
import dev.listsmith.query.name.Spelling;
import dev.listsmith.query.plan.Plan;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.property.Schema;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code countPer} and {@code groupBy}. Groups come in order of first appearance, and null has a
 * group too.
 */
final class Grouping extends Query {
  private final Path path;
  private final Class<?> keyClass;
  private final BiFunction<List<Object>, Source, @Nullable Object> shape;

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
    ResultKind count = group.raw() == Long.class ? ResultKind.LONG : ResultKind.INT;
    this.path = path;
    this.keyClass = returned.argument(0).boxed();
    this.shape =
        (members, source) ->
            container == null
                ? count.ofCount(members.size())
                : container.hold(Table.owning(members.toArray()), group.raw(), source);
  }

  private record Group(@Nullable Object firstValue, List<Object> members) {}

  @Override
  Stream<Path> pathsBeyondConditions() {
    return Stream.of(path);
  }

  @Override
  Object answer(Source source, Matcher[] matchers, @Nullable Object[] arguments) {
    Class<?> type = path.type().boxed();
    Map<@Nullable Object, Group> groups = new LinkedHashMap<>();
    for (Object element : matches(source, matchers, arguments)) {
      Object value = Projection.checked(path.value(element), keyClass, path);
      groups
          .computeIfAbsent(
              value == null ? null : Values.distinctKey(value, type, false),
              key -> new Group(value, new ArrayList<>()))
          .members()
          .add(element);
    }
    Map<@Nullable Object, @Nullable Object> result = new LinkedHashMap<>();
    underOwnEquals(groups.values())
        .forEach((value, group) -> result.put(value, shape.apply(group.members(), source)));
    return result;
  }

  /**
   * Files the groups as the result will, by their values' own {@code equals}, so that none replaces
   * another. A {@code Date} takes itself for an earlier {@code Timestamp} of the same millisecond,
   * and so goes in as a {@code Timestamp} too. Any other values that call themselves equal are
   * joined.
   */
  @SuppressWarnings("JavaUtilDate") // users' elements hold them
  private static Map<@Nullable Object, Group> underOwnEquals(Collection<Group> groups) {
    Map<@Nullable Object, Group> filed = new LinkedHashMap<>();
    for (Group group : groups) {
      Group taken = filed.putIfAbsent(group.firstValue(), group);
      if (taken != null
          && taken.firstValue() instanceof Date finer
          && group.firstValue() instanceof Date date) {
        Date restated = (Date) finer.clone();
        restated.setTime(date.getTime());
        taken = filed.putIfAbsent(restated, group);
      }
      if (taken != null) {
        taken.members().addAll(group.members());
      }
    }
    return filed;
  }
}
