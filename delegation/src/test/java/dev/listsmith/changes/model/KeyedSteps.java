package dev.listsmith.changes.model;

import static dev.listsmith.Operation.REPLACE;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;

/** Makes up the changes that find their own places, for a view that shows the given items. */
record KeyedSteps(Steps steps, SplittableRandom random, Fuse fuse, List<Item> shown) {
  Step saving() {
    List<Item> items = new ArrayList<>();
    for (int left = random.nextBoolean() ? 1 : random.nextInt(6); left > 0; left--) {
      List<Item> known = random.nextInt(4) == 0 ? items : shown;
      Item like = known.isEmpty() ? null : known.get(random.nextInt(known.size()));
      items.add(like == null || random.nextBoolean() ? steps.item() : reweighed(like));
    }
    List<Item> unpacked = items.stream().map(Item::unpack).toList();
    boolean one = items.size() == 1;
    return Steps.doing(
        one ? "save" : "saveAll",
        true,
        unpacked,
        real -> {
          if (one) {
            ((Items.Keyed) real).save(items.get(0));
          } else {
            ((Items.Keyed) real).saveAll(Lists.transform(items, fuse::pass));
          }
        },
        list -> unpacked.forEach(item -> saveIn(list, item)));
  }

  private static void saveIn(List<Item> list, Item item) {
    for (int i = 0; item != null && i < list.size(); i++) {
      if (list.get(i) != null && list.get(i).id() == item.id()) {
        list.set(i, item);
        return;
      }
    }
    list.add(item);
  }

  Step updating() {
    int group = random.nextInt(Item.GROUPS);
    List<Item> matches = shown.stream().filter(item -> item.group() == group).toList();
    // Most keep their place; so the others get past the rules now and then.
    List<Item> successors =
        matches.stream()
            .map(item -> random.nextInt(matches.size()) > 1 ? item : successor(item))
            .toList();
    List<Item> unpacked = successors.stream().map(Item::unpack).toList();
    return new Step(
        "updateBy",
        steps.allows(REPLACE),
        unpacked,
        real -> {
          Iterator<Item> next = successors.iterator();
          return real.updateByGroup(group, item -> fuse.pass(next.next()));
        },
        list -> {
          Iterator<Item> next = unpacked.iterator();
          list.replaceAll(item -> item.group() == group ? next.next() : item);
          return matches.size();
        });
  }

  private Item successor(Item item) {
    return random.nextInt(3) == 0 ? steps.item() : reweighed(item);
  }

  private Item reweighed(Item item) {
    return new Item(item.id(), random.nextInt(Item.GROUPS), random.nextInt(18), item.badge());
  }
}
