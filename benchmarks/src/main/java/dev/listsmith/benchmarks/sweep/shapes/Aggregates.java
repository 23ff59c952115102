package dev.listsmith.benchmarks.sweep.shapes;

import static dev.listsmith.benchmarks.sweep.shapes.Loops.group;
import static dev.listsmith.benchmarks.sweep.shapes.Loops.project;
import static dev.listsmith.benchmarks.sweep.shapes.Loops.sum;
import static dev.listsmith.benchmarks.sweep.shapes.Loops.tally;
import static dev.listsmith.benchmarks.sweep.shapes.Shape.shape;

import dev.listsmith.benchmarks.sweep.model.Item;
import dev.listsmith.query.Condition;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Sums, extremes, groups and projections. */
public final class Aggregates implements Supplier<List<Shape>> {
  @Override
  public List<Shape> get() {
    return List.of(
        shape("sum of longs", (l, k) -> sum(l, Item::population))
            .declared((s, k) -> s.sumOfPopulation())
            .call((s, k) -> s.call("sumOfPopulation")),
        shape("sum of doubles", (l, k) -> Loops.totalArea(l))
            .declared((s, k) -> s.sumOfArea())
            .call((s, k) -> s.call("sumOfArea")),
        shape("sum of decimals", (l, k) -> Loops.totalBudget(l))
            .declared((s, k) -> s.sumOfBudget())
            .call((s, k) -> s.call("sumOfBudget")),
        shape(
                "sum by key",
                (l, k) ->
                    sum(
                        l,
                        e -> e.seat().town().equals(k.item().seat().town()) ? e.population() : 0))
            .declared((s, k) -> s.sumOfPopulationBySeatTown(k.item().seat().town()))
            .where(
                (s, k) ->
                    s.where(Condition.eq("seat.town", k.item().seat().town())).sumOfPopulation())
            .call((s, k) -> s.call("sumOfPopulationBySeatTown", k.item().seat().town())),
        shape(
                "max",
                (l, k) -> Loops.best(l, (a, b) -> a.population() > b.population()).population())
            .declared((s, k) -> s.maxOfPopulation())
            .call((s, k) -> s.call("maxOfPopulation")),
        shape(
                "min",
                (l, k) ->
                    Optional.of(
                        Loops.best(l, (a, b) -> a.founded().isBefore(b.founded())).founded()))
            .declared((s, k) -> s.minOfFounded())
            .call((s, k) -> s.call("minOfFounded")),
        shape("average", (l, k) -> (double) sum(l, Item::population) / l.size())
            .declared((s, k) -> s.averageOfPopulation())
            .call((s, k) -> s.call("averageOfPopulation")),
        shape("countPer, few keys", (l, k) -> tally(l, Item::level))
            .declared((s, k) -> s.countPerLevel())
            .call((s, k) -> s.call("countPerLevel")),
        shape("countPer, many keys", (l, k) -> tally(l, Item::name))
            .declared((s, k) -> s.countPerName()),
        shape("sum per group, few keys", (l, k) -> Loops.populations(l, Item::level, Long::sum))
            .declared((s, k) -> s.sumOfPopulationPerLevel())
            .call((s, k) -> s.call("sumOfPopulationPerLevel")),
        shape("max per group, many keys", (l, k) -> Loops.populations(l, Item::name, Math::max))
            .declared((s, k) -> s.maxOfPopulationPerName()),
        shape("groupBy, few keys", (l, k) -> group(l, Item::level))
            .declared((s, k) -> s.groupByLevel())
            .call((s, k) -> s.call("groupByLevel")),
        shape("groupBy, many keys", (l, k) -> group(l, Item::name))
            .declared((s, k) -> s.groupByName()),
        shape("projection to a list", (l, k) -> project(l, Item::name, new ArrayList<>(l.size())))
            .declared((s, k) -> s.names())
            .call((s, k) -> s.call("names")),
        shape("projection to a set", (l, k) -> project(l, Item::level, new LinkedHashSet<>()))
            .declared((s, k) -> s.levels()),
        shape("projection to a stream", (l, k) -> l.stream().map(Item::budget))
            .declared((s, k) -> s.budgets()),
        shape("projection to an array", (l, k) -> l.stream().mapToInt(Item::code).toArray())
            .declared((s, k) -> s.codes()));
  }
}
