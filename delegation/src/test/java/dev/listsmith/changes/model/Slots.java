package dev.listsmith.changes.model;

import dev.listsmith.Adjacent;
import dev.listsmith.Change;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Invariant;
import dev.listsmith.NoOverlap;
import dev.listsmith.Unique;
import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;

/** The collections of {@link RulesModelTest}: one subtype for each kind of rule. */
interface Slots extends DelegatingCollection<Slot, Slots>, Serializable {
  int updateByRoom(int room, UnaryOperator<Slot> change);

  int deleteByWeight(int weight);

  int sumOfWeight();

  List<Slot> findByRoom(int room);

  static boolean getAlong(Slot a, Slot b) {
    return a.weight() != 9 || b.id() % 8 != a.id() % 7;
  }

  static boolean mayFollow(Slot first, Slot next) {
    return first.weight() - next.weight() < 7;
  }

  @NoOverlap(from = "from", to = "to", per = "room", when = "active")
  interface Ranges extends Slots {}

  @NoOverlap(from = "from", to = "to", inclusive = true)
  interface ClosedRanges extends Slots {}

  @Unique(value = "id", when = "active")
  interface Keys extends Slots {
    void saveAll(List<Slot> slots);
  }

  @Unique
  interface Distinct extends Slots {}

  interface Pairs extends Slots {
    @Invariant
    static boolean pairs(Slot a, Slot b) {
      return Slots.getAlong(a, b);
    }
  }

  interface PairsPerRoom extends Slots {
    @Invariant(per = "room")
    default boolean pairs(Slot a, Slot b) {
      return Slots.getAlong(a, b);
    }
  }

  interface Neighbours extends Slots {
    @Adjacent
    static boolean neighbours(Slot first, Slot next) {
      return Slots.mayFollow(first, next);
    }
  }

  interface NeighboursPerRoom extends Slots {
    @Adjacent(per = "room")
    default boolean neighboursInRoom(Slot first, Slot next) {
      return Slots.mayFollow(first, next);
    }
  }

  interface Rooms extends Slots {
    @Invariant(per = "room")
    default boolean rooms() {
      return sumOfWeight() % 11 != 10;
    }
  }

  interface Changes extends Slots {
    @Invariant
    static boolean changes(Change<Slot> change) {
      return change.removed().stream().noneMatch(slot -> slot.weight() == 3);
    }
  }

  interface All extends Ranges, Keys, PairsPerRoom, NeighboursPerRoom, Rooms {}
}
