package shop.model;

import dev.listsmith.BeforeAdd;
import dev.listsmith.DelegatingCollection;
import dev.listsmith.Forward;
import dev.listsmith.Invariant;
import dev.listsmith.Unique;
import java.util.function.UnaryOperator;

/** A rule of each kind, and each way to change by key. */
@Unique("id")
@Unique(value = "name", ignoreCase = true)
public interface Stock extends DelegatingCollection<Item, Stock> {
  int CAPACITY = 40;

  @BeforeAdd
  static Item tidy(Item item) {
    return item.withName(item.name().strip());
  }

  @Invariant("an item has a year")
  static boolean hasYear(Item item) {
    return item.year() > 0;
  }

  @Invariant("the items fit")
  default boolean fits() {
    return size() <= CAPACITY;
  }

  Item saveById(Item item);

  void saveAllById(Iterable<Item> items);

  int updateById(int id, UnaryOperator<Item> change);

  int deleteById(int id);

  @Forward(value = "deleteById", onCopy = true)
  Stock without(int id);

  long sumOfYear();

  long countByYear(int year);
}
