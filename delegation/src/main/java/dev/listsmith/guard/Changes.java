package dev.listsmith.guard;

import dev.listsmith.query.table.Positions;
import dev.listsmith.query.table.Table;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The methods that change a list or a view, by way of the {@link Gate}. */
public final class Changes {
  private Changes() {}

  public static boolean add(GuardedList list, @Nullable Object element) {
    if (!(list instanceof RootList root && root.appendPlainly(element))) {
      Gate.pass(list, () -> Proposals.insertion(list, list.size(), new Object[] {element}));
    }
    return true;
  }

  public static void add(GuardedList list, int index, @Nullable Object element) {
    Gate.pass(list, () -> Proposals.insertion(list, index, new Object[] {element}));
  }

  public static void addFirst(GuardedList list, @Nullable Object element) {
    add(list, 0, element);
  }

  public static void addLast(GuardedList list, @Nullable Object element) {
    add(list, element);
  }

  public static boolean addAll(GuardedList list, Collection<?> elements) {
    return !Gate.pass(list, () -> Proposals.bulkInsertion(list, list.size(), elements)).isEmpty();
  }

  public static boolean addAll(GuardedList list, int index, Collection<?> elements) {
    return !Gate.pass(list, () -> Proposals.bulkInsertion(list, index, elements)).isEmpty();
  }

  public static Object set(GuardedList list, int index, @Nullable Object element) {
    return Gate.pass(list, () -> Proposals.replacement(list, index, list.get(index), element))
        .before[0];
  }

  public static Object remove(GuardedList list, int index) {
    return Gate.pass(list, () -> Proposals.removal(list, index, list.get(index))).before[0];
  }

  public static Object removeFirst(GuardedList list) {
    list.requireWritable();
    return remove(list, list.requireElement(0));
  }

  public static Object removeLast(GuardedList list) {
    list.requireWritable();
    return remove(list, list.requireElement(list.size() - 1));
  }

  public static boolean remove(GuardedList list, @Nullable Object element) {
    return !Gate.pass(list, () -> Proposals.removalOfFirst(list, element)).isEmpty();
  }

  public static boolean removeAll(GuardedList list, Collection<?> elements) {
    return removeIf(list, memberOf(elements, list));
  }

  public static boolean retainAll(GuardedList list, Collection<?> elements) {
    return removeIf(list, memberOf(elements, list).negate());
  }

  private static Predicate<Object> memberOf(Collection<?> elements, GuardedList list) {
    return list.isShownBy(elements) ? element -> true : elements::contains;
  }

  public static boolean removeIf(GuardedList list, Predicate<Object> test) {
    Objects.requireNonNull(test, "test");
    return !Gate.pass(list, () -> Proposals.removalAt(list, table -> passing(test, table)))
        .isEmpty();
  }

  private static Positions passing(Predicate<Object> test, Table table) {
    Positions positions = new Positions(8);
    for (int position = 0; position < table.size(); position++) {
      if (test.test(table.get(position))) {
        positions.add(position);
      }
    }
    return positions;
  }

  public static void clear(GuardedList list) {
    Gate.pass(list, () -> Proposals.clearing(list));
  }

  public static void replaceAll(GuardedList list, UnaryOperator<Object> operator) {
    Objects.requireNonNull(operator, "operator");
    Gate.pass(list, () -> Proposals.replacementOfAll(list, operator));
  }

  public static void sort(GuardedList list, @Nullable Comparator<Object> order) {
    Gate.pass(list, () -> Proposals.sorting(list, order));
  }

  public static void edit(GuardedList list, Consumer<? super List<Object>> changes) {
    Gate.pass(list, () -> Proposals.editing(list, changes));
  }

  public static void revalidate(GuardedList list) {
    list.root().forgetWhatWasDerived();
    Gate.checkContents(list.root(), "");
  }
}
