package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Adjacent;
import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.NoOverlap;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules between elements, and those of a change, in a collection that is serialized. */
class StoredRulesTest {
  record Leg(String crew, int start, int end) implements Serializable {}

  @NoOverlap(from = "start", to = "end", rule = "apart")
  interface Legs extends DelegatingCollection<Leg, Legs>, Serializable {
    @Invariant(value = "lengths differ", per = "crew")
    static boolean differ(Leg a, Leg b) {
      return a.end() - a.start() != b.end() - b.start();
    }

    @Adjacent("legs connect")
    static boolean connect(Leg leg, Leg next) {
      return leg.end() == next.start();
    }

    @Invariant(value = "at most two", per = "crew")
    default boolean isFair() {
      return size() <= 2;
    }

    @Invariant("one at a time")
    static boolean isSmall(Change<Leg> change) {
      return change.added().size() <= 1;
    }

    @Invariant
    default boolean isNew(Leg leg) {
      return !contains(leg);
    }
  }

  private static final List<Leg> LEGS =
      List.of(new Leg("a", 0, 1), new Leg("b", 1, 2), new Leg("a", 2, 4));

  @ParameterizedTest
  @CsvSource({"c,3,5,apart", "b,4,5,lengths differ", "c,5,6,legs connect", "a,4,7,at most two"})
  void storedElementsThatBreakARuleAreRefused(String crew, int start, int end, String rule) {
    List<Leg> stored = new ArrayList<>(LEGS);
    Legs legs = DelegatingCollection.wrap(Legs.class, stored);
    stored.add(new Leg(crew, start, end));

    assertThatThrownBy(() -> Streams.roundTrip(legs))
        .isInstanceOf(InvalidObjectException.class)
        .cause()
        .isInstanceOfSatisfying(
            InvariantViolationException.class, broken -> assertThat(broken.rule()).isEqualTo(rule));
  }

  @Test
  void readingIsNoChangeAndTheRulesOfAChangeGoOnAfterIt() throws Exception {
    Predicate<Change<Leg>> keeps =
        (Predicate<Change<Leg>> & Serializable) change -> change.removed().isEmpty();

    Legs read =
        Streams.roundTrip(
            DelegatingCollection.factory(Legs.class).requireOfChange(keeps, "kept").copyOf(LEGS));

    assertThat(read).isEqualTo(LEGS);
    assertThatThrownBy(read::removeLast)
        .hasMessage("Legs: the rule \"kept\" is broken by %s.", LEGS.get(2));
    assertThatThrownBy(() -> read.addAll(List.of(new Leg("c", 4, 5), new Leg("d", 5, 6))))
        .hasMessage("Legs: the rule \"one at a time\" is broken.");
  }

  @Test
  void aRuleOfAChangeThatCannotBeWrittenIsNotDropped() {
    Legs legs =
        DelegatingCollection.factory(Legs.class).requireOfChange(change -> true, "any").create();

    assertThatThrownBy(() -> Streams.write(legs))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("requireOfChange(...)");
  }

  @Test
  void aResultThatBreaksARuleOfTheWholeOpensAndIsCheckedAtItsFirstChange() throws Exception {
    Legs read =
        Streams.roundTrip(
            DelegatingCollection.copyOf(Legs.class, LEGS).filter(leg -> leg.crew().equals("a")));

    assertThatThrownBy(() -> read.add(new Leg("b", 4, 5))).hasMessageContaining("legs connect");
    read.add(1, LEGS.get(1));
    assertThat(read).isEqualTo(LEGS);
  }

  @Test
  void theOtherElementIsNotSerialized() throws Exception {
    InvariantViolationException broken =
        DelegatingCollection.factory(Legs.class)
            .violations(List.of(LEGS.get(0), new Leg("b", 0, 5)))
            .get(0);

    assertThat(broken.other()).isSameAs(LEGS.get(0));
    assertThat(Streams.roundTrip(broken).other()).isNull();
  }
}
