package dev.listsmith.guard;

import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The methods of {@code DelegatingCollection} that read, and give something other than the declared
 * type.
 */
public final class Questions {
  private Questions() {}

  public static Map<@Nullable Object, Object> groupBy(GuardedList list, Function<Object, ?> key) {
    Objects.requireNonNull(key, "key");
    Map<@Nullable Object, List<Object>> groups = new LinkedHashMap<>();
    visit(
        list,
        element ->
            groups.computeIfAbsent(key.apply(element), unused -> new ArrayList<>()).add(element));
    Map<@Nullable Object, Object> result = new LinkedHashMap<>();
    groups.forEach(
        (value, members) -> result.put(value, list.derive(Table.owning(members.toArray()))));
    return result;
  }

  public static Map<@Nullable Object, Long> countBy(GuardedList list, Function<Object, ?> key) {
    Objects.requireNonNull(key, "key");
    Map<@Nullable Object, Long> counts = new LinkedHashMap<>();
    visit(list, element -> counts.merge(key.apply(element), 1L, Long::sum));
    return counts;
  }

  public static List<@Nullable Object> map(GuardedList list, Function<Object, ?> function) {
    Objects.requireNonNull(function, "function");
    List<@Nullable Object> values = new ArrayList<>();
    visit(list, element -> values.add(function.apply(element)));
    return values;
  }

  public static List<Object> ofType(GuardedList list, Class<?> type) {
    return list.table().stream()
        .map(element -> Proxies.as(type, element))
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static void visit(GuardedList list, Consumer<Object> visitor) {
    firstPassing(
        list,
        element -> {
          visitor.accept(element);
          return false;
        });
  }

  private static @Nullable Object firstPassing(GuardedList list, Predicate<Object> test) {
    Table table = list.table();
    int version = list.version();
    for (int position = 0; position < table.size(); position++) {
      Object element = table.array()[position];
      boolean passes = test.test(element);
      list.requireVersion(version);
      if (passes) {
        return element;
      }
    }
    return null;
  }

  public static Optional<Object> find(GuardedList list, Predicate<Object> test) {
    return Optional.ofNullable(firstPassing(list, Objects.requireNonNull(test, "test")));
  }

  public static Optional<Object> first(GuardedList list) {
    return at(list, 0);
  }

  public static Optional<Object> last(GuardedList list) {
    return at(list, -1);
  }

  public static Optional<Object> at(GuardedList list, int index) {
    int size = list.size();
    int position = index < 0 ? size + index : index;
    return position >= 0 && position < size
        ? Optional.ofNullable(list.get(position))
        : Optional.empty();
  }

  public static Optional<Object> lookup(GuardedList list, Object key) {
    return Optional.ofNullable(list.blueprint.queries.keys().first(list, key, false));
  }

  /**
   * Null for the array means one null, which is what {@code call(name, null)} was written to say.
   */
  public static @Nullable Object call(
      GuardedList list, String name, @Nullable Object @Nullable [] arguments) {
    return list.blueprint
        .queries
        .calls()
        .call(list, name, arguments == null ? new Object[1] : arguments);
  }

  public static String explain(
      GuardedList list, String name, @Nullable Object @Nullable [] arguments) {
    return list.blueprint
        .queries
        .calls()
        .explain(list, name, arguments == null ? new Object[1] : arguments);
  }

  public static boolean respondsTo(GuardedList list, String name) {
    return list.blueprint.queries.calls().respondsTo(list, name);
  }

  /** Groovy calls this, with the arguments in an array, for a method that it cannot find. */
  public static @Nullable Object methodMissing(
      GuardedList list, String name, @Nullable Object arguments) {
    return call(list, name, arguments instanceof Object[] many ? many : new Object[] {arguments});
  }
}
