package dev.listsmith.benchmarks.sweep.shapes;

import static dev.listsmith.benchmarks.sweep.shapes.Loops.select;
import static dev.listsmith.benchmarks.sweep.shapes.Shape.shape;

import dev.listsmith.query.Condition;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Conditions that are joined or negated. */
public final class Logic implements Supplier<List<Shape>> {
  @Override
  public List<Shape> get() {
    return List.of(
        shape(
                "and",
                (l, k) ->
                    select(
                        l, e -> e.level() == k.item().level() && e.name().equals(k.text().name())))
            .declared((s, k) -> s.findByLevelAndName(k.item().level(), k.text().name()))
            .where(
                (s, k) ->
                    s.where(
                        Condition.eq("level", k.item().level())
                            .and(Condition.eq("name", k.text().name()))))
            .call((s, k) -> s.call("findAllByLevelAndName", k.item().level(), k.text().name())),
        shape(
                "and, three",
                (l, k) ->
                    select(
                        l,
                        e ->
                            e.urban()
                                && e.population() < k.item().population()
                                && e.name().startsWith(k.text().prefix())))
            .declared(
                (s, k) ->
                    s.findByUrbanTrueAndPopulationLessThanAndNameStartingWith(
                        k.item().population(), k.text().prefix()))
            .where(
                (s, k) ->
                    s.where(
                        Condition.isTrue("urban"),
                        Condition.lt("population", k.item().population()),
                        Condition.startingWith("name", k.text().prefix())))
            .call(
                (s, k) ->
                    s.call(
                        "findAllByUrbanTrueAndPopulationLessThanAndNameStartingWith",
                        k.item().population(),
                        k.text().prefix())),
        shape(
                "or",
                (l, k) ->
                    select(l, e -> e.code() == k.item().code() || e.name().equals(k.text().name())))
            .declared((s, k) -> s.findByCodeOrName(k.item().code(), k.text().name()))
            .where(
                (s, k) ->
                    s.where(
                        Condition.eq("code", k.item().code())
                            .or(Condition.eq("name", k.text().name()))))
            .call((s, k) -> s.call("findAllByCodeOrName", k.item().code(), k.text().name())),
        shape(
                "map",
                (l, k) ->
                    select(
                        l, e -> e.level() == k.item().level() && e.name().equals(k.text().name())))
            .where((s, k) -> s.where(Map.of("level", k.item().level(), "name", k.text().name()))),
        shape(
                "allOf",
                (l, k) ->
                    select(
                        l, e -> e.level() == k.item().level() && e.name().equals(k.text().name())))
            .where(
                (s, k) ->
                    s.where(
                        Condition.allOf(
                            Condition.eq("level", k.item().level()),
                            Condition.eq("name", k.text().name())))),
        shape(
                "allOf a list",
                (l, k) ->
                    select(
                        l, e -> e.level() == k.item().level() && e.name().equals(k.text().name())))
            .where(
                (s, k) ->
                    s.where(
                        Condition.allOf(
                            List.of(
                                Condition.eq("level", k.item().level()),
                                Condition.eq("name", k.text().name()))))),
        shape(
                "anyOf",
                (l, k) ->
                    select(l, e -> e.code() == k.item().code() || e.name().equals(k.text().name())))
            .where(
                (s, k) ->
                    s.where(
                        Condition.anyOf(
                            Condition.eq("code", k.item().code()),
                            Condition.eq("name", k.text().name())))),
        shape(
                "anyOf a list",
                (l, k) ->
                    select(l, e -> e.code() == k.item().code() || e.name().equals(k.text().name())))
            .where(
                (s, k) ->
                    s.where(
                        Condition.anyOf(
                            List.of(
                                Condition.eq("code", k.item().code()),
                                Condition.eq("name", k.text().name()))))),
        shape("not", (l, k) -> select(l, e -> e.population() >= k.item().population()))
            .where(
                (s, k) ->
                    s.where(Condition.not(Condition.lt("population", k.item().population())))),
        shape("negate", (l, k) -> select(l, e -> !e.name().startsWith(k.text().prefix())))
            .where((s, k) -> s.where(Condition.startingWith("name", k.text().prefix()).negate())),
        shape(
                "condition as a predicate",
                (l, k) -> select(l, e -> e.name().equals(k.text().name())))
            .where((s, k) -> s.filter(Condition.eq("name", k.text().name()))));
  }
}
