package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertCallRefused;
import static dev.listsmith.queries.Refusals.assertFaults;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LookupByTypeTest {
  interface Creature {}

  interface Flier extends Creature {}

  record RedDragon(String name) implements Flier {}

  record Sheep(String name) implements Creature {}

  record Troll(String name) implements Creature {}

  interface Zoo extends DelegatingCollection<Creature, Zoo> {
    Optional<RedDragon> redDragon();

    List<RedDragon> redDragons();

    Flier[] fliers();

    Set<Sheep> sheep();

    Troll troll();
  }

  private static final RedDragon EMBER = new RedDragon("Ember");
  private static final RedDragon FLAME = new RedDragon("Flame");
  private static final Sheep WOOL = new Sheep("Wool");

  private final Zoo zoo = DelegatingCollection.copyOf(Zoo.class, List.of(WOOL, EMBER, FLAME));

  @Test
  void theSingularGivesTheFirstOfThatType() {
    assertThat(zoo.redDragon()).contains(EMBER);
    assertThat(zoo.limit(1).redDragon()).isEmpty();
    assertThat(zoo.troll()).isNull();
    assertThat(zoo.plus(List.of(new Troll("Rock"))).troll()).isEqualTo(new Troll("Rock"));
  }

  @Test
  void thePluralGivesAllOfThatType() {
    assertThat(zoo.redDragons()).containsExactly(EMBER, FLAME);
    assertThat(zoo.fliers()).containsExactly(EMBER, FLAME);
    assertThat(zoo.sheep()).containsExactly(WOOL);
  }

  @Test
  void aCallLooksAtTheClassesOfTheElements() {
    QueryableList<Creature> all = QueryableList.copyOf(Creature.class, zoo);

    assertThat(all.call("redDragon")).isEqualTo(Optional.of(EMBER));
    assertThat(all.call("red_dragons")).isEqualTo(List.of(EMBER, FLAME));
    assertThat(all.call("flier")).isEqualTo(Optional.of(EMBER));
    assertThat(all.respondsTo("redDragon")).isTrue();
    assertThat(all.limit(1).respondsTo("redDragon")).isFalse();
    assertCallRefused(
        all, "creature", "this is no finder, aggregate, projection or type of element.");
  }

  @Test
  void anAllowListDoesNotHideADeclaredOne() {
    Zoo closed = DelegatingCollection.factory(Zoo.class).queryable().copyOf(zoo);

    assertThat(closed.call("sheep")).isEqualTo(Set.of(WOOL));
  }

  sealed interface Shape {}

  sealed interface Round extends Shape {}

  record Circle() implements Round {}

  record Square() implements Shape {}

  @Test
  void aSealedTypeKnowsItsSubtypesWithoutAnyElement() {
    QueryableList<Shape> shapes = QueryableList.copyOf(Shape.class, List.of(new Square()));

    assertThat(shapes.call("circle")).isEqualTo(Optional.empty());
    assertThat(shapes.call("circles")).isEqualTo(List.of());
    assertThat(shapes.call("square")).isEqualTo(Optional.of(new Square()));
  }

  interface Wrong extends List<Creature> {
    Supplier<Troll> troll();

    Optional<Troll> trolls();
  }

  @Test
  void theShapeMustFitTheName() {
    assertFaults(
        Wrong.class,
        "troll(): cannot return Supplier<Troll>. Declare Optional<Troll>.",
        "trolls(): cannot return Optional<Troll>. Declare List<Troll>.");
  }
}
