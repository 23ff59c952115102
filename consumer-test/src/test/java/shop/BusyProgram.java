package shop;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import shop.model.Arrivals;
import shop.model.Bestsellers;
import shop.model.Item;
import shop.model.Items;
import shop.model.Stock;

/** A user's program that does each kind of work, on each kind of list, until it is busy. */
public final class BusyProgram {
  /** Well past the use at which the library gives any work code of its own. */
  static final int ROUNDS = 20_000;

  private enum Kind {
    OWNED,
    THREAD_SAFE,
    WRAPPED,
    WRAPPED_AND_LOCKED;

    <S extends Iterable<Item>> S of(CollectionFactory<Item, S> factory, List<Item> items) {
      return switch (this) {
        case OWNED -> factory.copyOf(items);
        case THREAD_SAFE -> factory.threadSafe().copyOf(items);
        case WRAPPED -> factory.wrap(new ArrayList<>(items));
        case WRAPPED_AND_LOCKED ->
            factory.lockWith(new ReentrantLock()).wrap(new ArrayList<>(items));
      };
    }
  }

  private BusyProgram() {}

  public static void main(String[] args) {
    List<Item> items = Item.first(150);
    CollectionFactory<Item, Arrivals> arrivals =
        DelegatingCollection.factory(Arrivals.class)
            .require(item -> item.id() >= 0, "an id is not negative");
    // The lists of one type share the code of its queries, so their rounds add up.
    int roundsOfEachKind = ROUNDS / Kind.values().length;
    for (Kind kind : Kind.values()) {
      new Queries(
              kind.of(DelegatingCollection.factory(Items.class), items), items, roundsOfEachKind)
          .askAll();
      Changes.add(kind.of(arrivals, List.of()));
      Changes.settle(kind.of(DelegatingCollection.factory(Bestsellers.class), List.of()));
      Changes.changeByKey(
          kind.of(DelegatingCollection.factory(Stock.class), Item.first(Stock.CAPACITY - 1)));
    }
    Changes.loadAtOnce(arrivals);
    Docking.onEachKindOfList();
    Changes.listen();
    Changes.follow();
    Changes.mutateElements();
    System.out.println("passed in module " + DelegatingCollection.class.getModule().getName());
  }
}
