package dev.listsmith.changes.model;

import java.util.List;
import java.util.stream.IntStream;

/** Says by brute force what the rules of a type of {@link Slots} refuse. */
record Judge(Class<? extends Slots> type) {
  boolean has(Class<?> rule) {
    return rule.isAssignableFrom(type);
  }

  boolean accepts(List<Slot> all) {
    for (int i = 0; i < all.size(); i++) {
      if (clashes(all.get(i), all.subList(0, i))) {
        return false;
      }
    }
    return brokenWholes(all) == 0;
  }

  /** Whether a key, a range or a rule of two refuses an element beside some others. */
  boolean clashes(Slot slot, List<Slot> others) {
    boolean ranged = has(Slots.ClosedRanges.class) || (has(Slots.Ranges.class) && slot.counts());
    return (ranged && start(slot) > end(slot))
        || others.stream().anyMatch(other -> clash(slot, other));
  }

  boolean clash(Slot a, Slot b) {
    boolean bothCount = a.counts() && b.counts();
    long lastStart = Math.max(start(a), start(b));
    long firstEnd = Math.min(end(a), end(b));
    boolean rivals = !Slots.getAlong(a, b) || !Slots.getAlong(b, a);
    return (has(Slots.Ranges.class) && bothCount && a.sharesRoomWith(b) && lastStart < firstEnd)
        || (has(Slots.ClosedRanges.class) && lastStart <= firstEnd)
        || (has(Slots.Keys.class) && bothCount && a.id() == b.id())
        || (has(Slots.Distinct.class) && a.equals(b))
        || (has(Slots.Pairs.class) && rivals)
        || (has(Slots.PairsPerRoom.class) && rivals && a.sharesRoomWith(b));
  }

  /** How many pairs of neighbours, and how many groups, are broken. */
  int brokenWholes(List<Slot> all) {
    int broken = has(Slots.Neighbours.class) ? brokenNeighbours(all) : 0;
    for (int room = 0; room < 3; room++) {
      List<Slot> group = inRoom(room, all);
      broken += has(Slots.NeighboursPerRoom.class) ? brokenNeighbours(group) : 0;
      broken +=
          has(Slots.Rooms.class) && group.stream().mapToInt(Slot::weight).sum() % 11 == 10 ? 1 : 0;
    }
    return broken;
  }

  static List<Slot> inRoom(Integer room, List<Slot> all) {
    return all.stream().filter(slot -> room.equals(slot.room())).toList();
  }

  private static int brokenNeighbours(List<Slot> group) {
    return (int)
        IntStream.range(1, group.size())
            .filter(i -> !Slots.mayFollow(group.get(i - 1), group.get(i)))
            .count();
  }

  private static long start(Slot slot) {
    return slot.from() == null ? Long.MIN_VALUE : slot.from();
  }

  private static long end(Slot slot) {
    return slot.to() == null ? Long.MAX_VALUE : slot.to();
  }
}
