package dev.listsmith.benchmarks.sweep.shapes;

import dev.listsmith.DelegatingCollection;
import dev.listsmith.KeepLast;
import dev.listsmith.OnClash;
import dev.listsmith.SortedBy;
import dev.listsmith.Unique;
import dev.listsmith.benchmarks.sweep.model.Item;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Changes that the type merges, places or evicts. */
public final class Settled implements Supplier<List<Shape>> {
  /** A limit is a constant, so this shape works on ten elements of any sample. */
  private static final int MOST = 10;

  private static final Comparator<Item> BY_CODE = Comparator.comparingInt(Item::code);

  @Unique("code")
  interface Merging extends List<Item> {
    @OnClash
    static Item larger(Item held, Item entering) {
      return entering.population() > held.population() ? entering : held;
    }
  }

  @SortedBy("code")
  interface Sorted extends List<Item> {}

  @KeepLast(MOST)
  interface Recent extends List<Item> {}

  @Override
  public List<Shape> get() {
    return List.of(
        Shape.shape(
                "add, with a clash",
                (l, k) -> {
                  int at = 0;
                  while (l.get(at).code() != k.item().code()) {
                    at++;
                  }
                  Item held = l.get(at);
                  l.set(at, Merging.larger(held, k.item()));
                  return k.item().population() > held.population();
                })
            .declared(
                all -> DelegatingCollection.copyOf(Merging.class, all), (s, k) -> s.add(k.item())),
        Shape.shape(
                "remove, add in order",
                Settled::sorted,
                (l, k) -> {
                  Item item = l.remove(k.position());
                  l.add(~Collections.binarySearch(l, item, BY_CODE), item);
                  return item;
                })
            .declared(
                all -> DelegatingCollection.copyOf(Sorted.class, all),
                (s, k) -> {
                  Item item = s.remove(k.position());
                  s.add(item);
                  return item;
                }),
        Shape.shape(
                "add to the last ten",
                all -> new ArrayList<>(all.subList(Math.max(0, all.size() - MOST), all.size())),
                (l, k) -> l.add(l.remove(0)))
            .declared(
                all -> DelegatingCollection.copyOf(Recent.class, all), (s, k) -> s.add(s.get(0))));
  }

  private static List<Item> sorted(List<Item> items) {
    List<Item> sorted = new ArrayList<>(items);
    sorted.sort(BY_CODE);
    return sorted;
  }
}
