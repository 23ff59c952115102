package dev.listsmith.list;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** The methods that give another collection of the declared type: a result, a copy or a view. */
public sealed interface DerivingMethods extends DelegatingCollection<Object, GuardedList>
    permits GuardedList {
  private GuardedList list() {
    return (GuardedList) this;
  }

  @Override
  default GuardedList subList(int from, int to) {
    return ViewList.range(list(), from, to).attach();
  }

  @Override
  default GuardedList reversed() {
    return ViewList.reversed(list()).attach();
  }

  @Override
  default GuardedList readOnly() {
    return ViewList.readOnly(list()).attach();
  }

  @Override
  default GuardedList copy() {
    return RootLists.copy(list());
  }

  @Override
  default GuardedList filter(Predicate<? super Object> test) {
    return select(Predicates.of(test, /* rejects= */ false));
  }

  @Override
  default GuardedList reject(Predicate<? super Object> test) {
    return select(Predicates.of(test, /* rejects= */ true));
  }

  @Override
  default GuardedList filterAll(Predicate<? super Object> first, Predicate<? super Object> second) {
    return select(Predicates.of(/* all= */ true, first, second));
  }

  @Override
  default GuardedList filterAll(
      Predicate<? super Object> first,
      Predicate<? super Object> second,
      Predicate<? super Object> third) {
    return select(Predicates.of(/* all= */ true, first, second).andThen(third));
  }

  @Override
  default GuardedList filterAll(Iterable<? extends Predicate<? super Object>> tests) {
    return select(Predicates.of(/* all= */ true, tests));
  }

  @Override
  default GuardedList filterAny(Predicate<? super Object> first, Predicate<? super Object> second) {
    return select(Predicates.of(/* all= */ false, first, second));
  }

  @Override
  default GuardedList filterAny(
      Predicate<? super Object> first,
      Predicate<? super Object> second,
      Predicate<? super Object> third) {
    return select(Predicates.of(/* all= */ false, first, second).andThen(third));
  }

  @Override
  default GuardedList filterAny(Iterable<? extends Predicate<? super Object>> tests) {
    return select(Predicates.of(/* all= */ false, tests));
  }

  private GuardedList select(Predicates tests) {
    Table table = list().table();
    return list()
        .result(
            LambdaScanner.calling(tests.first(), table.size()).select(list().root(), table, tests));
  }

  @Override
  default GuardedList where(Condition... all) {
    Condition condition =
        all.length == 1 ? Objects.requireNonNull(all[0], "condition") : Condition.allOf(all);
    return list().result(list().blueprint.queries.catalog().where(list(), condition));
  }

  @Override
  default GuardedList where(Map<String, ?> expected) {
    List<Condition> all = new ArrayList<>(expected.size());
    for (Map.Entry<String, ?> entry : expected.entrySet()) {
      all.add(Condition.eq(entry.getKey(), entry.getValue()));
    }
    return where(all.size() == 1 ? all.get(0) : Condition.allOf(all));
  }

  @Override
  default GuardedList orderBy(Sort... keys) {
    return list().result(list().blueprint.queries.catalog().orderBy(list(), keys));
  }

  @Override
  default GuardedList lookupAll(Object key) {
    return list().result(list().blueprint.queries.keys().all(list(), key));
  }

  @Override
  default GuardedList sorted(Comparator<? super Object> order) {
    int version = list().version();
    Object[] elements = list().toArray();
    Arrays.sort(elements, order);
    list().requireVersion(version);
    return list().result(Table.owning(elements));
  }

  @Override
  default GuardedList distinct() {
    Set<Object> seen = new HashSet<>();
    return filter(seen::add);
  }

  @Override
  default GuardedList limit(int n) {
    notNegative("limit", n);
    Table own = list().root().indexedTable();
    if (own != null && !list().isReversed()) {
      return list().result(list().sliceOf(own, 0, Math.min(n, size())));
    }
    List<Object> first = new ArrayList<>();
    for (Iterator<Table> pieces = list().pieces().iterator();
        first.size() < n && pieces.hasNext(); ) {
      Table piece = pieces.next();
      first.addAll(piece.subList(0, Math.min(piece.size(), n - first.size())));
    }
    return list().result(Table.owning(first.toArray()));
  }

  @Override
  default GuardedList skip(int n) {
    notNegative("skip", n);
    Table own = list().root().indexedTable();
    if (own == null) {
      Table copy = list().table();
      return list().result(copy.slice(Math.min(n, copy.size()), copy.size()));
    }
    int from = Math.min(n, size());
    return list()
        .result(
            list().isReversed()
                ? Table.owning(ViewList.range(list(), from, size()).toArray())
                : list().sliceOf(own, from, size()));
  }

  private static int notNegative(String method, int n) {
    if (n < 0) {
      throw new IllegalArgumentException(method + " needs 0 or more, found " + n + ".");
    }
    return n;
  }

  @Override
  default GuardedList plus(Iterable<?> more) {
    return RootLists.sum(list(), more);
  }

  @Override
  default GuardedList minus(Iterable<?> these) {
    return reject(membersOf(these)::contains);
  }

  @Override
  default GuardedList intersect(Iterable<?> these) {
    return filter(membersOf(these)::contains);
  }

  private static Set<Object> membersOf(Iterable<?> elements) {
    return new HashSet<>(Arrays.asList(GuardedList.arrayOf(elements)));
  }
}
