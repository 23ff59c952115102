package dev.listsmith.changes.model;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/**
 * An element with a key, a group, a range and a weight, all from small sets so that they often
 * clash.
 */
record Slot(int id, Integer room, Integer from, Integer to, Boolean active, int weight)
    implements Serializable {
  static Slot random(RandomGenerator random, int spread) {
    int from = random.nextInt(spread);
    return new Slot(
        random.nextInt(spread),
        random.nextInt(12) == 0 ? null : random.nextInt(3),
        random.nextInt(4 * spread) == 0 ? null : from,
        random.nextInt(4 * spread) == 0
            ? null
            : from + random.nextInt(-1, 30) / 10 * 2 - (random.nextInt(40) == 0 ? 1 : 0),
        random.nextInt(12) == 0 ? null : random.nextInt(5) > 0,
        random.nextInt(10));
  }

  boolean counts() {
    return Boolean.TRUE.equals(active);
  }

  boolean sharesRoomWith(Slot other) {
    return room != null && room.equals(other.room);
  }

  Slot weighing(int other) {
    return new Slot(id, room, from, to, active, other);
  }
}
