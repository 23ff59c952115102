package dev.listsmith.benchmarks.sweep.shapes;

import static dev.listsmith.benchmarks.sweep.shapes.Shape.change;

import dev.listsmith.benchmarks.sweep.model.Item;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Supplier;

/** The methods of {@code List} that change it. Each entry also undoes its change. */
public final class ListChanges implements Supplier<List<Shape>> {
  @Override
  public List<Shape> get() {
    return List.of(
        change(
            "add, remove the last",
            (l, k, rule) -> {
              l.add(rule.check(k.spare()));
              return l.remove(l.size() - 1);
            }),
        change(
            "insert, remove",
            (l, k, rule) -> {
              l.add(k.position(), rule.check(k.spare()));
              return l.remove(k.position());
            }),
        change(
            "set twice",
            (l, k, rule) ->
                l.set(k.position(), rule.check(l.set(k.position(), rule.check(k.spare()))))),
        change(
            "addAll, clear a sub-list",
            (l, k, rule) -> {
              int size = l.size();
              l.addAll(rule.checkAll(k.spares()));
              l.subList(size, l.size()).clear();
              return l.size();
            }),
        change(
            "insert all, removeAll",
            (l, k, rule) ->
                l.addAll(k.position(), rule.checkAll(k.spares())) && l.removeAll(k.spares())),
        change(
            "add, retainAll",
            (l, k, rule) -> l.add(rule.check(k.spare())) && l.retainAll(k.allAsSet())),
        change(
            "remove an element, insert",
            (l, k, rule) -> {
              boolean removed = l.remove(k.item());
              l.add(k.position(), rule.check(k.item()));
              return removed;
            }),
        change(
            "removeIf, insert",
            (l, k, rule) -> {
              boolean removed = l.removeIf(e -> e.code() == k.item().code());
              l.add(k.position(), rule.check(k.item()));
              return removed;
            }),
        change(
            "replaceAll twice",
            (l, k, rule) -> {
              l.replaceAll(e -> rule.check(e.code() == k.item().code() ? k.spare() : e));
              l.replaceAll(e -> rule.check(e.code() < 0 ? k.item() : e));
              return l.size();
            }),
        change(
            "sort twice",
            (l, k, rule) -> {
              l.sort(Comparator.comparingLong(Item::population));
              l.sort(Comparator.comparingInt(Item::code));
              return l.get(k.position());
            }),
        change(
            "clear, addAll",
            (l, k, rule) -> {
              l.clear();
              return l.addAll(rule.checkAll(k.all()));
            }),
        change(
            "set, remove and add by iterator",
            (l, k, rule) -> {
              ListIterator<Item> at = l.listIterator(k.position());
              Item found = at.next();
              at.set(rule.check(k.spare()));
              at.remove();
              at.add(rule.check(found));
              return found;
            }));
  }
}
