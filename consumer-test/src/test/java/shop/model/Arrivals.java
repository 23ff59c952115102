package shop.model;

import dev.listsmith.BeforeAdd;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import java.util.List;

/** A class with no rule of the whole collection, and with rules that only its package can call. */
@Unique("id")
public abstract class Arrivals implements List<Item> {
  @BeforeAdd
  static Item tidy(Item item) {
    return item.withName(item.name().strip());
  }

  @Invariant("an item has a year")
  boolean hasYear(Item item) {
    return item.year() > 0;
  }
}
