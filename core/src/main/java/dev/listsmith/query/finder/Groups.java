package dev.listsmith.query.finder;

import dev.listsmith.query.plan.Bucket;
import dev.listsmith.query.plan.Column;
import dev.listsmith.query.plan.ColumnScanner.Grouper;
import dev.listsmith.query.property.Path;
import dev.listsmith.query.reflect.TypeRef;
import dev.listsmith.query.table.Group;
import dev.listsmith.query.table.Table;
import dev.listsmith.query.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes the map that a {@link Grouping} returns.
 *
 * @param each makes the value of one group from its elements; null if they are only counted
 */
record Groups(Column column, Grouper grouper, BusyQuery.@Nullable Shape each, Class<?> groupClass)
    implements BusyQuery.Shape {
  static Groups of(Path path, TypeRef map, BusyQuery.@Nullable Shape each) {
    Class<?> keyClass = map.argument(0).boxed();
    Grouper grouper = new Grouper(keyClass, Values.isComparedByEquals(keyClass), each != null);
    return new Groups(Column.of(path), grouper, each, map.argument(1).raw());
  }

  Groups direct(BusyQuery.@Nullable Shape directEach) {
    return new Groups(column.direct(), grouper, directEach, groupClass);
  }

  @Override
  public Object of(Table matches, Source source) {
    Map<@Nullable Object, Bucket> buckets =
        column.scannerFor(matches.size()).group(matches, grouper);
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
    return each != null ? each.of(bucket.members(), source) : countOf(bucket.count());
  }

  private @Nullable Object countOf(int count) {
    return (groupClass == Long.class ? ResultKind.LONG : ResultKind.INT).ofCount(count);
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
