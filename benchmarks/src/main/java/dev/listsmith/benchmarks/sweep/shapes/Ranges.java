package dev.listsmith.benchmarks.sweep.shapes;

import static dev.listsmith.benchmarks.sweep.shapes.Loops.select;
import static dev.listsmith.benchmarks.sweep.shapes.Shape.shape;

import dev.listsmith.query.Condition;
import java.util.List;
import java.util.function.Supplier;

/** Each comparison, spread over the common types. */
public final class Ranges implements Supplier<List<Shape>> {
  @Override
  public List<Shape> get() {
    return List.of(
        shape("less than, long", (l, k) -> select(l, e -> e.population() < k.item().population()))
            .declared((s, k) -> s.findByPopulationLessThan(k.item().population()))
            .where((s, k) -> s.where(Condition.lt("population", k.item().population())))
            .call((s, k) -> s.call("findAllByPopulationLessThan", k.item().population())),
        shape("at most, double", (l, k) -> select(l, e -> e.area() <= k.item().area()))
            .declared((s, k) -> s.findByAreaLessThanEqual(k.item().area()))
            .where((s, k) -> s.where(Condition.lte("area", k.item().area())))
            .call((s, k) -> s.call("findAllByAreaLessThanEqual", k.item().area())),
        shape(
                "greater than, decimal",
                (l, k) -> select(l, e -> e.budget().compareTo(k.item().budget()) > 0))
            .declared((s, k) -> s.findByBudgetGreaterThan(k.item().budget()))
            .where((s, k) -> s.where(Condition.gt("budget", k.item().budget())))
            .call((s, k) -> s.call("findAllByBudgetGreaterThan", k.item().budget())),
        shape("at least, int", (l, k) -> select(l, e -> e.code() >= k.item().code()))
            .declared((s, k) -> s.findByCodeGreaterThanEqual(k.item().code()))
            .where((s, k) -> s.where(Condition.gte("code", k.item().code())))
            .call((s, k) -> s.call("findAllByCodeGreaterThanEqual", k.item().code())),
        shape("before", (l, k) -> select(l, e -> e.founded().isBefore(k.item().founded())))
            .declared((s, k) -> s.findByFoundedBefore(k.item().founded()))
            .where((s, k) -> s.where(Condition.before("founded", k.item().founded())))
            .call((s, k) -> s.call("findAllByFoundedBefore", k.item().founded())),
        shape("after", (l, k) -> select(l, e -> e.founded().isAfter(k.item().founded())))
            .declared((s, k) -> s.findByFoundedAfter(k.item().founded()))
            .where((s, k) -> s.where(Condition.after("founded", k.item().founded())))
            .call((s, k) -> s.call("findAllByFoundedAfter", k.item().founded())),
        shape(
                "between",
                (l, k) ->
                    select(
                        l,
                        e ->
                            e.population() >= k.item().population()
                                && e.population() <= k.item().population() + 5000))
            .declared(
                (s, k) ->
                    s.findByPopulationBetween(k.item().population(), k.item().population() + 5000))
            .where(
                (s, k) ->
                    s.where(
                        Condition.between(
                            "population", k.item().population(), k.item().population() + 5000)))
            .call(
                (s, k) ->
                    s.call(
                        "findAllByPopulationBetween",
                        k.item().population(),
                        k.item().population() + 5000)));
  }
}
