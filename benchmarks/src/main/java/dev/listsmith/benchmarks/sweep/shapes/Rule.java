package dev.listsmith.benchmarks.sweep.shapes;

import dev.listsmith.benchmarks.sweep.model.Item;
import java.util.List;

/**
 * Lets one piece of code serve both sides of a change: only the plain list needs the rule checked.
 */
record Rule(boolean byHand) {
  static final Rule BY_HAND = new Rule(true);
  static final Rule LEFT_TO_THE_COLLECTION = new Rule(false);

  Item check(Item item) {
    if (byHand && item.name().isEmpty()) {
      throw new IllegalArgumentException("an item has a name");
    }
    return item;
  }

  List<Item> checkAll(List<Item> items) {
    if (byHand) {
      for (Item item : items) {
        check(item);
      }
    }
    return items;
  }
}
