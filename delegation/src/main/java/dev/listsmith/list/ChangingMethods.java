package dev.listsmith.list;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.change.Effect;
import dev.listsmith.rule.Settling;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The methods that change a list or a view, each by way of the {@link Gate}. */
public sealed interface ChangingMethods extends DelegatingCollection<Object, GuardedList>
    permits GuardedList {
  private GuardedList list() {
    return (GuardedList) this;
  }

  @Override
  default boolean add(@Nullable Object element) {
    if (this instanceof OwnedList owned && owned.isFree()) {
      return owned.shortGate().add(owned, element);
    }
    return append(element, Settling.Scope.ADD);
  }

  private boolean append(@Nullable Object element, Settling.Scope scope) {
    return !Gate.pass(
            list(),
            () -> Patches.appending(list(), new Object[] {element}, /* many= */ false, scope))
        .isEmpty();
  }

  @Override
  default void add(int index, @Nullable Object element) {
    if (this instanceof OwnedList owned && owned.isFree()) {
      owned.shortGate().add(owned, index, element);
    } else {
      Gate.pass(
          list(),
          () -> Patches.insertion(list(), index, new Object[] {element}, /* many= */ false));
    }
  }

  @Override
  default void addFirst(@Nullable Object element) {
    add(0, element);
  }

  @Override
  default void addLast(@Nullable Object element) {
    if (list().blueprint.rules.settling() == null) {
      add(element);
    } else {
      append(element, Settling.Scope.EVICTION);
    }
  }

  @Override
  default boolean addAll(Collection<?> elements) {
    return !Gate.pass(
            list(),
            () ->
                Patches.appending(
                    list(), ReadingMethods.arrayOf(elements), /* many= */ true, Settling.Scope.ADD))
        .isEmpty();
  }

  @Override
  default boolean addAll(int index, Collection<?> elements) {
    return !Gate.pass(
            list(),
            () ->
                Patches.insertion(
                    list(), index, ReadingMethods.arrayOf(elements), /* many= */ true))
        .isEmpty();
  }

  @Override
  default Object set(int index, @Nullable Object element) {
    if (this instanceof OwnedList owned && owned.isFree()) {
      return owned.shortGate().set(owned, index, element);
    }
    return Gate.pass(list(), () -> Patches.replacement(list(), index, get(index), element))
        .departed()[0];
  }

  @Override
  default Object remove(int index) {
    if (this instanceof OwnedList owned && owned.isFree()) {
      return owned.shortGate().remove(owned, index);
    }
    return Gate.pass(list(), () -> Patches.removal(list(), index, get(index))).departed()[0];
  }

  @Override
  default Object removeFirst() {
    list().requireWritable();
    return remove(list().requireElement(0));
  }

  @Override
  default Object removeLast() {
    list().requireWritable();
    return remove(list().requireElement(size() - 1));
  }

  @Override
  default boolean remove(@Nullable Object element) {
    if (this instanceof OwnedList owned && owned.isFree()) {
      int index = indexOf(element);
      if (index >= 0) {
        owned.shortGate().remove(owned, index);
        return true;
      }
      owned.blueprint.rules.allowed().require(Effect.REMOVE);
      return false;
    }
    return !Gate.pass(list(), () -> Patches.removalOfFirst(list(), element)).isEmpty();
  }

  @Override
  default boolean removeAll(Collection<?> elements) {
    return removeIf(memberOf(elements));
  }

  @Override
  default boolean retainAll(Collection<?> elements) {
    return removeIf(memberOf(elements).negate());
  }

  private Predicate<Object> memberOf(Collection<?> elements) {
    return list().isShownBy(elements) ? element -> true : elements::contains;
  }

  @Override
  default boolean removeIf(Predicate<? super Object> test) {
    Objects.requireNonNull(test, "test");
    return !Gate.pass(
            list(),
            () ->
                Patches.removalAt(
                    list(),
                    table -> LambdaScanner.calling(test, table.size()).positions(table, test)))
        .isEmpty();
  }

  @Override
  default void clear() {
    if (this instanceof OwnedList owned
        && owned.isFree()
        && !owned.blueprint.runner.hasListRules()) {
      owned.blueprint.rules.allowed().require(Effect.REMOVE);
      owned.empty();
    } else {
      Gate.pass(list(), () -> Patches.clearing(list()));
    }
  }

  @Override
  default void replaceAll(UnaryOperator<Object> operator) {
    Objects.requireNonNull(operator, "operator");
    Gate.pass(list(), () -> Patches.replacementOfAll(list(), operator));
  }

  @Override
  default void sort(@Nullable Comparator<? super Object> order) {
    Gate.pass(list(), () -> Patches.sorting(list(), order));
  }

  @Override
  default void edit(Consumer<? super List<Object>> changes) {
    Gate.pass(list(), () -> Patches.editing(list(), changes));
  }

  @Override
  default void revalidate() {
    RootList root = list().root();
    root.startAfresh();
    try {
      Audience audience = root.audience();
      if (audience != null) {
        audience.refresh();
      }
    } finally {
      root.recheck();
    }
  }
}
