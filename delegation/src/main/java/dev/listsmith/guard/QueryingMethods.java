package dev.listsmith.guard;

import dev.listsmith.DelegatingCollection;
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

/** The methods beyond {@code List} that read, and give something other than the declared type. */
public sealed interface QueryingMethods extends DelegatingCollection<Object, GuardedList>
    permits GuardedList {
  private GuardedList list() {
    return (GuardedList) this;
  }

  /**
   * Generated code hands this map on as it is, so its values are instances of the declared type,
   * and not the lists behind them that the signature names.
   */
  @Override
  @SuppressWarnings("unchecked")
  default <K extends @Nullable Object> Map<K, GuardedList> groupBy(
      Function<? super Object, ? extends K> key) {
    Objects.requireNonNull(key, "key");
    Map<K, List<Object>> groups = new LinkedHashMap<>();
    visit(
        element ->
            groups.computeIfAbsent(key.apply(element), unused -> new ArrayList<>()).add(element));
    Map<K, Object> result = new LinkedHashMap<>();
    groups.forEach(
        (value, members) -> result.put(value, list().derive(Table.owning(members.toArray()))));
    return (Map<K, GuardedList>) (Map<K, ?>) result;
  }

  @Override
  default <K extends @Nullable Object> Map<K, Long> countBy(
      Function<? super Object, ? extends K> key) {
    Objects.requireNonNull(key, "key");
    Map<K, Long> counts = new LinkedHashMap<>();
    visit(element -> counts.merge(key.apply(element), 1L, Long::sum));
    return counts;
  }

  @Override
  default <R extends @Nullable Object> List<R> map(Function<? super Object, ? extends R> function) {
    Objects.requireNonNull(function, "function");
    List<R> values = new ArrayList<>();
    visit(element -> values.add(function.apply(element)));
    return values;
  }

  @Override
  default <T> List<T> ofType(Class<T> type) {
    return list().table().stream()
        .map(element -> Proxies.as(type, element))
        .filter(Objects::nonNull)
        .map(type::cast)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void visit(Consumer<Object> visitor) {
    firstPassing(
        element -> {
          visitor.accept(element);
          return false;
        });
  }

  private @Nullable Object firstPassing(Predicate<? super Object> test) {
    int version = list().version();
    for (Table piece : list().pieces()) {
      for (int position = 0; position < piece.size(); position++) {
        Object element = piece.array()[position];
        boolean passes = test.test(element);
        list().requireVersion(version);
        if (passes) {
          return element;
        }
      }
    }
    return null;
  }

  @Override
  default Optional<Object> find(Predicate<? super Object> test) {
    return Optional.ofNullable(firstPassing(Objects.requireNonNull(test, "test")));
  }

  @Override
  default Optional<Object> first() {
    return at(0);
  }

  @Override
  default Optional<Object> last() {
    return at(-1);
  }

  @Override
  default Optional<Object> at(int index) {
    int size = size();
    int position = index < 0 ? size + index : index;
    return position >= 0 && position < size ? Optional.ofNullable(get(position)) : Optional.empty();
  }

  @Override
  default Optional<Object> lookup(Object key) {
    return Optional.ofNullable(list().blueprint.queries.keys().first(list(), key, false));
  }

  /**
   * Null for the array means one null, which is what {@code call(name, null)} was written to say.
   */
  @Override
  default @Nullable Object call(String name, @Nullable Object @Nullable ... arguments) {
    return list()
        .blueprint
        .queries
        .calls()
        .call(list(), name, arguments == null ? new Object[1] : arguments);
  }

  @Override
  default String explain(String name, @Nullable Object @Nullable ... arguments) {
    return list()
        .blueprint
        .queries
        .calls()
        .explain(list(), name, arguments == null ? new Object[1] : arguments);
  }

  @Override
  default boolean respondsTo(String name) {
    return list().blueprint.queries.calls().respondsTo(list(), name);
  }

  /** Groovy calls this, with the arguments in an array, for a method that it cannot find. */
  default @Nullable Object methodMissing(String name, @Nullable Object arguments) {
    return call(name, arguments instanceof Object[] many ? many : new Object[] {arguments});
  }
}
