package dev.listsmith.benchmarks.sweep.shapes;

import static dev.listsmith.benchmarks.sweep.shapes.Loops.first;
import static dev.listsmith.benchmarks.sweep.shapes.Loops.group;
import static dev.listsmith.benchmarks.sweep.shapes.Loops.project;
import static dev.listsmith.benchmarks.sweep.shapes.Loops.select;
import static dev.listsmith.benchmarks.sweep.shapes.Loops.tally;
import static dev.listsmith.benchmarks.sweep.shapes.Shape.shape;

import dev.listsmith.benchmarks.sweep.model.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The methods that take lambdas. */
public final class Filters implements Supplier<List<Shape>> {
  @Override
  public List<Shape> get() {
    return List.of(
        shape("filter", (l, k) -> select(l, e -> e.population() < k.item().population()))
            .declared((s, k) -> s.filter(e -> e.population() < k.item().population())),
        shape("reject", (l, k) -> select(l, e -> !e.urban()))
            .declared((s, k) -> s.reject(Item::urban)),
        shape(
                "filterAll, two",
                (l, k) -> select(l, e -> e.urban() && e.population() < k.item().population()))
            .declared(
                (s, k) -> s.filterAll(Item::urban, e -> e.population() < k.item().population())),
        shape(
                "filterAll, three",
                (l, k) ->
                    select(
                        l,
                        e ->
                            e.urban()
                                && e.population() < k.item().population()
                                && e.name().startsWith(k.text().prefix())))
            .declared(
                (s, k) ->
                    s.filterAll(
                        Item::urban,
                        e -> e.population() < k.item().population(),
                        e -> e.name().startsWith(k.text().prefix()))),
        shape(
                "filterAll, a list",
                (l, k) -> select(l, e -> e.urban() && e.population() < k.item().population()))
            .declared(
                (s, k) ->
                    s.filterAll(
                        List.<Predicate<Item>>of(
                            Item::urban, e -> e.population() < k.item().population()))),
        shape(
                "filterAny, two",
                (l, k) -> select(l, e -> e.urban() || e.population() < k.item().population()))
            .declared(
                (s, k) -> s.filterAny(Item::urban, e -> e.population() < k.item().population())),
        shape(
                "filterAny, three",
                (l, k) ->
                    select(
                        l,
                        e ->
                            e.urban()
                                || e.population() < k.item().population()
                                || e.name().startsWith(k.text().prefix())))
            .declared(
                (s, k) ->
                    s.filterAny(
                        Item::urban,
                        e -> e.population() < k.item().population(),
                        e -> e.name().startsWith(k.text().prefix()))),
        shape(
                "filterAny, a list",
                (l, k) -> select(l, e -> e.urban() || e.population() < k.item().population()))
            .declared(
                (s, k) ->
                    s.filterAny(
                        List.<Predicate<Item>>of(
                            Item::urban, e -> e.population() < k.item().population()))),
        shape("find", (l, k) -> first(l, e -> e.code() == k.item().code()))
            .declared((s, k) -> s.find(e -> e.code() == k.item().code())),
        shape("map", (l, k) -> project(l, Item::name, new ArrayList<>(l.size())))
            .declared((s, k) -> s.map(Item::name)),
        shape("groupBy", (l, k) -> group(l, Item::seat)).declared((s, k) -> s.groupBy(Item::seat)),
        shape("countBy", (l, k) -> tally(l, Item::seat)).declared((s, k) -> s.countBy(Item::seat)),
        shape("ofType", (l, k) -> select(l, Item.class::isInstance))
            .declared((s, k) -> s.ofType(Item.class)));
  }
}
