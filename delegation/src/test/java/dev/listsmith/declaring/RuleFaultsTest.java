package dev.listsmith.declaring;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listsmith.Adjacent;
import dev.listsmith.Change;
import dev.listsmith.DefinitionException;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.InvariantViolationException;
import dev.listsmith.NoOverlap;
import dev.listsmith.OnViolation;
import dev.listsmith.Unique;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Faulty declarations of the rules between elements. */
class RuleFaultsTest {
  @SuppressWarnings("ArrayRecordComponent") // a bound that has no order
  record Stay(String room, LocalDate start, int nights, Object[] notes) {}

  private static void assertFaults(Class<? extends Iterable<Stay>> type, String... faults) {
    assertThatThrownBy(() -> DelegatingCollection.create(type))
        .isInstanceOf(DefinitionException.class)
        .hasMessage(
            type.getSimpleName() + " cannot be implemented:\n  " + String.join("\n  ", faults));
  }

  @NoOverlap(from = "start", to = "nights", per = "rom", when = "room")
  @NoOverlap(from = "notes", to = "start")
  interface Ranges extends List<Stay> {}

  @Test
  void aRangeNeedsKnownPathsBoundsOfOneKindAndABoolean() {
    assertFaults(
        Ranges.class,
        "@NoOverlap: Stay has no property \"rom\". Did you mean \"room\"?",
        "@NoOverlap: notes has no order: its type Object[] is not Comparable. Name a property of it instead.",
        "@NoOverlap: start is of type LocalDate and nights of type int, which cannot be compared. Name two properties of one kind.",
        "@NoOverlap: when needs a boolean, but room is of type String. Give the element a boolean accessor, and name that.");
  }

  @NoOverlap(from = "start", to = "start")
  @NoOverlap(from = "nights", to = "nights", inclusive = true)
  interface Points extends List<Stay> {}

  @Test
  void aRuleWhoseRangesAreAllEmptyIsRefused() {
    assertFaults(
        Points.class,
        "@NoOverlap: from and to are the same, so each range is empty. Name another end, or use @Unique.");
  }

  @Unique(ignoreCase = true)
  interface Methods extends List<Stay> {
    @Invariant(per = "room")
    static boolean each(Stay stay) {
      return true;
    }

    @Invariant
    static boolean foreign(Change<String> change) {
      return true;
    }

    @Adjacent
    static boolean lonely(Stay stay) {
      return true;
    }

    @OnViolation
    static Exception refuse(InvariantViolationException broken) {
      return new IOException(broken);
    }

    @OnViolation
    static RuntimeException refuseToo(InvariantViolationException broken) {
      return broken;
    }
  }

  @Test
  void eachMethodMustHaveTheShapeOfItsKind() {
    assertFaults(
        Methods.class,
        "@Unique: ignoreCase has no effect, since the element is no text. Remove it.",
        "each(Stay): per has no effect on a rule of one element or of a change. Remove it, or give the method two elements or no parameter.",
        "foreign(Change): an @Invariant takes one Stay, two, a Change<Stay>, or nothing to judge the whole collection.",
        "lonely(Stay): an @Adjacent method has a body, takes one Stay and the next, and returns boolean, or is void and throws.",
        "refuse(InvariantViolationException): an @OnViolation method has a body, takes one InvariantViolationException, and returns a RuntimeException.",
        "refuseToo(InvariantViolationException): a type has one @OnViolation method, and refuse(InvariantViolationException) is one already. Remove one, or write a third in a subtype of both.");
  }
}
