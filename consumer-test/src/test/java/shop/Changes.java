package shop;

import static shop.BusyProgram.ROUNDS;
import static shop.Checks.refused;
import static shop.Checks.same;

import dev.listsmith.Change;
import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import shop.model.Arrivals;
import shop.model.Bestsellers;
import shop.model.Counters;
import shop.model.Item;
import shop.model.Stock;

/** Makes each kind of change over and over, beside a plain list, and tries to break each rule. */
final class Changes {
  /** Some lists take a pass over their elements for each key, so these are emptied at this size. */
  private static final int LONGEST = 100;

  /** A refusal costs a stack trace, so only one round in this many tries them. */
  private static final int REFUSE_EVERY = 37;

  private Changes() {}

  static void add(Arrivals arrivals) {
    List<Item> plain = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      if (plain.size() == LONGEST) {
        arrivals.clear();
        plain.clear();
      }
      Item item = Item.numbered(round);
      arrivals.add(padded(item));
      plain.add(item);
      if (round % REFUSE_EVERY == 0) {
        Item next = Item.numbered(round + 1);
        refused("unique id", round, () -> arrivals.add(item));
        refused("an item has a year", round, () -> arrivals.add(next.withYear(0)));
        refused(
            "an id is not negative",
            round,
            () -> arrivals.addAll(List.of(next, Item.numbered(-1))));
      }
      same("add", round, plain, arrivals);
    }
  }

  /** Takes a stock that has room for one more item. */
  static void changeByKey(Stock stock) {
    List<Item> plain = new ArrayList<>(stock);
    for (int round = 0; round < ROUNDS; round++) {
      Item arrival = Item.numbered(Stock.CAPACITY + round);
      same("save of a new key", round, arrival, stock.saveById(padded(arrival)));
      plain.add(arrival);
      if (round % REFUSE_EVERY == 0) {
        breakEachRule(stock, round);
      }

      int year = 1990 + round % 31;
      int place = round % (Stock.CAPACITY - 3);
      for (int i = place; i < place + 4; i++) {
        plain.set(i, plain.get(i).withYear(year));
      }
      stock.saveById(plain.get(place));
      stock.saveAllById(List.of(padded(plain.get(place + 1))));
      stock.set(place + 2, padded(plain.get(place + 2)));
      same(
          "update",
          round,
          1,
          stock.updateById(plain.get(place + 3).id(), old -> old.withYear(year)));

      stock.edit(draft -> Collections.swap(draft, place, place + 1));
      Collections.swap(plain, place, place + 1);
      same("delete", round, 1, stock.deleteById(plain.remove(place).id()));

      same(
          "a changed copy",
          round,
          plain.subList(1, plain.size()),
          stock.without(plain.get(0).id()));
      same("the changes", round, plain, stock);
      same(
          "a sum that follows",
          round,
          plain.stream().mapToLong(Item::year).sum(),
          stock.sumOfYear());
      same(
          "a count that follows",
          round,
          plain.stream().filter(item -> item.year() == year).count(),
          stock.countByYear(year));
    }
  }

  private static void breakEachRule(Stock full, int round) {
    Item first = full.get(0);
    Item last = full.getLast();
    refused("the items fit", round, () -> full.saveById(Item.numbered(last.id() + 1)));
    refused("an item has a year", round, () -> full.saveById(first.withYear(0)));
    refused(
        "unique name, ignoring case",
        round,
        () -> full.saveById(first.withName("ITEM " + last.id())));
    refused("unique id", round, () -> full.set(0, last.withName("other")));
  }

  static void settle(Bestsellers best) {
    List<Item> plain = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      Item sold = Item.numbered(round % 47).withYear(1 + round / 8 + round % 13);
      boolean news =
          plain.stream().noneMatch(old -> old.id() == sold.id() && old.year() >= sold.year());
      if (news) {
        plain.removeIf(old -> old.id() == sold.id());
        plain.add(sold);
        plain.sort(
            Comparator.comparing(Item::year).thenComparing(Item::id, Comparator.reverseOrder()));
        plain.subList(0, Math.max(0, plain.size() - Bestsellers.MOST)).clear();
      }
      same(
          "whether a settled add changed the list",
          round,
          news && plain.contains(sold),
          best.add(sold));
      if (round % REFUSE_EVERY == 0) {
        refused(
            "sorted by year and id",
            round,
            () -> best.add(best.size(), Item.numbered(99).withYear(0)));
      }
      same("a settled add", round, plain, best);
    }
  }

  static void loadAtOnce(CollectionFactory<Item, Arrivals> factory) {
    List<Item> plain = Item.first(ROUNDS);
    List<Item> input = new ArrayList<>(plain.stream().map(Changes::padded).toList());
    same("copyOf", 0, plain, factory.copyOf(input));
    input.add(Item.numbered(0));
    refused("unique id", 0, () -> factory.copyOf(input));
  }

  static void follow() {
    Arrivals arrivals = DelegatingCollection.create(Arrivals.class);
    Comparator<Item> byYear = Comparator.comparingInt(Item::year);
    Arrivals sorted = DelegatingCollection.live(arrivals, item -> item.genre() != null, byYear);
    List<Item> replayed = new ArrayList<>();
    DelegatingCollection.watch(
        sorted,
        change -> {
          for (Change.Step<Item> step : change.steps()) {
            replayed.subList(step.at(), step.at() + step.removed().size()).clear();
            replayed.addAll(step.at(), step.added());
          }
        });
    for (int round = 0; round < ROUNDS; round++) {
      arrivals.add(Item.numbered(round));
      if (arrivals.size() > LONGEST) {
        arrivals.remove(round % LONGEST);
      }
      List<Item> fresh =
          arrivals.stream().filter(item -> item.genre() != null).sorted(byYear).toList();
      same("a live view", round, fresh, sorted);
      same("its steps", round, fresh, replayed);
    }
  }

  static void listen() {
    List<Item> heard = new ArrayList<>();
    Arrivals arrivals =
        DelegatingCollection.factory(Arrivals.class)
            .beforeAdd(item -> item.withYear(2000))
            .unique("name")
            .afterChange(change -> heard.addAll(change.added()))
            .create();
    List<Item> plain = new ArrayList<>();
    for (Item item : Item.first(ROUNDS)) {
      arrivals.add(item);
      plain.add(item.withYear(2000));
    }
    refused("unique name", ROUNDS, () -> arrivals.add(Item.numbered(ROUNDS).withName("item 0")));
    same("a factory's hook", ROUNDS, plain, arrivals);
    same("a listener", ROUNDS, plain, heard);
  }

  static void mutateElements() {
    Counters counters = DelegatingCollection.create(Counters.class);
    int names = 50;
    for (int round = 0; round < ROUNDS; round++) {
      counters.count("name " + round % names);
      same("a sum of what changes", round, round + 1L, counters.sumOfValue());
      same(
          "a count of what changes",
          round,
          round % names + 1L,
          counters.countByValueGreaterThan(round / names));
    }
  }

  /** What the hooks turn back into the item. */
  private static Item padded(Item item) {
    return item.withName(" " + item.name() + " ");
  }
}
