package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertFaults;
import static dev.listsmith.queries.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.query.QueryException;
import dev.listsmith.query.Sort;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Arguments that are not of their property's type: which are answered, and how others are told. */
class ArgumentFitTest {
  interface Animal {}

  record Dog(String name) implements Animal {}

  record Cat(String name) implements Animal {}

  record Home(int rooms, Dog dog, Animal pet, List<String> tags) {}

  interface Homes extends DelegatingCollection<Home, Homes> {
    int countByDog(Animal animal);

    int countByDogNotIn(List<Animal> animals);

    int countByTags(Collection<String> tags);

    int countByPet(Predicate<Dog> test);

    int countByRooms(Predicate<Long> test);

    int countByRoomsGreaterThan(Object bound);

    Homes findAll(Sort... sorts);
  }

  private final Dog rex = new Dog("Rex");
  private final Homes homes =
      DelegatingCollection.copyOf(
          Homes.class,
          List.of(
              new Home(2, rex, rex, List.of("a")),
              new Home(3, new Dog("Bo"), new Cat("Tom"), List.of("b"))));

  @Test
  void anArgumentOfTheDeclaredTypeIsNotRefusedForItsType() {
    assertThat(homes.countByDog(new Cat("Rex"))).isZero();
    assertThat(homes.countByDog(rex)).isEqualTo(1);
    assertThat(homes.countByDogNotIn(List.of(new Cat("Bo"), rex))).isEqualTo(1);
    assertThat(homes.countByTags(Set.of("a"))).isZero();
    assertThat(homes.countByRoomsGreaterThan(rex)).isZero();
  }

  @Test
  void aPredicateIsGivenOnlyValuesOfItsType() {
    assertThat(homes.countByPet(dog -> !dog.name().isEmpty())).isEqualTo(1);
    assertThat(homes.countByRooms(rooms -> rooms > 2L)).isEqualTo(1);
  }

  @Test
  void misspeltTextAndAnArgumentOfAnotherTypeAreStillRefused() {
    assertRefused(
        () -> homes.countByRoomsGreaterThan("two"),
        "countByRoomsGreaterThan: expected Integer for rooms, found \"two\". Write a whole number in its range.");
    assertCallRefused(homes, "countByDog", "expected Dog for dog, found Integer 5.", 5);
  }

  private void assertHint(String name, Object argument, String ending) {
    assertThatThrownBy(() -> homes.call(name, argument))
        .isInstanceOf(QueryException.class)
        .hasMessageEndingWith(ending);
  }

  @Test
  void aHintNamesAnOperatorThatTakesTheSameArgument() {
    assertHint("existsByRooms", List.of(2, 4), "To match any of several values, use In.");
    assertThat(homes.call("existsByRoomsIn", List.of(2, 4))).isEqualTo(true);
    assertHint("existsByRoomsNot", List.of(2, 3), "To match none of several values, use NotIn.");
    assertThat(homes.call("existsByRoomsNotIn", List.of(2, 3))).isEqualTo(false);
    assertHint("existsByTags", "a", "To look for a member, use Containing.");
    assertThat(homes.call("existsByTagsContaining", "a")).isEqualTo(true);
    assertHint("existsByTagsContaining", List.of("a", "z"), "To look for several members, use In.");
    assertThat(homes.call("existsByTagsIn", List.of("a", "z"))).isEqualTo(true);
  }

  interface Unhelped extends List<Home> {
    int countByRooms(List<String> names);
  }

  @Test
  void thereIsNoHintWhereItWouldNotHelp() {
    assertHint("existsByRooms", List.of("x"), "found the collection [x].");
    assertHint("existsByRoomsLessThan", List.of(1), "found the collection [1].");
    assertHint("existsByTags", 5, "found Integer 5.");
    assertFaults(
        Unhelped.class, "countByRooms(List): Equals needs int for rooms, found List<String>.");
  }

  record Unprintable() {
    @Override
    public String toString() {
      throw new IllegalStateException();
    }
  }

  @Test
  void aMessageSurvivesAValueThatIsHugeOrCannotBePrinted() {
    assertHint(
        "existsByRooms",
        new Unprintable(),
        "found Unprintable (its toString threw IllegalStateException).");
    assertHint("existsByRoomsLessThan", Collections.nCopies(Integer.MAX_VALUE, 1), " 1, ....");
  }

  private static Sort[] sorts(int count) {
    return Collections.nCopies(count, Sort.desc("rooms")).toArray(Sort[]::new);
  }

  @Test
  void aSortHasAtMost128KeysByEveryRoute() {
    assertThat(homes.orderBy(sorts(128)).get(0).rooms()).isEqualTo(3);
    for (Sort[] many : List.of(sorts(129), sorts(100_000))) {
      for (ThrowingCallable route :
          List.<ThrowingCallable>of(
              () -> homes.orderBy(many),
              () -> homes.findAll(many),
              () -> homes.call("findAll", (Object[]) many),
              () -> homes.call("findAllByOrderByRooms", (Object) many),
              () -> homes.explain("findAll", (Object[]) many))) {
        assertThatThrownBy(route)
            .isInstanceOf(QueryException.class)
            .hasMessageEndingWith(": a sort has at most 128 keys. Give fewer.")
            .message()
            .hasSizeLessThan(200);
      }
    }
  }
}
