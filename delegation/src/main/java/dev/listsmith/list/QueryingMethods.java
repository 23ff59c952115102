package dev.listsmith.list;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.reflect.Proxies;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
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
    Table table = list().table();
    Map<K, Object> groups =
        (Map<K, Object>)
            (Map<K, ?>)
                LambdaScanner.calling(key, table.size()).<K>group(list().root(), table, key);
    groups.replaceAll(
        (value, members) -> list().derive(Table.owning(((List<?>) members).toArray())));
    return (Map<K, GuardedList>) (Map<K, ?>) groups;
  }

  @Override
  @SuppressWarnings("unchecked") // each value is replaced by a Long
  default <K extends @Nullable Object> Map<K, Long> countBy(
      Function<? super Object, ? extends K> key) {
    Objects.requireNonNull(key, "key");
    Table table = list().table();
    Map<K, Object> counts =
        (Map<K, Object>)
            (Map<K, ?>)
                LambdaScanner.calling(key, table.size()).<K>count(list().root(), table, key);
    counts.replaceAll((value, count) -> ((long[]) count)[0]);
    return (Map<K, Long>) (Map<K, ?>) counts;
  }

  @Override
  default <R extends @Nullable Object> List<R> map(Function<? super Object, ? extends R> function) {
    Objects.requireNonNull(function, "function");
    Table table = list().table();
    return LambdaScanner.calling(function, table.size()).map(list().root(), table, function);
  }

  @Override
  default <T> List<T> ofType(Class<T> type) {
    Objects.requireNonNull(type, "type");
    Table table = list().table();
    List<T> found = new ArrayList<>();
    for (int position = 0; position < table.size(); position++) {
      Object match = Proxies.as(type, table.at(position));
      if (match != null) {
        found.add(type.cast(match));
      }
    }
    return found;
  }

  @Override
  default Optional<Object> find(Predicate<? super Object> test) {
    Objects.requireNonNull(test, "test");
    Table own = list().indexedTable();
    if (own != null) {
      return Optional.ofNullable(firstIn(own, test));
    }
    for (Table piece : list().pieces()) {
      Object found = firstIn(piece, test);
      if (found != null) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  private @Nullable Object firstIn(Table table, Predicate<? super Object> test) {
    int position = LambdaScanner.calling(test, table.size()).first(list().root(), table, test);
    return position < 0 ? null : table.at(position);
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
