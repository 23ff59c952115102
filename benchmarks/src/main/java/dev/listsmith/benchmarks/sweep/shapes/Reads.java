package dev.listsmith.benchmarks.sweep.shapes;

import static dev.listsmith.benchmarks.sweep.shapes.Loops.sum;
import static dev.listsmith.benchmarks.sweep.shapes.Shape.same;

import dev.listsmith.benchmarks.sweep.model.Item;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Supplier;

/** The methods of {@code List} that change nothing. */
public final class Reads implements Supplier<List<Shape>> {
  @Override
  public List<Shape> get() {
    return List.of(
        same("get", (l, k) -> l.get(k.position())),
        same("size", (l, k) -> l.isEmpty() ? -1 : l.size()),
        same("iterator", (l, k) -> sum(l, Item::code)),
        same(
            "listIterator",
            (l, k) -> {
              long sum = 0;
              for (ListIterator<Item> each = l.listIterator(); each.hasNext(); ) {
                sum += each.next().code();
              }
              return sum;
            }),
        same(
            "forEach",
            (l, k) -> {
              long[] sum = {0};
              l.forEach(e -> sum[0] += e.code());
              return sum[0];
            }),
        same("stream", (l, k) -> l.stream().mapToLong(Item::code).sum()),
        same("contains", (l, k) -> l.contains(k.item())),
        same("containsAll", (l, k) -> l.containsAll(k.some())),
        same("indexOf", (l, k) -> l.indexOf(k.item())),
        same("lastIndexOf", (l, k) -> l.lastIndexOf(k.item())),
        same("toArray", (l, k) -> l.toArray()),
        same("toArray, typed", (l, k) -> l.toArray(new Item[0])),
        same("equals", (l, k) -> l.equals(k.all())),
        same("hashCode", (l, k) -> l.hashCode()));
  }
}
