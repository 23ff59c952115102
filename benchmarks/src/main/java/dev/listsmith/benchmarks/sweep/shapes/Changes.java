package dev.listsmith.benchmarks.sweep.shapes;

import static dev.listsmith.benchmarks.sweep.shapes.Shape.shape;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.benchmarks.sweep.model.Item;
import dev.listsmith.benchmarks.sweep.model.Items;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** The changes that {@code List} does not have. Each entry also undoes its change. */
public final class Changes implements Supplier<List<Shape>> {
  @Override
  public List<Shape> get() {
    return List.of(
        shape(
                "addFirst, removeFirst",
                (l, k) -> {
                  l.add(0, Rule.BY_HAND.check(k.spare()));
                  return l.remove(0);
                })
            .declared(
                (s, k) -> {
                  s.addFirst(k.spare());
                  return s.removeFirst();
                }),
        shape(
                "addLast, removeLast",
                (l, k) -> {
                  l.add(Rule.BY_HAND.check(k.spare()));
                  return l.remove(l.size() - 1);
                })
            .declared(
                (s, k) -> {
                  s.addLast(k.spare());
                  return s.removeLast();
                }),
        shape(
                "deleteBy, insert",
                (l, k) -> {
                  int size = l.size();
                  l.removeIf(e -> e.code() == k.item().code());
                  int removed = size - l.size();
                  l.add(k.position(), Rule.BY_HAND.check(k.item()));
                  return removed;
                })
            .declared(
                (s, k) -> {
                  int removed = s.deleteByCode(k.item().code());
                  s.add(k.position(), k.item());
                  return removed;
                }),
        shape(
                "removeBy, insert",
                (l, k) -> {
                  List<Item> removed = new ArrayList<>();
                  l.removeIf(e -> e.code() == k.item().code() && removed.add(e));
                  l.add(k.position(), Rule.BY_HAND.check(k.item()));
                  return removed;
                })
            .declared(
                (s, k) -> {
                  Items removed = s.removeByCode(k.item().code());
                  s.add(k.position(), k.item());
                  return removed;
                }),
        shape(
                "deleteAll, addAll",
                (l, k) -> {
                  l.clear();
                  return l.addAll(Rule.BY_HAND.checkAll(k.all()));
                })
            .declared(
                (s, k) -> {
                  s.deleteAll();
                  return s.addAll(k.all());
                }),
        shape(
                "updateBy",
                (l, k) -> {
                  int updated = 0;
                  for (int i = 0; i < l.size(); i++) {
                    if (l.get(i).code() == k.item().code()) {
                      l.set(i, Rule.BY_HAND.check(k.item()));
                      updated++;
                    }
                  }
                  return updated;
                })
            .declared((s, k) -> s.updateByCode(k.item().code(), old -> k.item())),
        shape("save", (l, k) -> save(l, k.item())).keyed((s, k) -> s.save(k.item())),
        shape(
                "saveAll",
                (l, k) -> {
                  for (Item item : Rule.BY_HAND.checkAll(k.some())) {
                    save(l, item);
                  }
                  return l.size();
                })
            .keyed(
                (s, k) -> {
                  s.saveAll(k.some());
                  return s.size();
                }),
        // By hand, too, all or nothing takes a copy to work on.
        shape(
                "edit",
                (l, k) -> {
                  List<Item> draft = new ArrayList<>(l);
                  Collections.swap(draft, 0, k.position());
                  Rule.BY_HAND.checkAll(draft);
                  l.clear();
                  l.addAll(draft);
                  return l.get(0);
                })
            .declared(
                (s, k) -> {
                  s.edit(draft -> Collections.swap(draft, 0, k.position()));
                  return s.get(0);
                }),
        shape(
                "setAll",
                (l, k) -> {
                  List<Item> checked = new ArrayList<>(Rule.BY_HAND.checkAll(k.all()));
                  l.clear();
                  l.addAll(checked);
                  return l.size();
                })
            .declared(
                (s, k) -> {
                  s.setAll(k.all());
                  return s.size();
                }),
        shape(
                "add, on a copy",
                (l, k) -> {
                  List<Item> copy = new ArrayList<>(l);
                  copy.add(Rule.BY_HAND.check(k.spare()));
                  return copy;
                })
            .declared((s, k) -> s.with(k.spare())),
        shape("live, watch", (l, k) -> Loops.select(l, Item::urban))
            .declared(
                (s, k) -> {
                  // Of a copy, or the views of earlier calls would pile up until they are
                  // collected.
                  Items urban = DelegatingCollection.live(s.copy(), Item::urban);
                  DelegatingCollection.watch(urban, change -> {}).close();
                  return urban;
                }),
        shape(
                "live, in an order",
                (l, k) ->
                    l.stream()
                        .filter(Item::urban)
                        .sorted(Comparator.comparingLong(Item::population))
                        .toList())
            .declared(
                (s, k) ->
                    DelegatingCollection.live(
                        s.copy(), Item::urban, Comparator.comparingLong(Item::population))),
        shape("revalidate", (l, k) -> Rule.BY_HAND.checkAll(l).size())
            .declared(
                (s, k) -> {
                  s.revalidate();
                  return s.size();
                }));
  }

  private static Item save(List<Item> items, Item item) {
    Rule.BY_HAND.check(item);
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).code() == item.code()) {
        items.set(i, item);
        return item;
      }
    }
    items.add(item);
    return item;
  }
}
