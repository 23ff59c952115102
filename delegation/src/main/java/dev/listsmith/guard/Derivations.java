package dev.listsmith.guard;

import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import dev.listsmith.query.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** The methods of {@code DelegatingCollection} that give a collection of the declared type. */
public final class Derivations {
  private Derivations() {}

  public static Object subList(GuardedList list, int from, int to) {
    return ViewList.range(list, from, to).attach();
  }

  public static Object reversed(GuardedList list) {
    return ViewList.reversed(list).attach();
  }

  public static Object readOnly(GuardedList list) {
    return ViewList.readOnly(list).attach();
  }

  public static Object copy(GuardedList list) {
    return Roots.copy(list);
  }

  public static Object filter(GuardedList list, Predicate<Object> test) {
    Objects.requireNonNull(test, "test");
    Table table = list.table();
    int version = list.version();
    Object[] kept = new Object[Math.min(table.size(), 16)];
    int count = 0;
    for (int position = 0; position < table.size(); position++) {
      Object element = table.array()[position];
      if (test.test(element)) {
        if (count == kept.length) {
          kept = Arrays.copyOf(kept, Math.max(count + 1, (int) Math.min(table.size(), 2L * count)));
        }
        kept[count++] = element;
      }
      list.requireVersion(version);
    }
    return list.derive(Table.owning(kept, count));
  }

  public static Object reject(GuardedList list, Predicate<Object> test) {
    return filter(list, test.negate());
  }

  public static Object filterAll(
      GuardedList list, Predicate<Object> first, Predicate<Object> second) {
    return filterAll(list, List.of(first, second));
  }

  public static Object filterAll(
      GuardedList list,
      Predicate<Object> first,
      Predicate<Object> second,
      Predicate<Object> third) {
    return filterAll(list, List.of(first, second, third));
  }

  public static Object filterAll(GuardedList list, Iterable<Predicate<Object>> tests) {
    return filter(list, joined(true, tests));
  }

  public static Object filterAny(
      GuardedList list, Predicate<Object> first, Predicate<Object> second) {
    return filterAny(list, List.of(first, second));
  }

  public static Object filterAny(
      GuardedList list,
      Predicate<Object> first,
      Predicate<Object> second,
      Predicate<Object> third) {
    return filterAny(list, List.of(first, second, third));
  }

  public static Object filterAny(GuardedList list, Iterable<Predicate<Object>> tests) {
    return filter(list, joined(false, tests));
  }

  private static Predicate<Object> joined(boolean all, Iterable<Predicate<Object>> tests) {
    List<Predicate<Object>> parts = new ArrayList<>();
    tests.forEach(test -> parts.add(Objects.requireNonNull(test, "test")));
    return element -> {
      for (Predicate<Object> part : parts) {
        if (part.test(element) != all) {
          return !all;
        }
      }
      return all;
    };
  }

  public static Object where(GuardedList list, Condition[] all) {
    Condition condition =
        all.length == 1 ? Objects.requireNonNull(all[0], "condition") : Condition.allOf(all);
    return list.derive(list.blueprint.queries.catalog().where(list, condition));
  }

  public static Object where(GuardedList list, Map<String, ?> expected) {
    return where(
        list,
        expected.entrySet().stream()
            .map(entry -> Condition.eq(entry.getKey(), entry.getValue()))
            .toArray(Condition[]::new));
  }

  public static Object orderBy(GuardedList list, Sort[] keys) {
    return list.derive(list.blueprint.queries.catalog().orderBy(list, keys));
  }

  public static Object lookupAll(GuardedList list, Object key) {
    return list.derive(list.blueprint.queries.keys().all(list, key));
  }

  public static Object sorted(GuardedList list, Comparator<Object> order) {
    int version = list.version();
    Object[] elements = list.toArray();
    Arrays.sort(elements, order);
    list.requireVersion(version);
    return list.derive(Table.owning(elements));
  }

  public static Object distinct(GuardedList list) {
    Set<Object> seen = new HashSet<>();
    return filter(list, seen::add);
  }

  public static Object limit(GuardedList list, int n) {
    Table table = list.table();
    return slice(list, table, 0, Math.min(notNegative("limit", n), table.size()));
  }

  public static Object skip(GuardedList list, int n) {
    Table table = list.table();
    return slice(list, table, Math.min(notNegative("skip", n), table.size()), table.size());
  }

  /** A part is copied, so that a few elements do not keep a large array alive. */
  private static Object slice(GuardedList list, Table table, int from, int to) {
    return list.derive(
        to - from == table.size()
            ? table.snapshot()
            : Table.owning(Arrays.copyOfRange(table.array(), from, to)));
  }

  private static int notNegative(String method, int n) {
    if (n < 0) {
      throw new IllegalArgumentException(method + " needs 0 or more, found " + n + ".");
    }
    return n;
  }

  public static Object plus(GuardedList list, Iterable<?> more) {
    return Roots.sum(list, more);
  }

  public static Object minus(GuardedList list, Iterable<?> these) {
    return reject(list, membersOf(these)::contains);
  }

  public static Object intersect(GuardedList list, Iterable<?> these) {
    return filter(list, membersOf(these)::contains);
  }

  private static Set<Object> membersOf(Iterable<?> elements) {
    return new HashSet<>(Arrays.asList(GuardedList.arrayOf(elements)));
  }
}
