package dev.listsmith.queries;

import static dev.listsmith.queries.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.QueryableList;
import dev.listsmith.query.Condition;
import dev.listsmith.query.Sort;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LenientTest {
  interface Animal {
    String getName();
  }

  record Bird(String getName, int wingSpan) implements Animal {}

  record Fish(String getName, Integer depth) implements Animal {}

  interface Animals extends DelegatingCollection<Animal, Animals> {
    Animals findByWingSpanGreaterThan(int span);

    List<Integer> wingSpans();

    long sumOfWingSpan();
  }

  private static final Bird WREN = new Bird("wren", 15);
  private static final Bird SWAN = new Bird("swan", 220);
  private static final Fish COD = new Fish("cod", null);

  private final Animals animals =
      DelegatingCollection.factory(Animals.class).lenient().copyOf(List.of(SWAN, COD, WREN));

  @Test
  void withoutItAnUnknownPropertyIsAnError() {
    assertRefused(
        () -> QueryableList.copyOf(Animal.class, animals).where(Condition.gt("wingSpan", 1)),
        "where wingSpan GreaterThan: Animal has no property \"wingSpan\". Choose from name.");
  }

  @Test
  void aPropertyIsLookedForOnEachElementsOwnClass() {
    assertThat(animals.findByWingSpanGreaterThan(100)).containsExactly(SWAN);
    assertThat(animals.call("findAllByWingSpanAndName", "15", "wren")).isEqualTo(List.of(WREN));
    assertThat(animals.where(Map.of("wing_span", 220))).containsExactly(SWAN);
  }

  @Test
  void anElementWithoutItFailsBothTheTestAndItsNegation() {
    Condition small = Condition.lt("wingSpan", 100);

    assertThat(animals.where(small)).containsExactly(WREN);
    assertThat(animals.where(small.negate())).containsExactly(SWAN);
    assertThat(animals.where(Condition.not(small.or(Condition.eq("name", "swan"))))).isEmpty();
    assertThat(animals.call("findAllByDepthNull")).isEqualTo(List.of(COD));
    assertThat(animals.call("findAllByDepthNotNull")).isEqualTo(List.of());
  }

  @Test
  void inSortsProjectionsAndAggregatesItCountsAsNull() {
    assertThat(animals.orderBy(Sort.asc("wingSpan"))).containsExactly(COD, WREN, SWAN);
    assertThat(animals.wingSpans()).containsExactly(220, null, 15);
    assertThat(animals.call("depths")).isEqualTo(Arrays.asList(null, null, null));
    assertThat(animals.sumOfWingSpan()).isEqualTo(235);
  }

  @Test
  void aResultIsLenientToo() {
    assertThat(animals.skip(1).where(Condition.gt("wingSpan", 0))).containsExactly(WREN);
  }

  interface Zoo extends DelegatingCollection<Animal, Zoo> {
    List<Bird> birds();
  }

  @Test
  void aSubtypesPluralIsStillALookUpByType() {
    assertThat(DelegatingCollection.factory(Zoo.class).lenient().copyOf(animals).birds())
        .containsExactly(SWAN, WREN);
  }
}
