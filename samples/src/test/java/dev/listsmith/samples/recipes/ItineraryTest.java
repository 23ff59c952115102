package dev.listsmith.samples.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Adjacent;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.SortedBy;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A recipe of the docs, tried by more routes than its page shows. */
class ItineraryTest {
  record Leg(String from, String to, int departs, int arrives) {}

  @SortedBy("departs")
  interface Itinerary extends DelegatingCollection<Leg, Itinerary> {
    @Invariant("a leg takes time")
    static boolean takesTime(Leg leg) {
      return leg.departs() < leg.arrives();
    }

    @Adjacent("legs connect")
    static boolean connect(Leg leg, Leg next) {
      return leg.to().equals(next.from()) && leg.arrives() <= next.departs();
    }

    default void reroute(Leg cancelled, Leg... instead) {
      edit(
          draft -> {
            draft.remove(cancelled);
            draft.addAll(List.of(instead));
          });
    }
  }

  private static final Leg FIRST = new Leg("Arles", "Bonn", 8, 10);
  private static final Leg SECOND = new Leg("Bonn", "Cork", 11, 13);
  private static final Leg THIRD = new Leg("Cork", "Derry", 18, 19);

  private final Itinerary trip =
      DelegatingCollection.copyOf(Itinerary.class, List.of(THIRD, FIRST, SECOND));

  @Test
  void noRouteLeavesAGap() {
    List<Runnable> changes =
        List.of(
            () -> trip.remove(1),
            () -> trip.subList(1, 2).clear(),
            () -> trip.add(new Leg("Ghent", "Hull", 20, 21)),
            () -> trip.set(1, new Leg("Bonn", "Cork", 9, 13)),
            () -> trip.reroute(SECOND, new Leg("Bonn", "Ghent", 11, 12)));

    for (Runnable change : changes) {
      assertThatThrownBy(change::run).hasMessageContaining("legs connect");
      assertThat(trip).containsExactly(FIRST, SECOND, THIRD);
    }
  }

  @Test
  void theEndsCanGrowAndShrinkAndTheMiddleCanBeRerouted() {
    trip.add(new Leg("Hull", "Arles", 5, 7));
    trip.removeLast();
    trip.reroute(FIRST, new Leg("Ghent", "Bonn", 9, 10), new Leg("Arles", "Ghent", 7, 8));

    assertThat(trip.map(Leg::to)).containsExactly("Arles", "Ghent", "Bonn", "Cork");
  }
}
