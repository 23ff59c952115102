package shop;

import static shop.BusyProgram.ROUNDS;
import static shop.Checks.same;

import dev.listsmith.CollectionFactory;
import dev.listsmith.DelegatingCollection;
import java.util.ArrayList;
import java.util.List;
import shop.model.Deliveries;
import shop.model.Delivery;

/** Works under the rules between elements, beside a plain list, and tries to break each. */
final class Docking {
  private static final int LONGEST = 40;
  private static final int REFUSE_EVERY = 101;

  private Docking() {}

  static void onEachKindOfList() {
    CollectionFactory<Delivery, Deliveries> factory =
        DelegatingCollection.factory(Deliveries.class);
    work(factory.create());
    work(factory.threadSafe().create());
    work(factory.wrap(new ArrayList<>()));
  }

  private static void work(Deliveries deliveries) {
    List<Delivery> plain = new ArrayList<>();
    for (int round = 0; round < ROUNDS / 2; round++) {
      Delivery delivery = Delivery.numbered(round);
      deliveries.add(delivery);
      plain.add(delivery);
      if (plain.size() > LONGEST) {
        same("removal", round, plain.remove(0), deliveries.remove(0));
      }
      if (round % (2 * REFUSE_EVERY) == LONGEST + 1) {
        breakEachRule(deliveries, delivery, round);
      }
      same("add", round, plain, deliveries);
    }
  }

  /** The last delivery is the second of its van. */
  private static void breakEachRule(Deliveries all, Delivery last, int round) {
    String dock = last.dock();
    long late = last.end() + 100;
    refused("once", round, () -> all.add(last));
    refused("the dock is free", round, () -> all.add(new Delivery(dock, -1, 0, late, true)));
    refused("in order", round, () -> all.add(new Delivery(dock, -1, 0, late, false)));
    refused(
        "a van changes docks",
        round,
        () -> all.add(new Delivery(dock, last.van(), late, late, true)));
    refused(
        "a van comes twice",
        round,
        () -> all.add(new Delivery("new", last.van(), late, late, true)));
    refused(
        "no two end together",
        round,
        () ->
            all.addAll(
                List.of(
                    new Delivery("x", -1, 0, late, true), new Delivery("y", -2, 0, late, true))));
    refused("they leave one by one", round, all::clear);
  }

  private static void refused(String rule, int round, Runnable change) {
    String broken = null;
    try {
      change.run();
    } catch (IllegalStateException own) {
      broken = own.getMessage();
    }
    same("the broken rule", round, rule, broken);
  }
}
