package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.QueryableList;
import dev.listsmith.Unique;
import dev.listsmith.query.Condition;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Every bound of a type variable counts, and not just the first. */
// A class literal has no type arguments, and Object as a first bound is under test.
@SuppressWarnings({"unchecked", "ExtendsObject"})
class SeveralBoundsTest {
  interface Keyed {
    int getKey();
  }

  interface Named {
    String getName();
  }

  record Item(int getKey, String getName) implements Keyed, Named, Comparable<Item> {
    @Override
    public int compareTo(Item other) {
      return Integer.compare(getKey, other.getKey);
    }
  }

  private static final Item A = new Item(1, "a");
  private static final Item B = new Item(2, "b");

  @Unique("name")
  interface Registry<T extends Keyed & Named> extends DelegatingCollection<T, Registry<T>> {
    @Invariant
    static boolean hasName(Named named) {
      return !named.getName().isEmpty();
    }

    int countByName(String name);

    Optional<Named> findByKey(int key);

    List<T> findAllOrderByNameDesc();

    List<String> names();
  }

  @Test
  void anElementHasThePropertiesAndTheRulesOfEachBound() {
    Registry<Item> items = DelegatingCollection.create(Registry.class);
    items.addAll(List.of(A, B));

    assertThat(items.countByName("a")).isEqualTo(1);
    assertThat(items.findByKey(2)).contains(B);
    assertThat(items.findAllOrderByNameDesc().get(0)).isEqualTo(B);
    assertThat(items.where(Condition.eq("name", "b")).names()).containsExactly("b");
    assertThatThrownBy(() -> items.add(new Item(3, "a")))
        .isInstanceOf(InvariantViolationException.class);
    assertThatThrownBy(() -> items.add(new Item(3, "")))
        .isInstanceOf(InvariantViolationException.class);
    assertCallRefused(
        items, "countByNme", "Keyed & Named has no property \"nme\". Did you mean \"name\"?", "a");
  }

  interface Names<T extends Object & Named> extends DelegatingCollection<T, Names<T>> {
    int countByName(String name);
  }

  @Test
  void objectAsTheFirstBoundHidesNothing() {
    Names<Item> items = DelegatingCollection.create(Names.class);
    items.addAll(List.of(A, B));

    assertThat(items.countByName("a")).isEqualTo(1);
    assertThat(items.call("countByKey", 2)).isEqualTo(1L);
  }

  record Slot<T extends Keyed & Named & Comparable<T>, U extends Object & Comparable<U>>(
      T item, U rank) {}

  @Test
  void aPathGoesThroughEachBound() {
    QueryableList<?> slots =
        QueryableList.factory(Slot.class).copyOf(List.of(new Slot<>(B, "x"), new Slot<>(A, "y")));

    assertThat(slots.call("countByItemNameAndItemKey", "a", 1)).isEqualTo(1L);
    assertThat(slots.where(Condition.eq("item.name", "b"))).hasSize(1);
    assertThat(slots.call("countByRankLessThan", "y")).isEqualTo(1L);
    assertThat(slots.call("maxOfRank")).isEqualTo(Optional.of("y"));
  }

  interface Slots<T extends Keyed & Named & Comparable<T>>
      extends DelegatingCollection<Slot<T, String>, Slots<T>> {
    int countByItem(Named item);

    int countByItemLessThan(T item);

    Optional<T> maxOfItem();

    List<Slot<T, String>> findAllOrderByItem();
  }

  @Test
  void anOperatorOrASortFindsTheBoundThatItNeeds() {
    Slots<Item> slots = DelegatingCollection.create(Slots.class);
    slots.addAll(List.of(new Slot<>(B, "x"), new Slot<>(A, "y")));

    assertThat(slots.countByItem(A)).isEqualTo(1);
    assertThat(slots.countByItemLessThan(B)).isEqualTo(1);
    assertThat(slots.where(Condition.gt("item", A))).hasSize(1);
    assertThat(slots.maxOfItem()).contains(B);
    assertThat(slots.findAllOrderByItem().get(0).item()).isEqualTo(A);
  }

  record Nameless(int getKey) implements Keyed {}

  @Test
  void aGivenClassKeepsTheOtherBounds() {
    Registry<Item> items =
        (Registry<Item>) DelegatingCollection.factory(Registry.class, Keyed.class).create();
    items.add(A);

    assertThat(items.countByName("a")).isEqualTo(1);
  }

  interface Keys<T extends Keyed & Named> extends DelegatingCollection<T, Keys<T>> {
    int countByKey(int key);
  }

  @Test
  void aFinalClassMayMissALaterBoundAndHasOnlyItsOwnProperties() {
    Object keys =
        DelegatingCollection.factory(Keys.class, Nameless.class).copyOf(List.of(new Nameless(7)));

    assertThat(((Keys<?>) keys).countByKey(7)).isEqualTo(1);
    assertThatThrownBy(() -> DelegatingCollection.factory(Registry.class, Nameless.class).create())
        .hasMessageContaining("countByName(String): Nameless has no property \"name\"");
  }
}
